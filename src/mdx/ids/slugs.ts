import { smarten } from '../typography.js';

const EMOJI =
  /\p{Extended_Pictographic}|\p{Regional_Indicator}|\p{Emoji_Modifier}|\u200d|\ufe0f|\u20e3/gu;

/** Mintlify's id for a heading, a tab or an update, from its text as it is shown. */
export function slugOfShownText(text: string): string {
  return text
    .toLowerCase()
    .trim()
    .replace(/[\s.()!*~-]+/g, '-')
    .replace(/^-|-$/g, '')
    .replace(/[?,;:"[\]{}]/g, '')
    .replace(EMOJI, (symbol) => ('©®™'.includes(symbol) ? symbol : ''));
}

/** Text as Mintlify shows it. Unlike our typography, Mintlify's turns `--` into an em dash. */
export function mintlifyTypography(text: string): string {
  return smarten(text).replace(/(?<!-)--(?!-)/g, '—');
}

/** Mintlify's id from text as it was written. */
export function mintlifySlug(text: string): string {
  return slugOfShownText(mintlifyTypography(text));
}

/** Mintlify's id for an accordion, a view or a field. */
export function asciiSlug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/&/g, ' and ')
    .replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, '$1$3-$2')
    .toLowerCase()
    .replace(/['’]([ts])\b/g, '$1')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
}

/** Hands out the ids of one page, each once. */
export class IdRegistry {
  readonly #taken = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();

  /** Reserves exactly `id`, and returns whether it was free. */
  reserve(id: string): boolean {
    return this.#taken.size < this.#taken.add(id).size;
  }

  /** Reserves `base` or, if that is taken, `base-N`, with N counting up from `firstSuffix`. */
  unique(base: string, firstSuffix: 1 | 2): string {
    let id = base;
    while (!this.reserve(id)) {
      const suffix = this.#nextSuffix.get(base) ?? firstSuffix;
      this.#nextSuffix.set(base, suffix + 1);
      id = `${base}-${suffix}`;
    }
    return id;
  }
}
