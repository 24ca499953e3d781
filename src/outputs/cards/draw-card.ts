import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Renderer } from '@takumi-rs/core';
import { DiskCache } from '../../cache/disk-cache.js';
import { hashOf } from '../../cache/hash.js';
import { type CardText, layOutCard } from './card-layout.js';
import type { CardStyle } from './card-style.js';
import type { FontFile } from './fonts.js';
import { CARD_SIZE } from './paths.js';

export type DrawCard = (text: CardText, fonts: FontFile[]) => Promise<Uint8Array>;

/** Makes a function that draws a card as a PNG. The renderer loads only on the first cache miss. */
export function createCardDrawer(style: CardStyle, cacheDir: string): DrawCard {
  const cache = new DiskCache<string>(cacheDir, 'cards');
  const rendererId = hashOf(
    fs.readFileSync(createRequire(import.meta.url).resolve('@takumi-rs/core'), 'utf8'),
  );
  const images = [style.background, style.logo].filter((image) => image !== undefined);
  const registered = new Map<string, Promise<unknown>>();
  let loading: Promise<Renderer> | undefined;

  return async (text, fonts) => {
    const layout = layOutCard(style, text);
    const fontFamilies = fonts.map(({ id }) => id);
    const key = hashOf(rendererId, layout, fontFamilies);
    const cached = cache.get(key);
    if (cached !== undefined) return Buffer.from(cached, 'base64');

    loading ??= import('@takumi-rs/core').then(({ Renderer }) => new Renderer());
    const renderer = await loading;
    for (const { id, file } of fonts) {
      if (!registered.has(id)) {
        registered.set(id, renderer.registerFont({ name: id, data: fs.readFileSync(file) }));
      }
      await registered.get(id);
    }
    const png = await renderer.render(layout, {
      ...CARD_SIZE,
      format: 'png',
      images,
      fontFamilies,
    });
    cache.set(key, png.toString('base64'));
    return png;
  };
}
