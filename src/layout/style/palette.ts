import type { DocsConfig } from '../../project/config/schema.js';
import { contrast, filled, isDark, paint, readable, translucent } from '../../shared/color.js';
import type { Mode, Theme } from './themes.js';

const STATUS_COLORS = {
  blue: { light: '#1d5fd1', dark: '#7db4ff' },
  green: { light: '#15723a', dark: '#5fd68a' },
  yellow: { light: '#855c00', dark: '#f0c552' },
  orange: { light: '#ad4509', dark: '#fba564' },
  red: { light: '#bf2222', dark: '#ff9090' },
  purple: { light: '#7236d1', dark: '#c4a4ff' },
};

/** A setting that is one value, or one for each mode. */
export type ModeSetting = string | Partial<Record<Mode, string>> | undefined;

function inMode(setting: ModeSetting, mode: Mode): string | undefined {
  return typeof setting === 'string' ? setting : setting?.[mode];
}

/** A setting's value for `mode`, or its value for the other mode if it has only that. */
export function inEitherMode(setting: ModeSetting, mode: Mode): string | undefined {
  return inMode(setting, mode) ?? inMode(setting, mode === 'light' ? 'dark' : 'light');
}

function anchorTokens(config: DocsConfig, accent: string): Record<string, string> {
  const anchors = config.colors?.anchors ?? accent;
  const { from, to } = typeof anchors === 'string' ? { from: anchors, to: anchors } : anchors;
  return {
    anchor: `linear-gradient(135deg, ${from}, ${to})`,
    'on-anchor': filled(paint(from, to, 0.5)).text,
  };
}

/**
 * The colour tokens for one mode. Text colours are adjusted to stay readable on every surface,
 * whatever colours docs.json sets.
 */
export function createPalette(
  config: DocsConfig,
  theme: Theme,
  mode: Mode,
): Record<string, string> {
  const { colors = {} } = config;
  const chosenPaper = inMode(config.background?.color, mode) ?? inMode(colors.background, mode);
  const paper = paint(theme[mode].paper, chosenPaper ?? theme[mode].paper);
  // A site may set a dark background for its light mode, so the background decides the tone.
  const tone: Mode = isDark(paper) ? 'dark' : 'light';
  const { ink } = theme[tone];
  const brand =
    (tone === 'dark' ? colors.light : undefined) ?? colors.primary ?? theme[tone].accent;

  // Text has the least contrast on a tinted label inside a tinted box, so colours are made readable
  // against that background.
  const onTint = (color: string): string => readable(color, paint(paper, ink, 0.11));
  const tint = tone === 'dark' ? onTint(brand) : brand;
  const tintOpacity = contrast(paint(paper, tint), paper) > 8 ? 0.07 : 0.1;
  const surface = paint(paper, ink, 0.06);
  const accent = readable(readable(brand, surface), paint(surface, tint, tintOpacity));

  const buttonColor = colors.dark ?? colors.primary;
  const least = tone === 'dark' ? 1.6 : 1.25;
  const standsOut = buttonColor && contrast(paint(paper, buttonColor), paper) >= least;
  const button = filled(theme.isMonochrome ? ink : standsOut ? buttonColor : accent);

  return {
    background: paper,
    surface: translucent(ink, tone === 'dark' ? 0.045 : 0.032),
    'surface-hover': translucent(ink, tone === 'dark' ? 0.07 : 0.05),
    'surface-raised': tone === 'dark' ? surface : paint(paper, '#ffffff', 0.6),
    border: translucent(ink, 0.1),
    'border-strong': translucent(ink, 0.2),
    text: onTint(paint(paper, ink, 0.8)),
    'text-strong': onTint(ink),
    'text-muted': onTint(paint(paper, ink, 0.62)),
    brand,
    accent,
    'accent-soft': translucent(tint, tintOpacity),
    'on-accent': tone === 'dark' ? '#0b0d10' : '#ffffff',
    button: button.fill,
    'on-button': button.text,
    ...anchorTokens(config, button.fill),
    ...Object.fromEntries(
      Object.entries(STATUS_COLORS).map(([name, shades]) => [name, onTint(shades[tone])]),
    ),
  };
}
