import { languageTag } from '../../shared/language-tags.js';

function localeOf(code: string): string | undefined {
  return Intl.DateTimeFormat.supportedLocalesOf(languageTag(code) ?? [])[0];
}

/** A language's name in that language. A label that is no language code stays as it is. */
export function languageName(code: string): string {
  const locale = localeOf(code);
  if (!locale) return code;
  const name = new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? code;
  return name.charAt(0).toLocaleUpperCase(locale) + name.slice(1);
}

const dateFormats = new Map<string, Intl.DateTimeFormat>();

export function formatDate(date: Date, code = 'en'): string {
  const format =
    dateFormats.get(code) ??
    new Intl.DateTimeFormat(localeOf(code) ?? 'en', { dateStyle: 'long', timeZone: 'UTC' });
  dateFormats.set(code, format);
  return format.format(date);
}
