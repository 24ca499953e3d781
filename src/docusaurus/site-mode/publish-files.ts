import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '../../project/files/project-folder.js';
import type { Content, PublishedFile } from '../../site/feature.js';

export async function contentOf(file: PublishedFile): Promise<Content> {
  if (typeof file === 'function') return file();
  return typeof file === 'object' && 'copyOf' in file ? fs.readFileSync(file.copyOf) : file;
}

/**
 * Writes assets and generated files beside the pages. Returns the names that could not be written,
 * because a page or another file is in the way.
 */
export async function publishFiles(
  files: ReadonlyMap<string, PublishedFile>,
  outDir: string,
): Promise<string[]> {
  const displaced: string[] = [];
  for (const [name, file] of files) {
    const target = path.join(outDir, name);
    if (!isInside(outDir, target)) continue;
    try {
      if (name.endsWith('.html') && fs.existsSync(target)) continue;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      // Copying the file would keep its permissions, which in a read-only project are read-only.
      fs.writeFileSync(target, await contentOf(file));
    } catch (error) {
      if (!['EISDIR', 'ENOTDIR', 'EEXIST'].includes((error as NodeJS.ErrnoException).code ?? ''))
        throw error;
      displaced.push(name);
    }
  }
  return displaced;
}
