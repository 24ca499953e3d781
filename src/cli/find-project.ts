import fs from 'node:fs';
import path from 'node:path';
import { findConfigFile } from '../project/config/find-config-file.js';
import { isNeverRead } from '../project/files/list-files.js';
import { UsageError } from './command.js';

const SEARCH_DEPTH = 2;

export function requireFolder(dir: string): void {
  if (!fs.statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`${dir} is not a folder.`);
  }
}

function findProjectBelow(dir: string, depth: number): string | undefined {
  if (depth === 0 || !fs.existsSync(dir)) return undefined;
  const folders = fs
    .readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !isNeverRead(entry.name))
    .map(({ name }) => path.join(dir, name));
  return (
    folders.find(findConfigFile) ??
    folders.map((folder) => findProjectBelow(folder, depth - 1)).find(Boolean)
  );
}

/**
 * The error for a folder with no docs.json. It suggests a subfolder that has one, since docs often
 * sit inside a larger repository. Otherwise the advice is `fallback`.
 */
export function noProjectError(dir: string, fallback: string): UsageError {
  const below = findProjectBelow(dir, SEARCH_DEPTH);
  const fix = below ? `Did you mean the folder ${below}?` : fallback;
  return new UsageError(`${dir} has no docs.json or mint.json. ${fix}`);
}
