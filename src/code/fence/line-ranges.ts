/**
 * The first and last line, 1-based. Ranges are never expanded, so `{1-999999999}` costs nothing.
 */
export type LineRange = [first: number, last: number];

const RE_RANGE = /^(\d+)(?:(?:-|\.\.)(\d+))?$/;

/** Reads `1,3-5` or `[1, 2]`. Undefined for anything else. */
export function parseLineRanges(text: string): LineRange[] | undefined {
  const words = text.split(/[\s[\]{}]+/).join(' ');
  const parts = words.replace(/ ?- ?/g, '-').split(/[ ,]+/);
  const ranges: LineRange[] = [];
  for (const part of parts.filter(Boolean)) {
    const match = RE_RANGE.exec(part);
    if (!match) return undefined;
    const ends = [Number(match[1]), Number(match[2] ?? match[1])];
    ranges.push([Math.min(...ends), Math.max(...ends)]);
  }
  return ranges;
}

export function includesLine(ranges: readonly LineRange[], line: number): boolean {
  return ranges.some(([first, last]) => line >= first && line <= last);
}
