// Runs in the browser too, on the 404 page.
import { decodeLeniently, isExternal } from '../../shared/urls.js';

export interface Parameter {
  /** Undefined for a bare `*`. */
  name?: string;
  /**
   * `segment` matches one path segment, and is written `:name`. `segments` matches zero or more
   * segments together with the slash before them, and is written `/:name*` or `/*`. `rest` matches
   * any text, as in `item-*`.
   */
  kind: 'segment' | 'segments' | 'rest';
}

export type SourceToken = string | Parameter;

/** Text, or the index of one of the source's parameters. */
export type DestinationToken = string | number;

const RE_SOURCE_PARAMETER = /:([A-Za-z_]\w*)(\*|\+|\(\.[*+]\))?|\*+|\(\.\*\)/g;
const RE_DESTINATION_PARAMETER = /:([A-Za-z_]\w*)[*+]?|\*+/g;

/** With one leading slash, and no doubled or trailing one. */
export function normalizePath(path: string): string {
  return `/${path.split('/').filter(Boolean).join('/')}`;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function parseSource(written: string): SourceToken[] {
  const source = normalizePath(written);
  const tokens: SourceToken[] = [];
  let position = 0;
  for (const match of source.matchAll(RE_SOURCE_PARAMETER)) {
    const [whole, name, modifier] = match;
    const before = source.slice(position, match.index);
    position = match.index + whole.length;
    const fillsSegment = before.endsWith('/') && (source[position] ?? '/') === '/';
    if (name && !modifier) tokens.push(decodeLeniently(before), { name, kind: 'segment' });
    else if (fillsSegment && !modifier?.includes('+')) {
      tokens.push(decodeLeniently(before.slice(0, -1)), { name, kind: 'segments' });
    } else tokens.push(decodeLeniently(before), { name, kind: 'rest' });
  }
  return [...tokens, decodeLeniently(source.slice(position))].filter(Boolean);
}

export function parametersOf(source: SourceToken[]): Parameter[] {
  return source.filter((token) => typeof token !== 'string');
}

/**
 * Splits a destination into text and parameters. A `:name` that the source does not capture stays
 * text, as in `/wiki/Help:Links`.
 */
export function parseDestination(written: string, source: SourceToken[]): DestinationToken[] {
  const destination = isExternal(written) ? written : `/${written.replace(/^\.?[/\\]+/, '')}`;
  const parameters = parametersOf(source);
  const wildcards = parameters.filter(({ kind }) => kind !== 'segment');
  const tokens: DestinationToken[] = [];
  let position = 0;
  for (const match of destination.matchAll(RE_DESTINATION_PARAMETER)) {
    const [whole, name] = match;
    const named = name ? parameters.find((parameter) => parameter.name === name) : undefined;
    const parameter = named ?? (!name || name === 'splat' ? wildcards.shift() : undefined);
    if (!parameter) continue;
    tokens.push(destination.slice(position, match.index), parameters.indexOf(parameter));
    position = match.index + whole.length;
  }
  return [...tokens, destination.slice(position)].filter((token) => token !== '');
}

/**
 * Makes a function that matches a normalized path against a source. It returns the values of the
 * parameters, or undefined if the path does not match.
 */
export function compileSource(source: SourceToken[]): (path: string) => string[] | undefined {
  const groups = { segment: '([^/]+)', segments: '(?:/(.*))?', rest: '(.*)' };
  const parts = source.map((token) =>
    typeof token === 'string' ? escapeRegExp(token) : groups[token.kind],
  );
  const expression = new RegExp(`^${parts.join('')}$`, 's');
  return (path) =>
    expression
      .exec(path)
      ?.slice(1)
      .map((value: string | undefined) => value ?? '');
}

export function fillDestination(destination: DestinationToken[], values: string[]): string {
  let filled = '';
  destination.forEach((token, position) => {
    const text = typeof token === 'string' ? token : (values[token] ?? '');
    const endsSegment = /^(?:[/?#]|$)/.test(String(destination[position + 1] ?? ''));
    // When `rest` is empty, `/b/:rest*` gives `/b`, not `/b/`.
    filled = text === '' && endsSegment ? filled.replace(/\/$/, '') : filled + text;
  });
  // A value must not turn a path into `//another.site`.
  return isExternal(String(destination[0])) ? filled : filled.replace(/^[/\\]*/, '/');
}
