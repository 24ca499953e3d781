import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** Optional, because it is large and few diagrams ask for it. */
export const ELK_PACKAGE = '@mermaid-js/layout-elk';

/** A package's prebuilt browser modules. */
export interface Library {
  /** Absolute. */
  sourceFolder: string;
  /** Where the site serves the modules, without `baseUrl`. */
  servedFolder: string;
  /** The name of its entry file and of its folder of chunks. */
  bundle: string;
}

/** The paths of the entry files, relative to the site's root. */
export interface MermaidPaths {
  mermaid: string;
  elk?: string;
}

const require = createRequire(import.meta.url);

/** Undefined when the package is not installed where `require` looks. */
function findLibrary(require: NodeJS.Require, folder: string, name: string): Library | undefined {
  let manifest: string;
  try {
    manifest = require.resolve(`${folder}/package.json`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
  const { version } = require(manifest) as { version: string };
  return {
    sourceFolder: path.join(path.dirname(manifest), 'dist'),
    servedFolder: `assets/mermaid/${name}-${version}`,
    bundle: `${name}.esm.min`,
  };
}

/** The theme needs Mermaid 11 or later, which is recognised by its folder of chunks. */
function hasBrowserBuild({ sourceFolder, bundle }: Library): boolean {
  return [`${bundle}.mjs`, `chunks/${bundle}`].every((file) =>
    fs.existsSync(path.join(sourceFolder, file)),
  );
}

/** The site's own Mermaid if it has a usable one, or else the copy in this package. */
export function findMermaid(siteDir: string): Library {
  const own = findLibrary(createRequire(path.join(siteDir, 'package.json')), 'mermaid', 'mermaid');
  if (own && hasBrowserBuild(own)) return own;
  // The path is relative to this file's compiled location, `lib/src/mdx`.
  // `scripts/vendor-mermaid.js` makes the copy.
  const vendored = findLibrary(require, '../../vendor/mermaid', 'mermaid');
  if (!vendored)
    throw new Error("Spearmint's copy of Mermaid is missing. Install Spearmint again.");
  return vendored;
}

export function findElk(): Library | undefined {
  return findLibrary(require, ELK_PACKAGE, 'mermaid-layout-elk');
}

export function entryOf({ servedFolder, bundle }: Library): string {
  return `${servedFolder}/${bundle}.js`;
}

/**
 * Copies a library with `.mjs` renamed to `.js`, because many hosts serve `.mjs` with a MIME type
 * that browsers refuse for modules.
 */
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
