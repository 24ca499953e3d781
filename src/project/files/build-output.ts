import fs from 'node:fs';
import path from 'node:path';
import { MARKDOWN_FILE } from '../pages/page-id.js';

function namesIn(folder: string, recursive = false): string[] {
  const isFolder = fs.existsSync(folder) && fs.statSync(folder).isDirectory();
  return isFolder ? fs.readdirSync(folder, { recursive, encoding: 'utf8' }) : [];
}

/** Whether a folder holds a Docusaurus build. An interrupted build leaves `__server` behind. */
export function isBuildOutput(folder: string): boolean {
  return (
    fs.existsSync(path.join(folder, '__server')) ||
    namesIn(path.join(folder, 'assets', 'js')).some((name) => name.startsWith('runtime~main.'))
  );
}

/**
 * Finds a Markdown file that an author wrote in the output folder. This can happen because `build`
 * is also a natural name for a section of the docs.
 */
export function findSourceIn(outDir: string): string | undefined {
  if (isBuildOutput(outDir)) return undefined;
  const name = namesIn(outDir, true).find((one) => MARKDOWN_FILE.test(one));
  return name && path.join(outDir, name);
}
