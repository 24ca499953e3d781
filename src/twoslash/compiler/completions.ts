import type * as ts from 'typescript';
import type { SampleFile } from '../markup/files.js';
import type { AnnotationContent, Completion } from '../sample.js';

const MAX_COMPLETIONS = 30;

/** The completions that an editor would offer at `offset`. Undefined when there are none. */
export function completeAt(
  service: ts.LanguageService,
  file: SampleFile,
  offset: number,
): AnnotationContent | undefined {
  const entries = service.getCompletionsAtPosition(file.path, offset, {})?.entries ?? [];
  const lineSoFar = file.text.slice(file.text.lastIndexOf('\n', offset - 1) + 1, offset);
  // Inside a string literal, the typed prefix is not limited to identifier characters.
  const stringStart = entries.find(({ kind }) => kind === 'string')?.replacementSpan?.start;
  const prefix =
    stringStart === undefined
      ? (/(?<![\p{ID_Continue}$])[\p{ID_Continue}$]*$/u.exec(lineSoFar)?.[0] ?? '')
      : file.text.slice(stringStart, offset);
  const completions = entries
    .filter(({ name }) => name.startsWith(prefix))
    .sort((a, b) => a.sortText.localeCompare(b.sortText, 'en'))
    .slice(0, MAX_COMPLETIONS)
    .map(({ name, kind, kindModifiers }): Completion => ({
      name,
      kind,
      ...(kindModifiers?.includes('deprecated') && { deprecated: true }),
    }));
  return completions.length > 0 ? { type: 'completion', prefix, completions } : undefined;
}
