import { createRequire } from 'node:module';

export type IconSetName = 'fa7-solid' | 'fa7-regular' | 'fa7-brands' | 'lucide' | 'tabler';

/** The part of Iconify's format that these sets use. */
interface IconSet {
  width?: number;
  height?: number;
  icons: Record<string, { body: string; width?: number; height?: number }>;
  aliases?: Record<string, { parent: string }>;
}

const FONT_AWESOME_CREDIT = 'Font Awesome Free, fontawesome.com, CC BY 4.0';
const DEFAULT_SIZE = 16;

const require = createRequire(import.meta.url);

/** Loads an icon set on first use. `require` caches it for later calls. */
function load(set: IconSetName): IconSet {
  return require(`@iconify-json/${set}/icons.json`) as IconSet;
}

export function namesIn(set: IconSetName): string[] {
  const { icons, aliases } = load(set);
  return Object.keys({ ...icons, ...aliases });
}

/** The SVG markup of an icon, if the set has it. */
export function drawIcon(set: IconSetName, name: string): string | undefined {
  const { icons, aliases = {}, width = DEFAULT_SIZE, height = DEFAULT_SIZE } = load(set);
  const target = aliases[name]?.parent ?? name;
  const icon = Object.hasOwn(icons, target) ? icons[target] : undefined;
  if (!icon) return undefined;
  const box = `0 0 ${icon.width ?? width} ${icon.height ?? height}`;
  // Font Awesome's licence asks for credit wherever its icons are published.
  const credit = set.startsWith('fa7') ? ` data-credit="${FONT_AWESOME_CREDIT}"` : '';
  return `<svg viewBox="${box}" data-icon="${name}"${credit}>${icon.body}</svg>`;
}
