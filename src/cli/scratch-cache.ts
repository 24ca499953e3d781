import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { ResolvedOptions } from '../options/options.js';
import { isInside, relativePath } from '../project/files/project-folder.js';

function wouldAddFiles({ root, siteDir, cacheDir }: ResolvedOptions): boolean {
  const [top = ''] = relativePath(siteDir, cacheDir).split('/');
  if (fs.existsSync(top === 'node_modules' ? path.join(siteDir, top) : cacheDir)) return false;
  return isInside(root, cacheDir) || isInside(siteDir, cacheDir);
}

/**
 * Runs `work` with a temporary cache if the usual one would add a folder to the project, as it
 * would before `node_modules` exists.
 */
export async function withHarmlessCache<Result>(
  options: ResolvedOptions,
  work: (options: ResolvedOptions) => Promise<Result>,
): Promise<Result> {
  if (!wouldAddFiles(options)) return work(options);
  const cacheDir = fs.mkdtempSync(path.join(os.tmpdir(), 'spearmint-'));
  try {
    return await work({ ...options, cacheDir });
  } finally {
    fs.rmSync(cacheDir, { recursive: true, force: true });
  }
}
