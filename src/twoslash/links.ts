import type { Flag } from './markup/directives.js';
import type { SampleProblem } from './problem.js';
import type { Annotation, Span } from './sample.js';

const RE_SAFE_TARGET = /^(?:#|\/(?![/\\])|https?:\/\/)\S*$/i;
const RE_NAME = /[\p{ID_Continue}$]+/gu;

function spansOf(name: string, code: string): Span[] {
  const spans: Span[] = [];
  let lineStart = 0;
  for (const [line, text] of code.split('\n').entries()) {
    for (const { 0: word, index: character } of text.matchAll(RE_NAME)) {
      if (word !== name) continue;
      spans.push({ start: lineStart + character, length: name.length, line, character });
    }
    lineStart += text.length + 1;
  }
  return spans;
}

/** Turns each `// @link Name target` into links on the tokens of that name. */
export function findLinks(
  links: Flag[],
  code: string,
  annotations: Annotation[],
  problems: SampleProblem[],
): Annotation[] {
  const tokens = new Set(annotations.filter(({ type }) => type === 'hover').map((a) => a.start));
  return links.flatMap(({ name, value, at }) => {
    const warn = (message: string, fix: string): [] => {
      problems.push({ severity: 'warning', code: 'twoslash-markup', message, fix, at });
      return [];
    };
    const href = value || `#${name.toLowerCase()}`;
    if (!RE_SAFE_TARGET.test(href)) {
      const fix = 'Use a #fragment, a path that starts with /, or an https URL.';
      return warn(`"${href}" cannot be the target of the link on ${name}.`, fix);
    }
    const words = spansOf(name, code);
    if (words.length === 0) {
      return warn(
        `The code that is shown has no "${name}" to link.`,
        'Correct or remove the link.',
      );
    }
    // Prefer occurrences that have a hover, so that the word is not linked in comments or strings.
    const spans = words.filter(({ start }) => tokens.has(start));
    return (spans.length > 0 ? spans : words).map((span): Annotation => ({
      type: 'link',
      href,
      ...span,
    }));
  });
}
