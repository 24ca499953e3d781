import type { Problem } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { HIGHLIGHT_CLASS, type MagicComment, readMagicComment } from './magic-comments.js';
import { type Notation, NOTATION_NAMES, takeNotations, unescapeNotations } from './notations.js';

/** A line that the reader sees. */
export interface Line {
  text: string;
  /** The line's 0-based index in the code as written, counting lines that hold only markup. */
  source: number;
  /** Such as `line-add`. */
  classes: string[];
  /** The words to highlight in the line. */
  words: string[];
  /** The numbers of the `annotate` notes that the line points to. */
  markers: number[];
}

export type LineProblem = Problem & { source: number };

const RE_MARKDOWN = /^(?:mdx?|markdown|mdc)$/;
const RE_FENCE = /^\s*(`{3,}|~{3,})(.*)/;

export function markClass(mark: string): string {
  return `line-${mark}`;
}

/**
 * Finds the lines inside the fences of a Markdown sample. Notations on those lines are part of the
 * example, so they are shown rather than applied.
 */
function nestedFenceLines(texts: string[]): Set<number> {
  const nested = new Set<number>();
  let opening: string | undefined;
  for (const [index, text] of texts.entries()) {
    const [, fence, info] = RE_FENCE.exec(text) ?? [];
    if (opening === undefined) opening = fence;
    else if (fence?.startsWith(opening) && !info?.trim()) opening = undefined;
    else nested.add(index);
  }
  return nested;
}

function unknownNotation(name: string, source: number): LineProblem {
  return {
    source,
    code: 'unknown-code-notation',
    message: `[!code ${name}] is not a known notation, so it is shown as written.`,
    fix: didYouMean(name, NOTATION_NAMES, `Use ${NOTATION_NAMES.join(', ')} or word:text.`),
  };
}

/** Splits code into lines, and turns notations and magic comments into marks on them. */
export function readLines(
  code: string,
  language: string,
  magicComments: readonly MagicComment[],
): { lines: Line[]; problems: LineProblem[] } {
  const texts = code.split(/\r\n?|\n/);
  const literal = RE_MARKDOWN.test(language) ? nestedFenceLines(texts) : undefined;
  const lines: Line[] = [];
  const problems: LineProblem[] = [];
  /** The marks in effect, each with the number of lines that it still applies to. */
  let active: { className?: string; word?: string; left: number }[] = [];

  const begin = (notation: Notation): void => {
    if ('word' in notation) active.push({ word: notation.word, left: notation.count ?? Infinity });
    else active.push({ className: markClass(notation.mark), left: notation.count ?? 1 });
  };

  for (const [source, written] of texts.entries()) {
    let text = written;
    const isMarkup = !literal?.has(source);
    const magic = isMarkup ? readMagicComment(text, magicComments) : undefined;
    if (magic) {
      const { kind } = magic;
      const className = magic.className === HIGHLIGHT_CLASS ? 'line-highlight' : magic.className;
      if (kind !== 'end') active.push({ className, left: kind === 'line' ? 1 : Infinity });
      else active = active.filter((one) => one.className !== className || one.left !== Infinity);
      continue;
    }
    if (isMarkup && text.includes('!code ')) {
      const taken = takeNotations(text);
      taken.notations.forEach(begin);
      problems.push(...taken.unknown.map((name) => unknownNotation(name, source)));
      if (taken.notations.length > 0 && taken.text === '') continue;
      text = unescapeNotations(taken.text);
    }
    active = active.filter((one) => one.left-- > 0);
    const classes = [...new Set(active.flatMap(({ className }) => className ?? []))];
    const words = [...new Set(active.flatMap(({ word }) => word ?? []))];
    lines.push({ text, source, classes, words, markers: [] });
  }
  return { lines, problems };
}
