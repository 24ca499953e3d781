import fs from 'node:fs';
import path from 'node:path';
import type { SearchDocument } from './documents.js';

/** Elements that are not indexed: interface parts inside the content, and duplicated text. */
const EXCLUDED = ['.hash-link', '.katex-mathml', '[role="tooltip"]', '[popover]'];

/** The files of Pagefind's own search UI and highlighter, which the theme does not use. */
const RE_UNUSED_FILE = /^pagefind-(?:[a-z]+-)?(?:ui|highlight)\./;

function check({ errors }: { errors: string[] }): void {
  if (errors.length > 0) throw new Error(errors.join('; '));
}

export async function writeIndex(
  documents: Iterable<SearchDocument>,
  folder: string,
): Promise<void> {
  const pagefind = await import('pagefind');
  try {
    const { index, errors } = await pagefind.createIndex({
      excludeSelectors: EXCLUDED,
      keepIndexUrl: true,
    });
    if (!index) throw new Error(errors.join('; '));
    // Pagefind runs in its own process, so the next document is prepared while it indexes this one.
    let previous = Promise.resolve();
    for (const document of documents) {
      await previous;
      previous = index.addHTMLFile(document).then(check);
    }
    await previous;
    check(await index.writeFiles({ outputPath: folder }));
  } finally {
    await pagefind.close();
  }
  for (const name of fs.readdirSync(folder).filter((file) => RE_UNUSED_FILE.test(file))) {
    fs.rmSync(path.join(folder, name));
  }
}
