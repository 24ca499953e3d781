import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { readCardStyle } from '../../../src/outputs/cards/card-style.js';
import { emptyFolder } from '../../support/files.js';
import { generate, mdx } from './generate.js';

function project(config, pages) {
  return {
    'docs.json': { name: 'Acme', navigation: { pages: Object.keys(pages) }, ...config },
    ...Object.fromEntries(
      Object.entries(pages).map(([id, frontMatter]) => [`${id}.mdx`, mdx(frontMatter)]),
    ),
  };
}

const cardsOf = ({ output }) => [...output.files.keys()].filter((name) => name.startsWith('og/'));

it.each([
  [{}, undefined, []],
  [{}, true, ['og/index.png']],
  [{ thumbnails: {} }, undefined, ['og/index.png']],
  [{ thumbnails: {} }, false, []],
  [{ thumbnails: { enabled: false } }, undefined, []],
  [{ thumbnails: { image: '/one.png' } }, undefined, []],
])('with %j and the option %s draws %j', async (config, socialCards, cards) => {
  const pages = {
    index: { title: 'A' },
    own: { 'og:image': '/own.png' },
    quiet: { noindex: true },
  };
  expect(cardsOf(await generate(project(config, pages), { options: { socialCards } }))).toEqual(
    cards,
  );
});

it('draws the letters of each script, not one box for all', async () => {
  const pairs = ['快速', '設定', 'ねこ', '시작', 'Юг', 'λφ', 'مك', 'של', 'कख', 'กข'];
  const titles = pairs.flatMap((pair) => [...pair]);
  const pages = Object.fromEntries(titles.map((title, index) => [`p${index}`, { title }]));
  const result = await generate(project({ thumbnails: {} }, pages));
  const cards = await Promise.all(cardsOf(result).map(result.bytes));
  expect(new Set(cards.map((png) => png.toString('base64'))).size).toBe(titles.length);
  expect([
    cards[0].toString('latin1', 1, 4),
    cards[0].readUInt32BE(16),
    cards[0].readUInt32BE(20),
  ]).toEqual(['PNG', 1200, 630]);
  expect(result.data('p0').head.meta['og:image']).toBe('https://example.com/docs/og/p0.png');
  expect(result.diagnostics).toEqual([]);
});

it('takes a card from the cache until something on it changes', async () => {
  const cacheDir = emptyFolder('outputs/card-cache');
  const entries = () =>
    fs
      .readdirSync(path.join(cacheDir, 'cards'))
      .map((name) => fs.statSync(path.join(cacheDir, 'cards', name)).ino);
  async function draw(title, fill) {
    const logo = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="${fill}"/></svg>`;
    const files = {
      ...project({ thumbnails: {}, logo: '/logo.svg' }, { index: { title } }),
      'logo.svg': logo,
    };
    return (
      await (await generate(files, { options: { cacheDir } })).bytes('og/index.png')
    ).toString('base64');
  }
  const cold = await draw('One', 'red');
  const stored = entries();
  expect(await draw('One', 'red')).toBe(cold);
  expect(entries()).toEqual(stored);
  expect(await draw('Two', 'red')).not.toBe(cold);
  expect(await draw('One', 'blue')).not.toBe(cold);
});

it('warns of what it cannot draw, and draws the rest', async () => {
  const thumbnails = { background: '/gone.png', fonts: { family: 'Playfair Display' } };
  const files = {
    ...project({ thumbnails, logo: '/broken.png' }, { index: { title: 'தமிழ் 🚀' } }),
    'broken.png': 'no image',
  };
  const { diagnostics, bytes } = await generate(files);
  expect(diagnostics.map(({ message, fix }) => `${message} ${fix}`)).toEqual([
    expect.stringContaining('/gone.png'),
    expect.stringContaining('@fontsource/playfair-display'),
    expect.stringContaining('/broken.png'),
    expect.stringContaining('No font draws "த'),
  ]);
  expect((await bytes('og/index.png')).readUInt32BE(16)).toBe(1200);
});

it.each([
  ['#1d4ed8', true],
  ['#757575', true],
  ['#0d9373', false],
  ['#ffffff', false],
])('on the background %s, light text is the easier to read: %s', (background, isDark) => {
  expect(readCardStyle({ config: { thumbnails: { background } } }).isDark).toBe(isDark);
});
