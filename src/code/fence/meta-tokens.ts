export interface MetaToken {
  /** Set for `key=value`. */
  key?: string;
  /** Without its delimiters. */
  value: string;
  /** The opening quote, brace or bracket, if the value had one. */
  delimiter?: string;
  /** As written. */
  raw: string;
}

const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '`': '`', '{': '}', '[': ']' };
const RE_KEY = /([A-Za-z][\w-]*)(\s*)=(\s*)/y;
const RE_WORD = /\S*/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function closerIndex(text: string, start: number): number {
  const opener = text.charAt(start);
  const closer = CLOSERS[opener];
  let depth = 0;
  for (let index = start + 1; closer && index < text.length; index += 1) {
    const character = text[index];
    if (character === '\\' && text[index + 1] === closer) index += 1;
    else if (character === closer && depth-- === 0) return index;
    else if (character === opener) depth += 1;
  }
  return -1;
}

function readValue(text: string, start: number): Omit<MetaToken, 'raw'> & { end: number } {
  const close = closerIndex(text, start);
  // A quote or bracket is a delimiter only if it closes at the end of a word, so `[id].tsx` and
  // `'tis` are plain words.
  if (close !== -1 && /^[\s,{[]?$/.test(text.charAt(close + 1))) {
    const delimiter = text.charAt(start);
    const value = text.slice(start + 1, close).replaceAll(`\\${text[close]}`, text.charAt(close));
    return { value, delimiter, end: close + (text[close + 1] === ',' ? 2 : 1) };
  }
  const value = matchAt(RE_WORD, text, start)?.[0] ?? '';
  return { value, end: start + value.length };
}

/** Splits what follows a fence's language into words and `key=value` pairs. */
export function tokenizeMeta(text: string): MetaToken[] {
  const tokens: MetaToken[] = [];
  let index = 0;
  while (index < text.length) {
    if (/\s/.test(text.charAt(index))) {
      index += 1;
      continue;
    }
    const pair = matchAt(RE_KEY, text, index);
    const valueStart = index + (pair?.[0].length ?? 0);
    // `title = "x"` is a pair, but `a = b` is three words of a title.
    const isSpaced = Boolean(pair?.[2] || pair?.[3]);
    const key = isSpaced && !(text.charAt(valueStart) in CLOSERS) ? undefined : pair?.[1];
    const { end, ...value } = readValue(text, key === undefined ? index : valueStart);
    tokens.push({ key, ...value, raw: text.slice(index, end) });
    index = end;
  }
  return tokens;
}
