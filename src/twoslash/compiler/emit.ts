import path from 'node:path';
import type * as ts from 'typescript';
import type { Findings } from '../findings.js';
import { markCuts } from '../markup/cuts.js';
import type { Line } from '../markup/lines.js';
import type { Markup } from '../markup/parse.js';
import type { Settings } from '../settings.js';

function langOf(name: string): string {
  const extension = path.posix.extname(name).slice(1);
  return extension === 'map' ? 'json' : extension.replace(/^[cm](?=[jt]s$)/, '');
}

/** Applies the `---cut---` comments that survive in the emitted code, as the legacy engine did. */
function withoutCuts(text: string): string {
  const lines = text.split('\n').map((text): Pick<Line, 'text' | 'isCut'> => ({ text }));
  markCuts(lines, true);
  return lines.flatMap((line) => (line.isCut ? [] : [line.text])).join('\n');
}

/** Sets `findings.emitted` to the output that `@showEmit` asks for. */
export function emit(
  service: ts.LanguageService,
  sources: string[],
  { flags }: Markup,
  { root }: Settings,
  findings: Findings,
): void {
  const outputs = sources.flatMap((file) => service.getEmitOutput(file).outputFiles);
  const nameOf = ({ name }: ts.OutputFile): string => path.posix.relative(root, name);
  const wanted = flags.showEmittedFile && path.posix.join('.', flags.showEmittedFile);
  const scripts = outputs.filter(({ name }) => /\.[cm]?jsx?$/.test(name));
  const output = wanted
    ? (outputs.find((file) => nameOf(file) === wanted) ??
      outputs.find(({ name }) => name.endsWith(`/${wanted}`)))
    : (scripts.find((file) => /^index\.\w+$/.test(nameOf(file))) ?? scripts.at(-1));
  if (output) {
    findings.emitted = { code: withoutCuts(output.text).trimEnd(), lang: langOf(output.name) };
    return;
  }
  const names = [...new Set(outputs.map(nameOf))].join(', ');
  findings.problems.push({
    code: 'twoslash-markup',
    message: `The compiler emits ${names || 'nothing'} for this sample, so there is no ${wanted ?? 'JavaScript'} to show.`,
    fix: 'Name one of its outputs in `@showEmittedFile`. Declarations need `@declaration`, and maps `@sourceMap`.',
  });
}
