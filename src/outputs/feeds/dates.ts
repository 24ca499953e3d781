const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = String.raw`(?<name>${MONTHS.join('|')})[a-z]*\.?`;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?<year>\d{4})`;

/**
 * The date formats that are recognized. `Date.parse` is not used, because it depends on the time
 * zone and reads "v2.10" as a date.
 */
const FORMATS = [
  String.raw`\b${YEAR}[-/](?<month>\d{1,2})[-/]${DAY}`,
  String.raw`${YEAR}\s*[年년]\s*(?<month>\d{1,2})\s*[月월](?:\s*${DAY})?`,
  String.raw`\b${MONTH} ${DAY}(?: ?[-–] ?(?:[a-z]+ )?\d{1,2})?,? ${YEAR}`,
  String.raw`\b(?:${DAY} )?${MONTH},? ${YEAR}`,
].map((format) => new RegExp(format, 'i'));

/** Finds a date in a text, and returns it in the format that RSS uses. */
export function findDate(text: string): string | undefined {
  for (const format of FORMATS) {
    const { year, month, name = '', day = '1' } = format.exec(text)?.groups ?? {};
    if (!year) continue;
    const monthIndex = month ? Number(month) - 1 : MONTHS.indexOf(name.toLowerCase());
    const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
    if (date.getUTCMonth() === monthIndex) return date.toUTCString();
  }
  return undefined;
}
