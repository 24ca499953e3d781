import fc from 'fast-check';
import GithubSlugger from 'github-slugger';
import { describe, expect, it } from 'vitest';
import { createDocsVersion } from '../../../src/docusaurus/site-mode/docs-content.js';
import { assignIds } from '../../../src/mdx/ids/page-ids.js';
import { mintlifySlug } from '../../../src/mdx/ids/slugs.js';
import { getString } from '../../../src/mdx/jsx.js';
import { CONTAINERS } from '../../../src/project/config/navigation-schema.js';
import { DIALECT_RULES } from '../../../src/project/dialect.js';
import { emptyFolder, writeFiles } from '../../support/files.js';
import { loadFolder } from '../../support/load.js';

const seed = 7;

describe('heading ids', () => {
  const piece = fc.constantFrom(
    'a',
    'B',
    '1',
    '2',
    ' ',
    '-',
    '.',
    '?',
    '/',
    '&',
    "'",
    '(',
    'é',
    '快',
    '🚀',
    '_',
  );
  const texts = fc.array(
    fc.string({ unit: piece, maxLength: 4 }).map((text) => text.trim()),
    { maxLength: 12 },
  );
  const dialects = fc.constantFrom('mintlify', 'tangly');

  /** For each heading, its id and then its aliases. */
  function idsOf(titles, dialect) {
    const children = titles.map((value) => ({
      type: 'heading',
      depth: 2,
      children: [{ type: 'text', value }],
    }));
    assignIds(
      { type: 'root', children },
      { rules: DIALECT_RULES[dialect], page: { frontMatter: {} } },
    );
    return children.map((heading) => [
      heading.data.hProperties.id,
      ...heading.children.slice(0, -1).map((alias) => getString(alias, 'id')),
    ]);
  }

  it('are unique, not empty, and free of white space', () => {
    const anyTexts = fc.array(fc.string({ unit: 'grapheme' }));
    fc.assert(
      fc.property(fc.oneof(texts, anyTexts), dialects, (titles, dialect) => {
        const ids = idsOf(titles, dialect).flat();
        expect(new Set(ids).size).toBe(ids.length);
        for (const id of ids) expect(id).toMatch(/^\S+$/);
      }),
      { seed, numRuns: 500 },
    );
  });

  it("include GitHub's for every heading", () => {
    fc.assert(
      fc.property(texts, dialects, (titles, dialect) => {
        const slugger = new GithubSlugger();
        const wanted = titles.map((title) => slugger.slug(title)).filter(Boolean);
        expect(idsOf(titles, dialect).flat()).toEqual(expect.arrayContaining(wanted));
      }),
      { seed, numRuns: 500 },
    );
  });

  it("are Mintlify's, numbered from 2, and do not change when headings are added below", () => {
    fc.assert(
      fc.property(texts, texts, (titles, later) => {
        const own = (list) => idsOf(list, 'mintlify').map(([id]) => id);
        const ids = own(titles);
        expect(own([...titles, ...later]).slice(0, titles.length)).toEqual(ids);
        for (const [index, base] of titles.map(mintlifySlug).entries()) {
          if (!base) continue;
          const isRepeat = ids.slice(0, index).includes(base);
          expect(ids[index].replace(base, '')).toMatch(isRepeat ? /^-([2-9]|\d\d)$/ : /^$/);
        }
      }),
      { seed, numRuns: 500 },
    );
  });
});

describe('navigation', () => {
  const PAGES = ['a', 'b', 'c/index', 'c/d', 'e/f', 'g'];
  const folder = emptyFolder('navigation-properties');
  writeFiles(folder, Object.fromEntries(PAGES.map((id) => [`${id}.mdx`, 'Text'])));
  function load(navigation) {
    writeFiles(folder, { 'docs.json': { name: 'Docs', navigation } });
    return loadFolder(folder);
  }

  const name = fc.constantFrom(...PAGES, 'missing');
  const list = (item) => fc.array(item, { maxLength: 3 });
  const { body: navigations } = fc.letrec((tie) => {
    const entry = (kind) =>
      fc
        .tuple(fc.constantFrom('en', 'fr', 'de'), tie('body'))
        .map(([label, body]) => ({ [kind]: label, ...body }));
    return {
      body: fc.oneof(
        { maxDepth: 3 },
        fc.record({ pages: list(name) }),
        fc.record({ pages: list(fc.oneof(name, entry('group'))) }),
        ...Object.entries(CONTAINERS).map(([key, kind]) => fc.record({ [key]: list(entry(kind)) })),
      ),
    };
  });

  const namesIn = (node) =>
    typeof node === 'string'
      ? [node]
      : Object.values(node).filter(Array.isArray).flat().flatMap(namesIn);
  const idsIn = (items) =>
    items.flatMap((item) => (item.items ? idsIn(item.items) : (item.id ?? [])));

  it('of any nesting has each entry in a sidebar, in order, or reports it', async () => {
    await fc.assert(
      fc.asyncProperty(navigations, async (navigation) => {
        const loaded = await load(navigation);
        const { docs, sidebars } = createDocsVersion(loaded, () => {});
        const names = namesIn(navigation);
        const listed = names.filter((one) => one !== 'missing');
        expect(Object.values(sidebars).flatMap(idsIn)).toEqual(listed);
        for (const { id, sidebar } of docs.filter((doc) => listed.includes(doc.id))) {
          expect(idsIn(sidebars[sidebar])).toContain(id);
        }
        const reported = loaded.diagnostics.filter(({ code }) => code === 'missing-page');
        expect(reported).toHaveLength(names.length - listed.length);
        expect(docs).toHaveLength(PAGES.length);
        expect(loaded.site.resolveLink('/').pageId).toBe(listed[0] ?? 'a');
      }),
      { seed, numRuns: 80 },
    );
  });

  it('of any shape at all leaves every page published', async () => {
    const key = fc.constantFrom(
      'pages',
      'root',
      'global',
      'href',
      'hidden',
      ...Object.entries(CONTAINERS).flat(),
    );
    const { value: anything } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(name, fc.constantFrom(null, 1, true, '')),
        list(tie('value')),
        fc.dictionary(key, tie('value'), { maxKeys: 4 }),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(anything, async (navigation) => {
        const { docs } = createDocsVersion(await load(navigation), () => {});
        expect(docs).toHaveLength(PAGES.length);
      }),
      { seed, numRuns: 80 },
    );
  });
});
