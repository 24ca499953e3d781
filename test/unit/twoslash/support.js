import { resolveOptions } from '../../../src/options/options.js';
import { createTwoslash } from '../../../src/twoslash/index.js';
import { emptyFolder, writeFiles } from '../../support/files.js';

export function siteWith(name, files = {}) {
  const folder = emptyFolder(`twoslash/${name}`);
  writeFiles(folder, { 'package.json': { name: 'site' }, ...files });
  return folder;
}

/** Gives `run(code, sample)`, whose result also has its annotations by type, each with its `target`. */
export function engineIn(folder, options = {}, mode = 'site') {
  const twoslash = createTwoslash(resolveOptions(options, folder), mode);
  return async (code, sample = {}) => {
    const result = await twoslash.run({ code, lang: 'ts', file: 'page.mdx', line: 10, ...sample });
    const of = (type) =>
      result.annotations
        .filter((annotation) => annotation.type === type)
        .map((one) => ({ ...one, target: result.code.slice(one.start, one.start + one.length) }));
    return {
      ...result,
      of,
      hover: (name) => of('hover').findLast(({ target }) => target === name),
      errorCodes: of('error').map((error) => error.code),
    };
  };
}

/** The engine sees an edit once the event loop has turned, as it has in a dev server. */
export async function edit(folder, files) {
  writeFiles(folder, files);
  await new Promise((resolve) => setImmediate(resolve));
}

/** Skips parsing the DOM's types, for tests that start many engines. */
export const SMALL_LIBRARY = { defaultCompilerOptions: { lib: ['es5'] } };
