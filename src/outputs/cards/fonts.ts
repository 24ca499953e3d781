import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** One file of a font. Fontsource splits each font into files by ranges of characters. */
export interface FontFile {
  /**
   * The font's name, version and subset. Unlike `file`, it is the same on every machine, so it can
   * be part of a cache key.
   */
  id: string;
  file: string;
  ranges: { first: number; last: number }[];
}

const BUNDLED = ['inter', 'sc', 'kr', 'arabic', 'hebrew', 'devanagari', 'thai'].map(
  (name) => `@fontsource-variable/${name === 'inter' ? name : `noto-sans-${name}`}`,
);

function parseRanges(written: string): FontFile['ranges'] {
  return written.split(',').map((range) => {
    const [first = 0, last = first] = range
      .replace('U+', '')
      .split('-')
      .map((hex) => parseInt(hex, 16));
    return { first, last };
  });
}

function readJson<Value>(folder: string, name: string): Value {
  return JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')) as Value;
}

function readPackage(folder: string): FontFile[] {
  const { name, version } = readJson<{ name: string; version: string }>(folder, 'package.json');
  const family = path.posix.basename(name);
  return Object.entries(readJson<Record<string, string>>(folder, 'unicode.json')).flatMap(
    ([key, ranges]) => {
      const subset = key.replace(/[[\]]/g, '');
      const file = ['wght', '500', '400']
        .map((weight) => path.join(folder, 'files', `${family}-${subset}-${weight}-normal.woff2`))
        .find((candidate) => fs.existsSync(candidate));
      return file
        ? [{ id: `${family}-${version}-${subset}`, file, ranges: parseRanges(ranges) }]
        : [];
    },
  );
}

/** The Fontsource packages that the site has installed, by their names without the scope. */
function installedPackages(siteDir: string): Map<string, string> {
  const roots = createRequire(path.join(siteDir, 'index.js')).resolve.paths('any') ?? [];
  const scopes = roots
    .filter((root) => siteDir.startsWith(path.dirname(root)))
    .flatMap((root) => ['@fontsource-variable', '@fontsource'].map((name) => path.join(root, name)))
    .filter((scope) => fs.existsSync(scope));
  const found = scopes.flatMap((scope) =>
    fs.readdirSync(scope).map((name) => [name, path.join(scope, name)] as const),
  );
  const usable = found.filter(([, folder]) => fs.existsSync(path.join(folder, 'unicode.json')));
  return new Map(usable.reverse());
}

export function packageNameOf(family: string): string {
  return family.trim().toLowerCase().replace(/\s+/g, '-');
}

export interface FontLibrary {
  /** False if docs.json names a font family that is not installed. */
  hasFamily: boolean;
  /** The font files that a text needs, in order of preference, and the characters no font has. */
  select(text: string, language?: string): { fonts: FontFile[]; missing: string[] };
}

/**
 * The fonts for cards, in order of preference: `family`, the bundled fonts, and then any Noto font
 * that the site has installed.
 */
export function openFontLibrary(siteDir: string, family?: string): FontLibrary {
  const require = createRequire(import.meta.url);
  const installed = installedPackages(siteDir);
  const asked = family === undefined ? undefined : installed.get(packageNameOf(family));
  const bundled = BUNDLED.map((name) => path.dirname(require.resolve(`${name}/package.json`)));
  const extra = [...installed]
    .filter(
      ([name]) => name.startsWith('noto-') && !BUNDLED.some((one) => one.endsWith(`/${name}`)),
    )
    .sort()
    .map(([, folder]) => folder);
  const files = [asked ?? [], bundled, extra].flat().flatMap(readPackage);

  const byPoint = new Map<number, FontFile[]>();
  function filesThatDraw(point: number): FontFile[] {
    const found =
      byPoint.get(point) ??
      files.filter(({ ranges }) =>
        ranges.some(({ first, last }) => first <= point && point <= last),
      );
    byPoint.set(point, found);
    return found;
  }

  return {
    hasFamily: asked !== undefined || family === undefined || packageNameOf(family) === 'inter',
    select(text, language = '') {
      // Japanese and Traditional Chinese draw Han characters differently from the bundled
      // Simplified Chinese font, so their own Noto fonts are preferred where installed.
      const regional = /^ja/.test(language) ? '-jp-' : /^zh-(Hant|TW|HK)/.test(language) && '-tc-';
      const isRegional = ({ id }: FontFile): boolean => !!regional && id.includes(regional);
      const used = new Set<FontFile>();
      const missing: string[] = [];
      for (const character of new Set(text)) {
        const point = character.codePointAt(0) ?? 0;
        const candidates = filesThatDraw(point);
        const font = (point >= 0x3000 && candidates.find(isRegional)) || candidates[0];
        if (font) used.add(font);
        else if (/[\p{L}\p{N}]/u.test(character)) missing.push(character);
      }
      const fonts = files.filter((font) => used.has(font));
      return { fonts, missing };
    },
  };
}
