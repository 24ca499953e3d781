import { didYouMean } from '../../diagnostics/suggest.js';
import type { SampleProblem } from '../problem.js';
import type { Includes } from './includes.js';

export interface Line {
  text: string;
  /** The 0-based line of the fence's content that this line comes from. -1 for an implicit line. */
  source: number;
  origin: 'sample' | 'include' | 'implicit';
  /** A directive is markup that neither the compiler nor the reader sees. */
  isDirective?: true;
  isCut?: true;
}

const RE_INCLUDE = /^\s*\/\/\s?@include:\s*(.*?)\s*$/;
const MAX_LINES = 100_000;

export function splitLines(code: string): string[] {
  return code.split(/\r\n?|\n/);
}

/** The sample's lines, with each `// @include:` replaced by its block. */
export function expandIncludes(
  code: string,
  includes: Includes | undefined,
  problems: SampleProblem[],
): Line[] {
  const lines: Line[] = [];

  function add(text: string, source: number, chain: string[]): void {
    const line: Line = { text, source, origin: chain.length === 0 ? 'sample' : 'include' };
    const name = RE_INCLUDE.exec(text)?.[1];
    if (name === undefined) {
      lines.push(line);
      return;
    }
    const refuse = (message: string, fix: string): void => {
      problems.push({ code: 'twoslash-markup', message, fix, at: lines.length });
      lines.push({ ...line, isDirective: true });
    };
    const block = includes?.linesOf(name);
    if (!block) {
      const fix = `Add a \`twoslash include ${name}\` fence above this one.`;
      refuse(`This page has no include "${name}".`, didYouMean(name, includes?.names ?? [], fix));
    } else if (chain.includes(name)) {
      const cycle = [...chain, name].join(' → ');
      refuse(`The include "${name}" includes itself: ${cycle}.`, 'Remove one of these includes.');
    } else if (lines.length > MAX_LINES) {
      refuse(`The include "${name}" takes the sample over ${MAX_LINES} lines.`, 'Include less.');
    } else {
      for (const included of block) add(included, source, [...chain, name]);
    }
  }

  splitLines(code).forEach((text, source) => add(text, source, []));
  return lines;
}
