import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lookUpPrefix, toPrefixTable } from '../../../src/layout/languages/prefixes.js';
import { createScopes } from '../../../src/outputs/search/scopes.js';
import { generate } from '../outputs/generate.js';

const pagesOf = (...ids) => Object.fromEntries(ids.map((id) => [`${id}.mdx`, 'Text.']));

it('tells the language of every path from a table of prefixes', () => {
  const path = fc
    .array(fc.constantFrom('/a', '/b', '/es'), { maxLength: 3 })
    .map((parts) => parts.join('') || '/');
  fc.assert(
    fc.property(fc.array(fc.tuple(path, fc.constantFrom('en', 'es', 'fr'))), (entries) => {
      const table = toPrefixTable(new Map(entries), 'en');
      for (const [one, language] of new Map(entries))
        expect(lookUpPrefix(table, one)).toBe(language);
    }),
    { seed: 5 },
  );
});

it('gives each language its tag, direction, labels and alternates', async () => {
  const { module, data, diagnostics } = await generate({
    'docs.json': {
      name: 'Acme',
      navigation: {
        languages: [
          { language: 'cn', pages: ['zh/index', 'zh/setup'] },
          { language: 'en', default: true, pages: ['index', 'setup', 'alone'] },
          { language: 'ar', pages: ['ar/setup'] },
          { language: 'Pirate', pages: ['arr'] },
        ],
      },
    },
    ...pagesOf('zh/index', 'zh/setup', 'index', 'setup', 'alone', 'ar/setup', 'arr'),
    'i18n/ar/code.json': { 'spearmint.menu.copy': { message: 'نسخ' } },
  });
  const { byPath, languages } = module('languages.json');
  expect(byPath).toEqual({ '/': 'en', '/zh/': 'cn', '/ar/': 'ar', '/arr/': 'Pirate' });
  expect(languages).toMatchObject({
    cn: { lang: 'zh-Hans', dir: 'ltr', labels: { 'theme.docs.paginator.next': '下一页' } },
    ar: { lang: 'ar', dir: 'rtl', labels: { 'spearmint.menu.copy': 'نسخ' } },
  });
  const alternates = (id) =>
    Object.fromEntries(
      data(id).head.alternates.flatMap(({ hrefLang, href }) =>
        hrefLang ? [[hrefLang, href.slice(24)]] : [],
      ),
    );
  expect(alternates('ar/setup')).toEqual({
    en: '/setup',
    'zh-Hans': '/zh/setup',
    ar: '/ar/setup',
    'x-default': '/setup',
  });
  expect(alternates('index')).toEqual({ en: '/', 'zh-Hans': '/zh', 'x-default': '/' });
  expect(alternates('alone')).toEqual({});
  expect(diagnostics).toMatchObject([
    { code: 'unknown-language', message: expect.stringContaining('Pirate') },
  ]);
});

it('searches one version of each list, and the pages of none', async () => {
  const versions = (name) => [
    { version: 'v1', pages: [`${name}1`, 'shared'] },
    { version: 'v2', default: true, pages: [`${name}2`, 'shared'] },
  ];
  const { site } = await generate({
    'docs.json': {
      name: 'Acme',
      navigation: {
        tabs: [
          { tab: 'SDK', versions: versions('sdk') },
          { tab: 'API', versions: versions('api') },
          { tab: 'Help', pages: ['help'] },
        ],
      },
    },
    ...pagesOf('sdk1', 'sdk2', 'api1', 'api2', 'shared', 'help'),
  });
  const scopes = createScopes(site);
  const foundFrom = (id) =>
    [...site.pages.values()]
      .filter((page) =>
        scopes
          .visibleFrom(site.pages.get(id))
          .some((version) => scopes.foundIn(page).get(undefined).has(version)),
      )
      .map((page) => page.id)
      .sort();
  expect(foundFrom('sdk1')).toEqual(['api1', 'help', 'sdk1', 'shared']);
  expect(foundFrom('help')).toEqual(['api2', 'help', 'sdk2', 'shared']);
});
