import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { emptyFolder, readTree } from '../support/files.js';
import { createSite } from '../support/site.js';

const SECRET = 'CANARY';
const DOCS = { name: 'Docs', navigation: { pages: ['index', 'guide', 'old', 'draft'] } };
const FILES = {
  'docs.json': DOCS,
  'index.mdx': `import Hours from '/snippets/hours.mdx';\n\n<Hours />\n\n<Embed page="guide" block="part" />\n\n![Leaf](/leaf.svg)`,
  'guide.mdx': '## Part\n\nFirst wording',
  'old.mdx': 'Soon removed',
  'snippets/hours.mdx': 'Open at nine',
  'leaf.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'draft.mdx': `---\ndraft: true\ntitle: ${SECRET}\n---\n${SECRET}`,
  '.mintignore': 'internal/',
  'internal/plan.mdx': SECRET,
  '.env': `KEY=${SECRET}`,
  'tls.key': SECRET,
};
const isGenerated = (name) => ['node_modules', '.docusaurus', 'build'].includes(name);

const cacheDir = emptyFolder('integrity-cache');
let site, neighbour, before;

/** From its own cache, Rspack gives its runtime another hash, and other minified variable names. */
function readBuild() {
  const files = JSON.parse(
    JSON.stringify(readTree(site.outDir)).replace(/runtime~main\.\w+/g, 'runtime'),
  );
  const runtime = 'assets/js/runtime.js';
  return { ...files, [runtime]: files[runtime].replace(/\b[a-z]\b/g, '_') };
}

async function killBuildWhen(hasGotThere) {
  const run = site.spawn(['build']);
  while (!hasGotThere() && run.child.exitCode === null) {
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  run.child.kill('SIGKILL');
  expect(await run.exited, run.output).toBeNull();
}

beforeAll(async () => {
  // Either "type" in package.json changes how bundlers read the files that Docusaurus generates.
  [site, neighbour] = ['commonjs', 'module'].map((type) =>
    createSite(`integrity-${type}`, {
      files: { ...FILES, 'package.json': { name: 'site', type, description: SECRET } },
      options: { cacheDir },
    }),
  );
  before = readTree(site.folder, isGenerated);
  await killBuildWhen(() => fs.existsSync(path.join(cacheDir, 'pages')));
  await killBuildWhen(() => site.has('__server'));
  await Promise.all([site.build(), neighbour.build()]);
});

it('builds after two killed builds, beside another that shares its cache', () => {
  for (const { html } of [site, neighbour])
    expect(html('/')).toMatch(/Open at nine[^]*First wording/);
  expect(site.read('llms-full.txt')).toBe(neighbour.read('llms-full.txt'));
});

it("leaves the project's files as they were", () => {
  expect(readTree(site.folder, isGenerated)).toEqual(before);
});

it('publishes no secret, configuration, ignored file or draft', () => {
  const built = readTree(site.outDir);
  expect(Object.keys(built).filter((file) => built[file].includes(SECRET))).toEqual([]);
  expect(
    ['docs.json', 'docusaurus.config.js', 'draft', 'internal', 'leaf.svg'].filter(site.has),
  ).toEqual(['leaf.svg']);
});

it('gives the same bytes from warm caches as from none, after edits', async () => {
  fs.rmSync(path.join(site.folder, 'old.mdx'));
  site.write({
    'docs.json': {
      ...DOCS,
      colors: { primary: '#b91c1c' },
      navigation: { pages: ['new', 'guide', 'index'] },
    },
    'guide.mdx': '## Part\n\nOther wording',
    'snippets/hours.mdx': 'Open at four',
    'new.mdx': '```js\nlet fresh;\n```',
    'leaf.svg': '<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>',
  });
  await site.build();
  expect(site.html('/')).toMatch(/Open at four[^]*Other wording/);
  const warm = readBuild();

  for (const folder of [cacheDir, 'node_modules/.cache', '.docusaurus', 'build']) {
    fs.rmSync(path.resolve(site.folder, folder), { recursive: true });
  }
  await site.build();
  const cold = readBuild();
  expect(Object.keys({ ...warm, ...cold }).filter((file) => warm[file] !== cold[file])).toEqual([]);
}, 300_000);
