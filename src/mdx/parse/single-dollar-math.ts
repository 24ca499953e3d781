import type { Code, Extension, State, Tokenizer } from 'micromark-util-types';
import type {} from 'micromark-extension-math';

const DOLLAR = 36;
const BACKSLASH = 92;

function isEndOfLine(code: Code): boolean {
  return code === null || code < -2;
}

/**
 * Pandoc's rule for `$x$`, which keeps "from $5 to $10" as prose, extended to keep "$HOME/$USER".
 */
function isFormula(content: string, next: string): boolean {
  if (/^\s|\s$|`|<\/|\]\(/.test(content) || /[\d$]/.test(next)) return false;
  return !/\w/.test(next) || /[\w})]$/.test(content);
}

const tokenize: Tokenizer = function (effects, ok, nok) {
  let content = '';
  let isEscaped = false;
  const characterOf = (code: Code): string => String.fromCharCode(Math.max(code ?? 32, 32));

  const after: State = (code) => {
    if (!isFormula(content, characterOf(code))) return nok(code);
    effects.exit('mathText');
    return ok(code);
  };

  const inside: State = (code) => {
    if (isEndOfLine(code)) return nok(code);
    if (code === DOLLAR && !isEscaped) {
      effects.exit('mathTextData');
      effects.enter('mathTextSequence');
      effects.consume(code);
      effects.exit('mathTextSequence');
      return after;
    }
    isEscaped = code === BACKSLASH && !isEscaped;
    content += characterOf(code);
    effects.consume(code);
    return inside;
  };

  return (code) => {
    effects.enter('mathText');
    effects.enter('mathTextSequence');
    effects.consume(code);
    effects.exit('mathTextSequence');
    return (first) => {
      if (first === DOLLAR || isEndOfLine(first)) return nok(first);
      effects.enter('mathTextData');
      return inside(first);
    };
  };
};

/**
 * Parses `$x$` into the same tokens as micromark's math extension. That extension's own rule is not
 * used, because it takes any two dollar signs for a formula.
 */
export const singleDollarMath: Extension = {
  text: { [DOLLAR]: { name: 'singleDollarMath', tokenize, previous: (code) => code !== DOLLAR } },
};
