import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** Optional, because it is large and few diagrams ask for it. */
export const ELK_PACKAGE = '@mermaid-js/layout-elk';

/** A package's prebuilt browser modules. */
export interface Library {
  /** Absolute. */
  sourceFolder: string;
  /** Where the site serves it, with no `baseUrl`. */
  servedFolder: string;
  /** The name of its entry file and of its folder of chunks. */
  bundle: string;
}

/** The entry files, from the site's root. */
export interface MermaidPaths {
  mermaid: string;
  elk?: string;
}

const require = createRequire(import.meta.url);

function findLibrary(folder: string, name: string): Library {
  const manifest = require.resolve(`${folder}/package.json`);
  const { version } = require(manifest) as { version: string };
  return {
    sourceFolder: path.join(path.dirname(manifest), 'dist'),
    servedFolder: `assets/mermaid/${name}-${version}`,
    bundle: `${name}.esm.min`,
  };
}

/** This file runs in `lib/src/mermaid`, and `scripts/vendor-mermaid.js` makes the copy. */
export function findMermaid(): Library {
  return findLibrary('../../vendor/mermaid', 'mermaid');
}

export function findElk(): Library | undefined {
  try {
    return findLibrary(ELK_PACKAGE, 'mermaid-layout-elk');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

export function entryOf({ servedFolder, bundle }: Library): string {
  return `${servedFolder}/${bundle}.js`;
}

/** Copies a library as `.js` files: many hosts serve `.mjs` with a type that browsers refuse. */
export function copyLibrary({ sourceFolder, servedFolder, bundle }: Library, root: string): void {
  const chunks = path.join('chunks', bundle);
  const names = fs.readdirSync(path.join(sourceFolder, chunks));
  fs.mkdirSync(path.join(root, servedFolder, chunks), { recursive: true });
  for (const file of [`${bundle}.mjs`, ...names.map((name) => path.join(chunks, name))]) {
    if (!file.endsWith('.mjs')) continue;
    const code = fs.readFileSync(path.join(sourceFolder, file), 'utf8');
    fs.writeFileSync(
      path.join(root, servedFolder, file.replace(/mjs$/, 'js')),
      code.replace(/("\.{1,2}\/[^"]+)\.mjs"/g, '$1.js"'),
    );
  }
}
