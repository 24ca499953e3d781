import path from 'node:path';
import type { ResolvedOptions } from '../../options/options.js';
import { findSourceIn } from './build-output.js';
import { isInside } from './project-folder.js';

const SITE_SOURCES = ['src/pages', 'src/theme', 'src/css'];

/**
 * The folders that belong to Docusaurus or to the cache, and so are not part of the project. A
 * folder that contains the project's root is never excluded.
 */
export function excludedFolders(options: ResolvedOptions, outDir?: string): string[] {
  const { root, siteDir, cacheDir, classic } = options;
  const blog = classic?.blog ? [classic.blog.path ?? 'blog'] : [];
  const ofSite = [...SITE_SOURCES, ...blog].map((folder) => path.resolve(siteDir, folder));
  const output = outDir && !findSourceIn(outDir) ? [outDir] : [];
  return [siteDir, cacheDir, ...ofSite, ...output].filter((folder) => !isInside(folder, root));
}
