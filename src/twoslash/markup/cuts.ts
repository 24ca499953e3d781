import type { SampleProblem } from '../problem.js';
import type { Line } from './lines.js';

const RE_CUT = /^\s*\/{2,}\s?---cut(?:-(before|after|start|end))?---\s*$/;
const RE_TRAILING_CUT = /\/\/ ---cut(?:-(after))?---$/;

/**
 * Marks the lines that are compiled but not shown. In legacy mode, a cut comment may also follow
 * code on the same line.
 */
export function markCuts(
  lines: Pick<Line, 'text' | 'isCut'>[],
  isLegacy: boolean,
): SampleProblem[] {
  const problems: SampleProblem[] = [];
  const starts: number[] = [];
  let cutSoFar = 0;
  const cut = (from: number, to: number): void => {
    for (const line of lines.slice(from, to + 1)) line.isCut = true;
  };
  const unpaired = (at: number, found: string, missing: string, where: string): void => {
    cut(at, at);
    const message = `This \`---cut-${found}---\` has no \`---cut-${missing}---\`.`;
    const fix = `Add \`// ---cut-${missing}---\` ${where} the lines to hide.`;
    problems.push({ code: 'twoslash-markup', message, fix, at });
  };

  for (const [index, { text }] of lines.entries()) {
    const match = RE_CUT.exec(text) ?? (isLegacy ? RE_TRAILING_CUT.exec(text) : null);
    if (!match) continue;
    const kind = match[1] ?? 'before';
    if (kind === 'after') {
      cut(index, lines.length);
      break;
    } else if (kind === 'before') {
      cut(cutSoFar, index);
      cutSoFar = index;
    } else if (kind === 'start') {
      starts.push(index);
    } else {
      const start = starts.pop();
      if (start === undefined) unpaired(index, 'end', 'start', 'above');
      else cut(start, index);
    }
  }
  for (const start of starts) unpaired(start, 'start', 'end', 'below');
  return problems;
}
