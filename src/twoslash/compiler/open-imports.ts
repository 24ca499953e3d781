import type { Findings } from '../findings.js';
import type { SampleFile } from '../markup/files.js';
import type { OpenImport } from './program.js';

/** Adds the remaining problems with imports to `findings`, once nothing more can be fetched. */
export function reportOpenImports(
  imports: OpenImport[],
  files: Map<string, SampleFile>,
  findings: Findings,
): void {
  const reported = new Set<string>();
  for (const { specifier, from, offset, shortfall, isAcquirable, overruled, module } of imports) {
    const at = offset === undefined ? undefined : files.get(from)?.pointAt(offset)[0];
    if (isAcquirable && at !== undefined) findings.acquirable.push(at);
    if (overruled && at !== undefined) {
      findings.problems.push({
        severity: 'warning',
        code: 'types-version',
        message: `The sample asks for version ${overruled} of "${specifier}", but the installed ${module?.packageId?.version} is used.`,
        fix: 'Install that version, or remove the version from the import.',
        at,
      });
    }
    if (shortfall?.reason && !reported.has(shortfall.reason)) {
      reported.add(shortfall.reason);
      findings.missingTypes.push({
        specifier,
        reason: shortfall.reason,
        tried: shortfall.tried,
        at,
      });
    }
  }
}
