import type { Diagnostic, SourceLocation } from './diagnostic.js';

export function formatLocation({ file, line, column }: SourceLocation): string {
  return [file, line, line === undefined ? undefined : column].filter(Boolean).join(':');
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  return `${formatLocation(diagnostic)}: ${diagnostic.message}\n  Fix: ${diagnostic.fix}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** These groups are never cut short, since each entry is a broken sample that readers would see. */
const ALWAYS_IN_FULL = ['twoslash-error'];

/** Lists diagnostics under their codes, with at most `perGroup` of each. */
export function formatGroups(diagnostics: readonly Diagnostic[], perGroup = Infinity): string {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const group = groups.get(diagnostic.code) ?? [];
    groups.set(diagnostic.code, group);
    group.push(diagnostic);
  }
  return [...groups]
    .map(([code, group]) => {
      const shown = ALWAYS_IN_FULL.includes(code) ? group : group.slice(0, perGroup);
      const entries = shown.map(formatDiagnostic);
      if (group.length > shown.length) {
        entries.push(
          `... and ${group.length - perGroup} more. \`spearmint check\` lists them all.`,
        );
      }
      return `${code} (${group.length})\n${entries.join('\n').replace(/^/gm, '  ')}`;
    })
    .join('\n\n');
}
