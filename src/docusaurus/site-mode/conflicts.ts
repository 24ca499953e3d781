import path from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import { SpearmintError } from '../../diagnostics/error.js';
import type { ResolvedOptions } from '../../options/options.js';
import { findSourceIn } from '../../project/files/build-output.js';
import { isInside, relativePath } from '../../project/files/project-folder.js';
import type { Project } from '../../project/project.js';

const CLASSIC = /^(classic|@docusaurus\/(preset-)?classic)$|[\\/]preset-classic[\\/]/;

export function refuseSecondClassic({ siteConfig }: LoadContext, options: ResolvedOptions): void {
  if (!siteConfig.presets.some((preset) => CLASSIC.test(String([preset].flat()[0])))) return;
  throw new SpearmintError({
    file: options.configFile,
    code: 'invalid-option',
    message: `The "classic" preset is listed too, but with a docs.json or mint.json Spearmint brings it itself.`,
    fix: "Remove that entry, and move its options here: ['spearmint', {classic: {...}}].",
  });
}

/** Docusaurus empties its output folder, and `build` is a likely name for a folder of pages. */
export function refuseToOverwritePages({ outDir }: LoadContext, project: Project): void {
  if (!process.argv.some((word) => word === 'build' || word === 'deploy')) return;
  const atRisk = isInside(project.root, outDir) && findSourceIn(outDir);
  if (!atRisk) return;
  throw new SpearmintError({
    file: relativePath(project.root, atRisk),
    code: 'output-folder',
    message: `The build would delete this page, since Docusaurus writes to the folder "${path.basename(outDir)}".`,
    fix: 'Build with `docusaurus build --out-dir dist-site`, and never run `docusaurus clear` here.',
  });
}
