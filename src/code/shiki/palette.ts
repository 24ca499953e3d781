import { isDark, paint, WHITE } from '../../shared/color.js';
import { isHexColor, liftContrast } from './contrast.js';
import type { Mode, ThemePair } from './themes.js';

export interface TokenStyle {
  /** Empty for the themes' plain text. */
  className: string;
  /** Inline CSS for styles that have no class, such as an ANSI colour or a transformer's style. */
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
/**
 * The colours of errors and marks. The set is chosen by whether the code theme's background is
 * light or dark, which may differ from the site's colour mode.
 */
const HUE_VALUES = {
  light: { red: '#bf2222', green: '#15723a', yellow: '#855c00', blue: '#1d5fd1' },
  dark: { red: '#ff9f9f', green: '#5fd68a', yellow: '#f0c552', blue: '#8cbcff' },
};

/** Dims unfocused lines with a muted colour, since lower opacity would fail WCAG AA contrast. */
const GREYED = 'opacity:1;color:var(--spearmint-code-muted)';

/**
 * Derives the dark code background from the page's. The default dark theme's own grey clashes with
 * a page that is darker or tinted in a brand colour.
 */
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
 * Gives each colour a class named after its index in the theme, such as `l3` in the light theme or
 * `d5` in the dark theme. The classes and their CSS therefore depend only on the themes, and not on
 * which pages were compiled.
 */
export class Palette {
  readonly #colors: Record<Mode, ReturnType<typeof colorsOf>>;
  readonly #ensureContrast: boolean;
  readonly #styles = new Map<string, TokenStyle>();

  constructor(themes: ThemePair, ensureContrast: boolean) {
    this.#colors = { light: colorsOf(themes.light), dark: colorsOf(themes.dark) };
    this.#ensureContrast = ensureContrast;
  }

  /** Converts the inline style that Shiki gives a token, with both themes' colours, to classes. */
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
    const isOnDark = isHexColor(background) ? isDark(paint(WHITE, background)) : mode === 'dark';
    const scheme = isOnDark ? 'dark' : 'light';
    const variables = {
      scheme,
      background,
      text: this.#readable(text, mode),
      // A fixed grey is used, because fading the theme's text colour could leave too little
      // contrast.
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
      // `:where` has no specificity, so a site's own values win whatever order the CSS loads in.
      `:where(${ROOTS[mode]}){${declarations.join(';')}}`,
      ...tokens.map((color, index) => `${prefix}${index}{color:${this.#readable(color, mode)}}`),
      ...Object.entries(FONT_STYLES).map(([letter, css]) => `${prefix}${letter}{${css}}`),
      `${scope} [style*='--shiki-${mode}:']{color:var(--shiki-${mode})}`,
      `${scope} [style*='--shiki-${mode}-bg:']{background:var(--shiki-${mode}-bg)}`,
      ...(this.#ensureContrast ? [`${unfocused},${unfocused} *{${GREYED}}`] : []),
    ];
  }
}
