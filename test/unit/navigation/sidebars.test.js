import { expect, it } from 'vitest';
import { createSidebars } from '../../../src/docusaurus/site-mode/sidebars.js';
import { loadFiles } from '../../support/load.js';

const navigation = {
  versions: [
    { version: 'old', pages: ['old/a'] },
    {
      version: 'new',
      default: true,
      tabs: [
        {
          tab: 'Guides',
          groups: [
            { group: 'Secret', hidden: true, pages: ['secret', 'c'] },
            {
              group: 'Start',
              pages: ['link', 'a', { group: 'More', root: 'more', pages: ['b'] }, 'c'],
            },
          ],
        },
        { tab: 'SDK', menu: [{ item: 'JS', pages: ['/sdk/js.mdx', 'a'] }] },
      ],
    },
  ],
};
const loaded = await loadFiles({
  ...Object.fromEntries(
    ['old/a', 'secret', 'b', 'c', 'more', 'sdk/js', 'sdk/unlisted'].map((id) => [`${id}.mdx`, '']),
  ),
  'a.mdx': '---\nsidebarTitle: Short\ntag: New\n---',
  'link.mdx': '---\nurl: https://example.org\n---',
  'docs.json': { navigation },
});

it('makes a sidebar for each division that has pages', () => {
  expect(createSidebars(loaded, () => {})).toMatchObject({
    'docs-versions-0': [{ id: 'old/a' }],
    'docs-versions-1-tabs-0': [
      {
        label: 'Start',
        collapsible: false,
        items: [
          { type: 'link', href: 'https://example.org' },
          { id: 'a', label: 'Short', customProps: { tag: 'New' } },
          { label: 'More', collapsed: true, link: { id: 'more' }, items: [{ id: 'b' }] },
          { id: 'c' },
        ],
      },
    ],
    'docs-versions-1-tabs-1-menu-0': [{ id: 'sdk/js' }, { id: 'a' }],
  });
});

it('links each page to its visible neighbours', () => {
  const around = (id) => {
    const { previous, next } = loaded.site.pages.get(id).placement;
    return [previous?.id, next?.id];
  };
  expect(['a', 'more', 'c', 'secret'].map(around)).toEqual([
    [undefined, 'more'],
    ['a', 'b'],
    ['b', undefined],
    [undefined, undefined],
  ]);
});

it('leads from / to the first page of the default version, and from a folder into it', () => {
  expect(Object.fromEntries(loaded.site.forwards)).toEqual({
    '/': '/a',
    '/old': '/old/a',
    '/sdk': '/sdk/js',
  });
});

it('puts an unlisted page in the version of its folder', () => {
  expect(loaded.site.pages.get('sdk/unlisted')).toMatchObject({
    placement: undefined,
    version: 'new',
  });
});
