import { beforeOpener, endsComment, isInComment } from './comments.js';

export type Notation = ({ mark: string } | { word: string }) & { count?: number };

const MARKS = new Map([
  ['++', 'add'],
  ['--', 'remove'],
  ['highlight', 'highlight'],
  ['hl', 'highlight'],
  ['focus', 'focus'],
  ['error', 'error'],
  ['warning', 'warning'],
  ['info', 'info'],
]);

export const NOTATION_NAMES = [...MARKS.keys()];

const RE_NOTATION = /\[!code ((?:\\.|[^\]\\]){1,200})\]/g;

function parseNotation(text: string): Notation | undefined {
  const [, name = '', digits] = /^(.*?)(?:(?<!\\):(\d+))?$/.exec(text.trim()) ?? [];
  const count = digits === undefined ? undefined : Number(digits);
  if (/^word:./.test(name)) return { word: name.slice(5).replace(/\\(.)/g, '$1'), count };
  const mark = MARKS.get(name.toLowerCase());
  return mark === undefined ? undefined : { mark, count };
}

/**
 * Removes the `[!code ...]` notations from a line's comment. A comment left empty is removed too.
 */
export function takeNotations(line: string): {
  text: string;
  notations: Notation[];
  unknown: string[];
} {
  const result = { text: line, notations: [] as Notation[], unknown: [] as string[] };
  for (const match of [...line.matchAll(RE_NOTATION)].reverse()) {
    const before = result.text.slice(0, match.index);
    const after = result.text.slice(match.index + match[0].length);
    const code = endsComment(after) ? beforeOpener(before) : undefined;
    const followsAnother = before.trimEnd().endsWith(']') && before.includes('[!code ');
    if (code === undefined && !isInComment(before) && !(followsAnother && endsComment(after))) {
      continue;
    }
    const notation = parseNotation(match[1] ?? '');
    if (notation) {
      result.notations.unshift(notation);
      result.text = code ?? (before.trimEnd() + after).trimEnd();
    } else {
      result.unknown.unshift(match[1] ?? '');
    }
  }
  return result;
}

/** `[\!code ++]` shows a notation instead of applying it. */
export function unescapeNotations(line: string): string {
  return line.replaceAll('[\\!code ', '[!code ');
}
