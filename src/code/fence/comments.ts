// A fence may be in any language, or in none, so comments are recognised by their delimiters alone.

const OPENER = String.raw`\{\s*/\*|/\*+|<!--|/{2,}|\{\{!-{0,2}|\{[#-]|<%?#|\(\*|@\*|--\[\[|#+|--+|(?<=^|\s)(?:;+|%+|::|\*>?|[Rr][Ee][Mm]|['"!])`;
const CLOSER = String.raw`\*/(?:\s*\})?|-->|-{0,2}\}\}|[#-]\}|[%#]>|\*[)@]|\]\]`;

const RE_OPENER_AT_END = new RegExp(`(?:${OPENER})$`);
const RE_ONLY_CLOSER = new RegExp(`^(?:${CLOSER})?$`);
const RE_STRING_OR_OPENER =
  /"(?:[^"\\]|\\.)*(?:"|$)|(?<![\w<&])'(?:[^'\\]|\\.)*(?:'|$)|`[^`]*(?:`|$)|(\/[/*]|<!--|\(\*|\{[#-]|(?<=^|\s)(?:#|--|;|%|\*))/g;

/**
 * Only this many trailing characters are searched for a comment opener, to stay fast on long lines.
 * No opener is longer.
 */
const OPENER_WINDOW = 16;

export function endsComment(text: string): boolean {
  return RE_ONLY_CLOSER.test(text.trim());
}

/** If `text` ends with a comment opener, returns the code before it: `a(); //` gives `a();`. */
export function beforeOpener(text: string): string | undefined {
  const trimmed = text.trimEnd();
  const opener = RE_OPENER_AT_END.exec(trimmed.slice(-OPENER_WINDOW))?.[0];
  return opener === undefined ? undefined : trimmed.slice(0, -opener.length).trimEnd();
}

/** Whether `text` holds a comment opener outside its string literals. */
export function isInComment(text: string): boolean {
  return [...text.matchAll(RE_STRING_OR_OPENER)].some((match) => match[1] !== undefined);
}

/** The text of a comment that is alone on its line. */
export function wholeLineComment(line: string): string | undefined {
  return RE_WHOLE_LINE.exec(line.trim())?.[1];
}

const RE_WHOLE_LINE = new RegExp(String.raw`^(?:${OPENER}) {0,8}(\S.{0,80}?) {0,8}(?:${CLOSER})?$`);
