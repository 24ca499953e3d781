import { LRUCache } from 'lru-cache';
import type { DocumentRegistry, DocumentRegistryBucketKey, SourceFile } from 'typescript';
import type { TypeScript } from './typescript.js';

/**
 * Bounds the cache by source length. A bound syntax tree takes about ten times its text's memory.
 */
const MAX_CHARACTERS = 32_000_000;
const RE_DECLARATION = /\.d\.[cm]?ts$/;

/** The `version` given to a sample's own files, which are never cached. */
export const UNSHARED = 'unshared';

/**
 * A document registry that keeps libraries and packages parsed between samples. A file's version is
 * its content hash. TypeScript's own registry parses a file again for each set of compiler options.
 * No option changes how a declaration file is parsed or bound, so this registry shares declaration
 * files among all samples.
 */
export function createParsedFiles(ts: TypeScript): DocumentRegistry {
  const files = new LRUCache<string, SourceFile>({
    maxSize: MAX_CHARACTERS,
    sizeCalculation: ({ text }) => text.length + 1000,
  });

  const acquire: DocumentRegistry['acquireDocumentWithKey'] = (...request) => {
    const [name, , , optionsKey, snapshot, version, scriptKind, how = ts.ScriptTarget.Latest] =
      request;
    const format = typeof how === 'object' ? how.impliedNodeFormat : undefined;
    const key = `${name} ${version} ${format} ${RE_DECLARATION.test(name) ? '' : optionsKey}`;
    let file = files.get(key);
    if (!file) {
      file = ts.createLanguageServiceSourceFile(name, snapshot, how, version, false, scriptKind);
      if (version !== UNSHARED) files.set(key, file);
    }
    return file;
  };

  return {
    ...ts.createDocumentRegistry(true),
    getKeyForCompilationSettings: (options) => JSON.stringify(options) as DocumentRegistryBucketKey,
    acquireDocumentWithKey: acquire,
    updateDocumentWithKey: acquire,
    releaseDocumentWithKey: () => {},
  };
}
