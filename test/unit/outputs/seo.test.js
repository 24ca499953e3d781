import { describe, expect, it } from 'vitest';
import { visibilityOf } from '../../../src/site/visibility.js';
import { generate, mdx } from './generate.js';

describe('hidden pages', () => {
  const project = (seo) => ({
    'docs.json': {
      name: 'Acme',
      seo,
      navigation: {
        groups: [
          { group: 'Shown', pages: ['plain', 'hidden', 'noindex', 'unsearchable', 'draft'] },
          { group: 'Hidden', hidden: true, pages: ['in-hidden'] },
          {
            group: 'Opted in',
            hidden: true,
            searchable: true,
            pages: ['opted-in', { group: 'Out', hidden: true, pages: ['opted-out'] }],
          },
        ],
      },
    },
    ...Object.fromEntries(
      ['plain', 'in-hidden', 'opted-in', 'opted-out', 'unlisted'].map((id) => [
        `${id}.mdx`,
        'Text.',
      ]),
    ),
    'hidden.mdx': mdx({ hidden: true }),
    'noindex.mdx': mdx({ noindex: true }),
    'unsearchable.mdx': mdx({ searchable: false }),
    'draft.mdx': mdx({ draft: true }, '<Update label="Secret">Soon.</Update>'),
  });

  async function outcome(seo) {
    const { site, text, data, output } = await generate(project(seo), {
      options: { socialCards: true },
    });
    const idsWhere = (test) =>
      [...site.pages.values()]
        .filter(test)
        .map(({ id }) => id)
        .sort();
    const llms = await text('llms.txt');
    expect([...output.files.keys(), llms, ...output.modules.values()].join()).not.toMatch(
      /\/draft|draft\./,
    );
    return {
      search: idsWhere((page) => visibilityOf(site, page).isSearchable),
      llms: idsWhere(({ id }) => llms.includes(`/${id}.md`)),
      noindex: idsWhere(({ id }) => data(id).head.meta.robots === 'noindex'),
    };
  }

  it('follow the table of the manual', async () => {
    expect(await outcome({})).toEqual({
      search: ['opted-in', 'plain'],
      llms: ['opted-in', 'plain', 'unsearchable'],
      noindex: ['hidden', 'noindex'],
    });
  });

  it('come back with seo.indexing "all", unless they say noindex', async () => {
    const search = ['hidden', 'in-hidden', 'opted-in', 'opted-out', 'plain', 'unlisted'];
    expect(await outcome({ indexing: 'all' })).toEqual({
      search,
      llms: [...search, 'unsearchable'],
      noindex: ['noindex'],
    });
  });
});

describe('the head of a page', () => {
  async function headOf(config, frontMatter, environment) {
    const files = {
      'docs.json': { name: 'Acme', navigation: { pages: ['a b'] }, ...config },
      'a b.mdx': mdx({ title: 'Title', ...frontMatter }),
    };
    const { data, module } = await generate(files, environment);
    const { head } = data('a b');
    return { ...head, meta: { ...module('meta-tags.json'), ...head.meta } };
  }

  it('takes front matter over docs.json over defaults', async () => {
    const config = {
      description: 'Site',
      metadata: { timestamp: false, 'application-name': 'App' },
      seo: { metatags: { 'og:image': '/all.png', 'og:type': 'article', 'twitter:site': '@acme' } },
    };
    const { meta } = await headOf(config, {
      description: 'A **bold** `claim`',
      keywords: ['x', 'y'],
      'og:title': 'Social',
      'og:image': 'own.png',
    });
    expect(meta).toEqual({
      description: 'A bold claim',
      keywords: 'x, y',
      'application-name': 'App',
      'og:type': 'article',
      'og:site_name': 'Acme',
      'og:url': 'https://example.com/docs/a%20b',
      'og:title': 'Social',
      'og:description': 'A bold claim',
      'og:image': 'https://example.com/docs/own.png',
      'twitter:card': 'summary_large_image',
      'twitter:site': '@acme',
      'twitter:title': 'Social',
      'twitter:description': 'A bold claim',
      'twitter:image': 'https://example.com/docs/own.png',
    });
  });

  it("reads Tangly's seo front matter", async () => {
    const { title, meta } = await headOf(
      {},
      { seo: { title: 'T', description: 'D', ogImage: 'https://cdn.example.com/i.png' } },
    );
    expect([title, meta.description, meta['og:image']]).toEqual([
      'T',
      'D',
      'https://cdn.example.com/i.png',
    ]);
  });

  it.each([
    [{}, {}, { trailingSlash: true }, 'https://example.com/docs/a%20b/'],
    [{ siteUrl: 'https://acme.dev' }, {}, {}, 'https://acme.dev/docs/a%20b'],
    [
      { seo: { metatags: { canonical: 'https://acme.dev/help/' } } },
      {},
      {},
      'https://acme.dev/help/a%20b',
    ],
    [{}, { canonical: '/latest' }, {}, 'https://example.com/docs/latest'],
    [{}, { canonical: 'https://acme.dev/x' }, {}, 'https://acme.dev/x'],
  ])(
    'with %j and %j and %j has the canonical address %s',
    async (config, frontMatter, environment, canonical) => {
      expect((await headOf(config, frontMatter, environment)).canonical).toBe(canonical);
    },
  );
});
