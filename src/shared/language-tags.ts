import { own } from './json.js';

/** Codes that Mintlify takes, and that mean something else or nothing in BCP 47. */
const ALIASES: Record<string, string> = { cn: 'zh-Hans', jp: 'ja', 'ja-jp': 'ja-JP' };

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];

/** The BCP 47 tag for a language of docs.json. Undefined when it names none, as "English" does. */
export function languageTag(language: string): string | undefined {
  const written = own(ALIASES, language.toLowerCase()) ?? language.replaceAll('_', '-');
  if (!/^[a-z]{2,3}(?:-|$)/i.test(written)) return undefined;
  try {
    return Intl.getCanonicalLocales(written)[0];
  } catch {
    return undefined;
  }
}

export function directionOf(tag: string): 'ltr' | 'rtl' {
  const { script = '' } = new Intl.Locale(tag).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr';
}
