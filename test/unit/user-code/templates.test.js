import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { emptyFolder, writeFiles } from '../../support/files.js';
import { loadFiles, loadFolder } from '../../support/load.js';

const PAGE = '---\ntitle: Home\ntemplate: landing\n---\n\nText.';
const COMPONENT = 'export default ({ children }) => <main>{children}</main>;';
const codeOf = ({ compiled }, id = 'index') => compiled.get(id).code;

describe('a template', () => {
  test('that is missing is reported at its line, with the nearest', async () => {
    const { diagnostics } = await loadFiles({
      'index.mdx': PAGE,
      'plain.mdx': '---\ntemplate: standard\n---',
      'templates/landings.jsx': COMPONENT,
    });
    expect(diagnostics).toMatchObject([
      { file: 'index.mdx', line: 3, code: 'missing-template', fix: 'Did you mean "landings"?' },
    ]);
  });

  test.each([
    ['export const a = 1;', 'invalid-template'],
    ['export default () => <p>;', 'invalid-script'],
  ])('such as `%s` gives the standard layout', async (source, code) => {
    const loaded = await loadFiles({ 'index.mdx': PAGE, 'templates/landing.jsx': source });
    expect(loaded.diagnostics).toMatchObject([{ file: 'templates/landing.jsx', code }]);
    expect(codeOf(loaded)).not.toContain('export const template');
  });

  test('reaches a cached page when it is added, and when what it imports is edited', async () => {
    const { folder } = await loadFiles({
      'index.mdx': PAGE,
      'lib/words.ts': 'export const word = "first";',
    });
    writeFiles(folder, {
      'templates/landing/index.tsx':
        'import { word } from "../../lib/words"; export default () => word;',
    });
    expect(codeOf(await loadFolder(folder))).toContain('first');
    writeFiles(folder, { 'lib/words.ts': 'export const word = "second";' });
    expect(codeOf(await loadFolder(folder))).toContain('second');
  });

  test.each([
    ['({ children }) => children', false],
    ['({ manifest }) => null', true],
    ['({ a, ...rest }) => null', true],
    ['(props) => null', true],
    ['memo(({ page }) => null)', true],
  ])('written as %s loads the manifest: %s', async (component, isLoaded) => {
    const loaded = await loadFiles({
      'index.mdx': PAGE,
      'templates/landing.jsx': `const Landing = ${component}; export default Landing;`,
    });
    expect(codeOf(loaded).includes('manifest.json')).toBe(isLoaded);
  });

  test('has its links checked, and its ids count as anchors', async () => {
    const { diagnostics } = await loadFiles({
      'index.mdx': `${PAGE} [Up](#hero)`,
      'templates/landing.jsx': 'export default () => <a id="hero" href="/nowhere" />;',
    });
    expect(diagnostics).toMatchObject([{ file: 'templates/landing.jsx', code: 'broken-link' }]);
  });

  test('gets a manifest in the order of the navigation, with no draft', async () => {
    const { output } = await loadFiles({
      'docs.json': {
        name: 'Docs',
        navigation: { groups: [{ group: 'G', pages: ['z', 'index'] }] },
      },
      ...{ 'index.mdx': PAGE, 'a.mdx': '', 'z.mdx': '', 'draft.mdx': '---\ndraft: true\n---' },
      'templates/landing.jsx': COMPONENT,
    });
    const { pages, orphans } = JSON.parse(output.modules.get('manifest.json'));
    expect(pages.map(({ slug }) => slug)).toEqual(['z', 'index', 'a']);
    expect(pages[1]).toMatchObject({
      href: '/',
      prev: { slug: 'z' },
      breadcrumbs: [{ title: 'G', href: '/z' }],
    });
    expect(orphans).toEqual(['a']);
  });
});

describe('getStaticPaths', () => {
  const generate = (body, { name = 'item', before = '', files, settings } = {}) =>
    loadFiles(
      {
        'index.mdx': 'Text.',
        [`templates/${name}.tsx`]: `${before}\nexport async function getStaticPaths(context) { ${body} }\n${COMPONENT}`,
        ...files,
      },
      settings,
    );
  const pathsOf = ({ site }) => [...site.pages.values()].map((page) => page.path).slice(1);

  test.each([
    ['item', "{ slug: 'a/b' }", '/a/b'],
    ['item', "{ path: '/a/' }", '/a'],
    ['item', "{ params: { slug: 'a/b' } }", '/a/b'],
    ['item', '{ params: { id: 7 } }', '/item/7'],
    ['shop/[id]', '{ params: { id: 7 } }', '/shop/7'],
    ['shop/[...slug]', "{ params: { slug: 'a/b' } }", '/shop/a/b'],
    ['shop/[...slug]', '{ params: { slug: undefined } }', '/shop'],
  ])('in %s, %s is served at %s', async (name, entry, expected) => {
    const loaded = await generate(`return [${entry}];`, { name });
    expect(loaded.diagnostics).toEqual([]);
    expect(pathsOf(loaded)).toEqual([expected]);
  });

  test('reads imports, files and pages, runs no browser code, and stays out of the page', async () => {
    const loaded = await generate(
      `return [...names, large[0], context.readText('more.txt'), slug('A B'), context.pages[0].title].map((slug) => ({ slug }));`,
      {
        before: `import small from '../small.json'; import large from '../large.json'; import { slug } from 'github-slugger';
          const names: string[] = []; for (const name of small) names.push(name); const width = window.innerWidth;`,
        files: {
          'small.json': ['one'],
          'large.json': Array(3000).fill('two'),
          'more.txt': 'three',
        },
      },
    );
    expect(loaded.diagnostics).toEqual([]);
    expect(pathsOf(loaded)).toEqual(['/one', '/two', '/three', '/a-b', '/Index']);
    expect(codeOf(loaded, 'two')).not.toMatch(/getStaticPaths|large\.json|github-slugger|"one"/);
  });

  test('its pages can be linked to and listed, and take their folder’s defaults', async () => {
    const { site, diagnostics } = await generate(
      `return [{ slug: 'a/b', props: { title: 'B' }, body: '## Part' }];`,
      {
        files: {
          'docs.json': { name: 'Docs', navigation: { pages: ['index', 'a/b'] } },
          'index.mdx': '[B](/a/b#part)',
          'a/_meta.json': { mode: 'custom', template: 'other' },
        },
      },
    );
    expect(diagnostics).toEqual([]);
    expect(site.pages.get('a/b')).toMatchObject({
      title: 'B',
      frontMatter: { mode: 'custom', template: 'item' },
      placement: { previous: { id: 'index' } },
    });
  });

  test('follows its data on a cached build', async () => {
    const { folder } = await generate('return data;', {
      before: "import data from '/data.json';",
      files: { 'data.json': [{ slug: 'a', body: 'Old' }, { slug: 'b' }] },
    });
    writeFiles(folder, { 'data.json': [{ slug: 'a', body: 'New' }] });
    const loaded = await loadFolder(folder);
    expect(pathsOf(loaded)).toEqual(['/a']);
    expect(codeOf(loaded, 'a')).toContain('New');
  });

  test.each([
    ["throw new Error('No data');", /No data/],
    ['return {};', /did not return a list/],
    ['return [{}];', /lacks a slug/],
    ["return [{ slug: 'a', frontMatter: {} }];", /frontMatter/],
    ["return [{ slug: '../up' }];", /cannot be a page's address/],
    ["return [{ slug: '/' }];", /index\.mdx gives that address/],
    ["return fetch('/');", /`offline` is on/],
  ])('`%s` is a warning', async (body, message) => {
    const loaded = await generate(body, { settings: { options: { offline: true } } });
    expect(loaded.diagnostics).toMatchObject([
      { file: 'templates/item.tsx', line: 2, message: expect.stringMatching(message) },
    ]);
    expect(pathsOf(loaded)).toEqual([]);
  });
});

describe('what a template imports stays inside the project', () => {
  async function loadWith(source, files = {}) {
    const parent = emptyFolder('projects/template-bounds');
    const folder = path.join(parent, 'docs');
    writeFiles(parent, {
      'outside.js': 'export default "beyond";',
      'outside.css': 'a{}',
      'outside.png': '',
    });
    writeFiles(folder, {
      'docs.json': { name: 'Docs' },
      'index.mdx': PAGE,
      'templates/landing.jsx': `${source}\n${COMPONENT}`,
      ...files,
    });
    fs.symlinkSync(parent, path.join(folder, 'linked'), 'junction');
    const loaded = await loadFolder(folder);
    return {
      code: codeOf(loaded),
      problems: loaded.diagnostics.filter(({ file }) => file !== 'linked'),
    };
  }

  test.each([
    "import a from '../../outside.js';",
    "import a from '/linked/outside.js';",
    "import a from '@site/linked/outside.js';",
    "const a = () => import('../../outside.js');",
    "const a = () => require('../../outside.js');",
    "const a = () => new URL('../../outside.png', import.meta.url);",
  ])('%s', async (source) => {
    const { code, problems } = await loadWith(source);
    expect(problems).toMatchObject([
      { file: 'templates/landing.jsx', line: 1, code: 'missing-import' },
    ]);
    expect(code).not.toMatch(/beyond|from "[^"]*outside|import\(|[^.]require\(|import\.meta/);
  });

  test.each([
    '@import "../../outside.css";',
    'a { background: url(../../outside.png) }',
    'a { background: url("/linked/outside.png") }',
    '.a { composes: a from "../../outside.css" }',
    '@import "./inner.css";',
    'a {',
  ])('a stylesheet with %s', async (css) => {
    const files = {
      'templates/a.css': css,
      'templates/inner.css': '@import url(../../outside.css);',
    };
    const { code, problems } = await loadWith("import './a.css';", files);
    expect(problems).toMatchObject([{ code: 'missing-import', line: 1 }]);
    expect(code).not.toContain('a.css');
  });

  test('import() links a file of the project, and leaves a computed one to the browser', async () => {
    const { code, problems } = await loadWith(
      "const a = () => import('./chart.jsx'); const b = (name) => import(`../../${name}`);",
      { 'templates/chart.jsx': 'export default () => "chart";' },
    );
    expect(problems).toEqual([]);
    expect(code).toContain('"chart"');
    expect(code.match(/import\(.{26}/g)).toEqual(['import(/* webpackIgnore: true */ ']);
  });
});
