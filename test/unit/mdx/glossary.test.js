import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../support/files.js';
import { loadFiles, loadFolder } from '../../support/load.js';

const CONFIG = { 'docs.json': { name: 'Docs', theme: 'tang' } };
const GLOSSARY = `# Glossary

## Kiln

**Aliases:** oven, IT

A chamber that fires **clay**.

## Kiln wash {#wash}

(aka batt wash)

A coat for a kiln shelf.

## C++

A language.

## 窯

かま。
`;

/** The props of each GlossaryTerm of a compiled page. */
function termsOf({ compiled }, id = 'index') {
  const calls = compiled.get(id).code.matchAll(/_jsx\(GlossaryTerm, (\{[^]*?\n\s*\})\)/g);
  return [...calls].map(([, props]) => new Function(`return ${props}`)());
}

const load = (page, files, settings) =>
  loadFiles({ ...CONFIG, 'glossary.mdx': GLOSSARY, 'index.mdx': page, ...files }, settings);

describe('glossary.mdx', () => {
  test('links the first use of each term, by any name, the longest first', async () => {
    const loaded = await load(
      'Brush kiln\nwash in the OVEN, a kiln, or batt wash.',
      {},
      { environment: { baseUrl: '/docs/' } },
    );
    expect(termsOf(loaded)).toEqual([
      {
        children: 'kiln\nwash',
        slug: 'wash',
        term: 'Kiln wash',
        definition: 'A coat for a kiln shelf.',
        href: '/docs/glossary#wash',
      },
      {
        children: 'OVEN',
        slug: 'kiln',
        term: 'Kiln',
        definition: 'A chamber that fires clay.',
        href: '/docs/glossary#kiln',
      },
    ]);
    expect(termsOf(loaded, 'glossary')).toEqual([]);
    expect(loaded.site.pages.get('index').facts.outputs.markdown).not.toContain('glossary');
    expect(loaded.diagnostics).toEqual([]);
  });

  test.each([
    ['kilns, a kiln-fired pot, kiln.json and /kiln', []],
    ['a kiln washer', ['kiln']],
    ['it is IT', ['IT']],
    ['in C++.', ['C++']],
    ['これは窯です', ['窯']],
    ['`kiln` [kiln](/)\n\n## Kiln\n\n```\nkiln\n```\n\n<Card href="/">kiln</Card>', []],
    ['<Note>An **oven**</Note>\n\nA kiln', ['oven']],
    ['---\nglossary: false\n---\nA kiln', []],
  ])('in %j it finds %j', async (page, expected) => {
    expect(termsOf(await load(page)).map(({ children }) => children)).toEqual(expected);
  });

  test('completes a written GlossaryTerm, which counts as the first use', async () => {
    const terms = termsOf(await load('A kiln is <GlossaryTerm slug="kiln">hot</GlossaryTerm>.'));
    expect(terms).toMatchObject([{ children: 'hot', definition: 'A chamber that fires clay.' }]);
  });

  test('shortens a definition to 200 characters', async () => {
    const [{ definition }] = termsOf(
      await load('kiln', { 'glossary.mdx': `## Kiln\n\n${'word '.repeat(80)}` }),
    );
    expect(definition).toBe(`${'word '.repeat(39).trim()}…`);
  });

  test('reaches cached pages when it is added or edited', async () => {
    const { folder } = await loadFiles({ ...CONFIG, 'index.mdx': 'A kiln.' });
    for (const definition of ['First.', 'Second.']) {
      writeFiles(folder, { 'glossary.mdx': `## Kiln\n\n${definition}` });
      expect(termsOf(await loadFolder(folder))).toMatchObject([{ definition }]);
    }
  });

  test('is an ordinary page on Mintlify', async () => {
    expect(
      termsOf(await load('A kiln.', { 'docs.json': { name: 'Docs', theme: 'mint' } })),
    ).toEqual([]);
  });
});

describe('glossary/', () => {
  const folder = {
    'glossary/slip.mdx': '---\nterm: Slip\naliases: [slurry]\n---\nSlip is wet clay.',
    'glossary/clay.md': 'Earth.',
  };

  test('has a term in each file, which links the others', async () => {
    const loaded = await loadFiles({ ...CONFIG, ...folder, 'index.mdx': 'Pour slurry.' });
    expect(termsOf(loaded)).toMatchObject([
      { term: 'Slip', href: '/glossary/slip', definition: 'Slip is wet clay.' },
    ]);
    expect(termsOf(loaded, 'glossary/slip')).toMatchObject([{ term: 'Clay' }]);
  });

  test('gives way to glossary.mdx, with a warning', async () => {
    const loaded = await load('Slip in a kiln.', folder);
    expect(termsOf(loaded)).toMatchObject([{ term: 'Kiln' }]);
    expect(loaded.diagnostics).toMatchObject([{ file: 'glossary/clay.md', code: 'glossary' }]);
  });
});
