import { colord } from 'colord';
import { createPalette } from '../../layout/style/palette.js';
import type { Theme } from '../../layout/style/themes.js';
import type { DocsConfig } from '../../project/config/schema.js';

/** Tailwind's grays, copied here so that a site with no utility classes never loads Tailwind. */
const GRAYS = {
  50: '#f9fafb',
  100: '#f3f4f6',
  200: '#e5e7eb',
  300: '#d1d5db',
  400: '#9ca3af',
  500: '#6b7280',
  600: '#4b5563',
  700: '#374151',
  800: '#1f2937',
  900: '#111827',
  950: '#030712',
};

/**
 * Defines Mintlify's colour variables. Each holds bare RGB channels, such as `22 163 74`, for use
 * as in `rgb(var(--primary) / 50%)`.
 */
export function createColorVariables(config: DocsConfig, theme: Theme): string {
  const [light, dark] = [
    createPalette(config, theme, 'light'),
    createPalette(config, theme, 'dark'),
  ];
  const colors = {
    primary: config.colors?.primary ?? light.brand,
    'primary-light': config.colors?.light ?? dark.brand,
    'primary-dark': config.colors?.dark ?? light.brand,
    'background-light': light.background,
    'background-dark': dark.background,
    ...Object.fromEntries(Object.entries(GRAYS).map(([shade, gray]) => [`gray-${shade}`, gray])),
  };
  const declarations = Object.entries(colors).map(([name, color = '']) => {
    const { r, g, b } = colord(color).toRgb();
    return `--${name}:${r} ${g} ${b}`;
  });
  return `html{${declarations.join(';')}}\n`;
}
