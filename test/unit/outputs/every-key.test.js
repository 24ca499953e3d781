import path from 'node:path';
import { expect, it } from 'vitest';
import { hashOf } from '../../../src/cache/hash.js';
import { contentOf } from '../../../src/docusaurus/site-mode/publish-files.js';
import { createSidebars } from '../../../src/docusaurus/site-mode/sidebars.js';
import { configureSite } from '../../../src/docusaurus/site-mode/site-config.js';
import { planRedirects } from '../../../src/outputs/redirects/plan.js';
import { readRules } from '../../../src/outputs/redirects/read-rules.js';
import { searchDocuments } from '../../../src/outputs/search/documents.js';
import { emptyFolder, writeFiles } from '../../support/files.js';
import { loadFolder } from '../../support/load.js';
import { listKeys } from './schema-keys.js';

const svg = (size) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="9"><rect width="9" height="9"/></svg>`;
const pet = {
  type: 'object',
  properties: {
    name: { type: 'string', example: 'Rex', 'x-since': 'v2' },
    owner: { type: 'object', properties: { id: { type: 'string' } } },
  },
};

const FILES = {
  ...Object.fromEntries(['index', 'a', 'b', 'c'].map((id) => [`${id}.mdx`, 'Text.'])),
  // Keeps git from finding the history of the checkout around the project.
  '.git': '',
  'one.svg': svg(9),
  'two.svg': svg(18),
  'one.woff2': '1',
  'two.woff2': '2',
  'events.json': {
    asyncapi: '3.0.0',
    info: { title: 'Events', version: '1' },
    channels: { news: { address: 'news' } },
  },
  'spec.json': {
    openapi: '3.1.0',
    info: { title: 'Pets', version: '1' },
    servers: [{ url: 'https://api.example.com' }],
    components: { schemas: { Pet: pet } },
    paths: {
      '/pets': {
        post: {
          requestBody: { content: { 'application/json': { schema: pet } } },
          responses: {
            200: { description: 'OK', content: { 'application/json': { schema: {} } } },
          },
        },
      },
    },
  },
};

/** Pages that only some keys act on, and that would slow the trials of the rest. */
const MORE_PAGES = [
  [
    /^(api|markdown)/,
    {
      'endpoint.mdx': '---\nopenapi: spec.json POST /pets\n---',
      'by-hand.mdx': '---\napi: GET /pets\n---',
    },
  ],
  [
    /^(code|styling|icons|variables)/,
    { 'rich.mdx': '<Icon icon="star" /> {{other}} $x$\n\n```json\n{ "a": 1 }\n```' },
  ],
];

const results = new Map();
const cacheDir = emptyFolder('every-key/cache');
const outDir = emptyFolder('every-key/build');
writeFiles(outDir, { 'b/index.html': '<main>Text.</main>' });

/** A hash of all that a build makes of a configuration, its warnings included. */
async function build(config, pages) {
  const folder = emptyFolder(path.join('every-key', 'project'));
  const navigation = {
    groups: [{ group: 'Outer', pages: ['index', { group: 'Inner', pages: ['a', 'b'] }] }],
  };
  if (config.api) navigation.groups.push({ group: 'API', pages: ['POST /pets'] });
  // The consent setting acts on a provider.
  const [section] = Object.entries(config).find(([, value]) => value?.cookies) ?? [];
  const provider = section && { [section]: { gtm: { tagId: 'GTM-1' }, ...config[section] } };
  writeFiles(folder, {
    ...FILES,
    ...pages,
    'docs.json': { name: 'Docs', navigation, ...config, ...provider },
  });

  const loaded = await loadFolder(folder, { options: { cacheDir, offline: true } });
  const { site, project, output, compiled, diagnostics } = loaded;
  const context = {
    generatedFilesDir: outDir,
    siteDir: folder,
    siteConfig: { themeConfig: {}, themes: [], plugins: [] },
  };
  configureSite(project.config, context.siteConfig);
  const generated = [...output.files].filter(
    ([name, file]) => !file.copyOf && !/^og\/(?!index)/.test(name),
  );
  return hashOf(
    createSidebars(loaded, (diagnostic) => diagnostics.push(diagnostic)),
    context.siteConfig,
    [...output.modules, ...output.data, ...output.headTags, ...output.files.keys()],
    await Promise.all(
      generated.map(async ([, file]) => (await contentOf(file)).toString('base64')),
    ),
    [...compiled.values()].map(({ code }) => code),
    [...searchDocuments(site, outDir)],
    planRedirects(
      readRules(project, () => undefined),
      new Set(),
      new Map(),
    ),
    diagnostics.map(({ message }) => message),
  );
}

async function makesADifference(key, trials) {
  const [, pages] = MORE_PAGES.find(([pattern]) => pattern.test(key)) ?? [];
  for (const configs of trials) {
    const outcomes = new Set();
    for (const config of configs) {
      const id = JSON.stringify([config, pages]);
      if (!results.has(id)) results.set(id, await build(config, pages));
      if (outcomes.add(results.get(id)).size > 1) return true;
    }
  }
  return false;
}

it.each([...listKeys()])('%s changes the site or draws a warning', async (key, trials) => {
  expect(await makesADifference(key, trials)).toBe(true);
});

it('would notice a key that nothing reads', async () => {
  // A $schema that names neither platform is such a key.
  const configs = ['./one.json', './two.json'].map(($schema) => ({ $schema }));
  expect(await makesADifference('$schema', [configs])).toBe(false);
});
