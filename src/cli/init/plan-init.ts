import fs from 'node:fs';
import path from 'node:path';
import { findConfigFile } from '../../project/config/find-config-file.js';
import { loadConfig } from '../../project/config/load-config.js';
import type { DocsConfig } from '../../project/config/schema.js';
import { detectDialect } from '../../project/dialect.js';
import { findSourceIn } from '../../project/files/build-output.js';
import { isNeverRead } from '../../project/files/list-files.js';
import { ProjectFolder } from '../../project/files/project-folder.js';
import { noProjectError } from '../find-project.js';
import { findSiteConfig } from '../site-config.js';
import { CONFIG_FILE, planConfigFile } from './config-file.js';
import { addIgnoreLines } from './ignore-lines.js';
import { type PackagePlan, planPackageJson } from './package-json.js';
import { STARTER_CONFIG, starterFiles } from './starter.js';

/**
 * A folder that has only these files counts as empty: it is a new repository, or one in which only
 * the preset has been installed.
 */
const NOT_CONTENT =
  /^(readme|licen[cs]e)(\.|$)|^(package(-lock)?\.json|yarn\.lock|pnpm-.+\.yaml|bun\.lockb?)$|\.tgz$/i;

function isEmpty(dir: string): boolean {
  if (!fs.existsSync(dir)) return true;
  return fs.readdirSync(dir).every((name) => isNeverRead(name) || NOT_CONTENT.test(name));
}

function readDocsConfig(dir: string): Partial<DocsConfig> {
  if (findConfigFile(dir)) return loadConfig(new ProjectFolder(dir, dir), () => undefined).config;
  if (isEmpty(dir)) return { name: STARTER_CONFIG.name };
  throw noProjectError(
    dir,
    findSiteConfig(dir)
      ? "For code blocks on this Docusaurus site, install the preset and add 'spearmint' to its presets."
      : 'Name the folder that has one, or an empty folder for a new project.',
  );
}

/** Plans the changes that turn a folder into a site, without writing anything. */
export function planInit(dir: string, { spec, url }: { spec?: string; url?: string }): PackagePlan {
  const docs = readDocsConfig(dir);
  const isNew = !findConfigFile(dir);
  const manifest = planPackageJson(dir, spec);
  const { outDir } = manifest;
  const config = planConfigFile(dir, docs, url);
  const generated = [`/${outDir}/`, '/.docusaurus/'];
  // Mintlify runs every .js file of a project on every page. Unless they are ignored, that would
  // include the Docusaurus config and the scripts of the built site.
  const platformIgnores = addIgnoreLines(
    dir,
    detectDialect(docs) === 'tangly' ? '.tanglyignore' : '.mintignore',
    [
      `/${findSiteConfig(dir) ?? CONFIG_FILE}`,
      '/package.json',
      '/package-lock.json',
      '/pnpm-lock.yaml',
      ...generated,
    ],
  );
  const outDirNote = `The folder "build" holds pages, so the site is built into ${outDir}. Never run \`docusaurus clear\` here: it deletes "build".`;
  return {
    ...manifest,
    changes: [
      ...(isNew ? starterFiles() : []),
      ...manifest.changes,
      ...config.changes,
      ...addIgnoreLines(dir, '.gitignore', ['node_modules/', ...generated]),
      ...platformIgnores,
    ],
    notes: [
      ...manifest.notes,
      ...config.notes,
      ...(findSourceIn(path.join(dir, 'build')) ? [outDirNote] : []),
    ],
  };
}
