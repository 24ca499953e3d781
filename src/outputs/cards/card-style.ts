import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { Report } from '../../diagnostics/diagnostic.js';
import type { Project } from '../../project/project.js';
import { isDark } from '../../shared/color.js';

export interface CardImage {
  /** The image's path as docs.json writes it. */
  file: string;
  /** A hash of `data`, by which the card's layout refers to the image. */
  src: string;
  data: Uint8Array;
}

/** What all the cards of a site have in common. */
export interface CardStyle {
  name: string;
  isDark: boolean;
  accent: string;
  color: string;
  background?: CardImage;
  logo?: CardImage;
}

const RE_COLOR = /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;

/** Converts a hex colour to `#rrggbb`, dropping any alpha. */
function opaque(color: string): string {
  return color.length === 4 ? color.replace(/\w/g, '$&$&') : color.slice(0, 7);
}

function readImage(project: Project, written: string | undefined): CardImage | undefined {
  const file = written && project.realPath(written.replace(/^\.?\//, ''));
  if (!written || !file || !/\.(?:png|jpe?g|webp|gif|svg)$/i.test(file)) return undefined;
  const data = fs.readFileSync(file);
  return { file: written, src: createHash('sha1').update(data).digest('hex'), data };
}

export function readCardStyle(project: Project, report: Report): CardStyle {
  const { name = '', thumbnails = {}, colors, logo } = project.config;
  const written = thumbnails.background;
  const color = written && RE_COLOR.test(written) ? opaque(written) : undefined;
  const background = color ? undefined : readImage(project, written);
  if (written && !color && !background) {
    report({
      ...project.locate(['thumbnails', 'background']),
      code: 'missing-image',
      message: `The background ${JSON.stringify(written)} is neither a colour nor an image in the project, so cards are drawn without it.`,
      fix: 'Put a PNG, JPEG, WebP or SVG file in the project, and give its path.',
    });
  }
  const isOnDark = thumbnails.appearance
    ? thumbnails.appearance === 'dark'
    : isDark(color ?? '#000000');
  const themedLogo = typeof logo === 'object' ? (isOnDark ? logo.dark : logo.light) : logo;
  return {
    name,
    isDark: isOnDark,
    accent: opaque(
      thumbnails.accent ?? (isOnDark ? colors?.light : undefined) ?? colors?.primary ?? '#0d9373',
    ),
    color: color ?? (isOnDark ? '#0b0d10' : '#ffffff'),
    background,
    logo: readImage(project, themedLogo),
  };
}
