// A thread runs compiled code, and cache entries belong to the code that made them: hence lib/.
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, it } from 'vitest';
import { resolveOptions } from '../../../lib/src/options/options.js';
import { CompileAhead } from '../../../lib/src/pipeline/compile-ahead.js';
import { loadSite } from '../../../lib/src/pipeline/load-site.js';
import { loadProject } from '../../../lib/src/project/load-project.js';
import { emptyFolder, repository, writeFiles } from '../../support/files.js';

const folder = emptyFolder('compile-ahead');
const pageIds = ['a', 'b', 'c', 'd'];
writeFiles(folder, {
  'docs.json': { name: 'Docs' },
  'snippets/s.mdx': '```js\nlet shared;\n```',
  ...Object.fromEntries(
    pageIds.map((id) => [`${id}.mdx`, `<Snippet file="s.mdx" />\n\n[First](/a), {${id}}.`]),
  ),
});

const environmentWith = (options) => ({
  options: resolveOptions(options, folder),
  ...{ url: 'https://docs.example.com', baseUrl: '/', isDev: false },
  ...{ staticDirectories: [], otherRoutes: [] },
});

async function load(environment) {
  const diagnostics = [];
  const report = (one) => diagnostics.push(one);
  const { compiled } = await loadSite(
    loadProject(environment.options, report),
    environment,
    report,
  );
  return JSON.stringify([[...compiled], diagnostics]);
}

it("a helper's pages are taken as they are, and equal the main thread's", async () => {
  const environment = environmentWith({ cacheDir: '.helped' });
  const progress = new Int32Array(new SharedArrayBuffer(8));
  progress.set([0, pageIds.length]);
  const file = path.join(repository, 'lib/src/pipeline/compile-ahead-worker.js');
  await once(new Worker(file, { workerData: { environment, pageIds, progress } }), 'exit');

  const cache = path.join(folder, '.helped', 'pages');
  const entries = () =>
    fs.readdirSync(cache).map((name) => fs.statSync(path.join(cache, name)).ino);
  const helped = entries();
  // The page that the main thread is at is left to it.
  expect(helped).toHaveLength(3);
  expect(await load(environment)).toBe(await load(environmentWith({ cacheDir: '.alone' })));
  expect(entries()).toEqual(expect.arrayContaining(helped));
});

it('an option that cannot be sent to a thread only means that none helps', async () => {
  const lzstringModule = { compressToEncodedURIComponent: String };
  const many = Array.from({ length: 1000 }, (_, index) => `page-${index}`);
  const ahead = new CompileAhead(environmentWith({ lzstringModule }), many);
  expect(() => ahead.start()).not.toThrow();
  await ahead.stop();
});
