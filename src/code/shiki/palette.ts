import { isDark, paint } from '../../shared/color.js';
import { isHexColor, liftContrast } from './contrast.js';
import type { Mode, ThemePair } from './themes.js';

export interface TokenStyle {
  /** Empty for the themes' plain text. */
  className: string;
  /** What has no class: a colour of an ANSI sample, or a style from a transformer. */
  style: string;
}

const MODES = ['light', 'dark'] as const;
const ROOTS = { light: ":root:not([data-theme='dark'])", dark: ":root[data-theme='dark']" };
const FONT_STYLES = {
  i: 'font-style:italic',
  b: 'font-weight:bold',
  u: 'text-decoration:underline',
  s: 'text-decoration:line-through',
  x: 'text-decoration:underline line-through',
};
const HUES = ['red', 'green', 'yellow', 'blue'] as const;
/** Errors and marks take their colours from the theme's background, not from the colour mode. */
const HUE_VALUES = {
  light: { red: '#bf2222', green: '#15723a', yellow: '#855c00', blue: '#1d5fd1' },
  dark: { red: '#ff9f9f', green: '#5fd68a', yellow: '#f0c552', blue: '#8cbcff' },
};

/** Sets lines back without fading them below AA. */
const GREYED = 'opacity:1;color:var(--spearmint-code-muted)';

/** The default dark theme's own grey is a slab on a darker page, or one in a brand's colour. */
export const PAGE_TINTED_BACKGROUND = `\n:where(${ROOTS.dark}){--spearmint-code-background:color-mix(in srgb,#fff 3%,var(--spearmint-background))}`;

const RE_DECLARATION = /^--shiki-(light|dark)(?:-([a-z-]+))?:(.*)$/;
const RE_SAFE_COLOR = /^[\w#(),.%\s-]+$/;

function colorsOf(theme: ThemePair[Mode]): { text: string; background: string; tokens: string[] } {
  const resolve = (color: string): string => {
    const value = theme.colorReplacements?.[color.toLowerCase()] ?? color;
    return RE_SAFE_COLOR.test(value) ? value.toLowerCase() : 'inherit';
  };
  const tokens = theme.settings.flatMap(({ settings }) => settings?.foreground ?? []).map(resolve);
  return { text: resolve(theme.fg), background: resolve(theme.bg), tokens: [...new Set(tokens)] };
}

/**
 * Names each colour by its place in its theme: `l3` in the light one, `d5` in the dark one. The
 * classes and their CSS thus follow from the themes alone, whichever pages were compiled.
 */
export class Palette {
  readonly #colors: Record<Mode, ReturnType<typeof colorsOf>>;
  readonly #ensureContrast: boolean;
  readonly #styles = new Map<string, TokenStyle>();

  constructor(themes: ThemePair, ensureContrast: boolean) {
    this.#colors = { light: colorsOf(themes.light), dark: colorsOf(themes.dark) };
    this.#ensureContrast = ensureContrast;
  }

  /** Converts the inline style that Shiki gives a token of two themes. */
  styleOf(inline: string): TokenStyle {
    let result = this.#styles.get(inline);
    if (!result) {
      const parts = inline.split(';').map((declaration) => this.#convert(declaration));
      const className = parts.flatMap((part) => part.className ?? []).join(' ');
      result = { className, style: parts.flatMap((part) => part.style || []).join(';') };
      this.#styles.set(inline, result);
    }
    return result;
  }

  get css(): string {
    return MODES.flatMap((mode) => this.#rules(mode)).join('\n');
  }

  #convert(declaration: string): Partial<TokenStyle> {
    const [, modeName, property, value = ''] = RE_DECLARATION.exec(declaration) ?? [];
    if (modeName === undefined) return { style: declaration };
    const mode = modeName as Mode;
    const { text, tokens } = this.#colors[mode];
    if (value === 'inherit' || (!property && value.toLowerCase() === text)) return {};
    if (property) {
      const letter = Object.entries(FONT_STYLES).find(([, css]) => css === `${property}:${value}`);
      return letter ? { className: mode.charAt(0) + letter[0] } : { style: declaration };
    }
    const index = tokens.indexOf(value.toLowerCase());
    if (index === -1) return { style: `--shiki-${mode}:${this.#readable(value, mode)}` };
    return { className: mode.charAt(0) + index };
  }

  #readable(color: string, mode: Mode): string {
    return this.#ensureContrast ? liftContrast(color, this.#colors[mode].background) : color;
  }

  #rules(mode: Mode): string[] {
    const { text, background, tokens } = this.#colors[mode];
    const isOnDark = isHexColor(background)
      ? isDark(paint('#ffffff', background))
      : mode === 'dark';
    const scheme = isOnDark ? 'dark' : 'light';
    const variables = {
      scheme,
      background,
      text: this.#readable(text, mode),
      // The theme's own text colour may have no contrast to spare.
      muted: liftContrast(scheme === 'dark' ? '#9ba3ae' : '#5b636e', background),
      ...Object.fromEntries(
        HUES.map((hue) => [hue, liftContrast(HUE_VALUES[scheme][hue], background)]),
      ),
    };
    const declarations = Object.entries(variables).map(
      ([name, value]) => `--spearmint-code-${name}:${value}`,
    );
    const scope = `${ROOTS[mode]} [data-code-block]`;
    const prefix = `${scope} .${mode.charAt(0)}`;
    const unfocused = `${scope} .code-focus:not(:hover,:focus-within) .line:not(.line-focus)`;
    return [
      // With no specificity, so that a site's own values win wherever its CSS is loaded.
      `:where(${ROOTS[mode]}){${declarations.join(';')}}`,
      ...tokens.map((color, index) => `${prefix}${index}{color:${this.#readable(color, mode)}}`),
      ...Object.entries(FONT_STYLES).map(([letter, css]) => `${prefix}${letter}{${css}}`),
      `${scope} [style*='--shiki-${mode}:']{color:var(--shiki-${mode})}`,
      `${scope} [style*='--shiki-${mode}-bg:']{background:var(--shiki-${mode}-bg)}`,
      ...(this.#ensureContrast ? [`${unfocused},${unfocused} *{${GREYED}}`] : []),
    ];
  }
}
