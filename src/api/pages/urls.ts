import type { DialectRules } from '../../project/dialect.js';
import { asText } from '../../shared/json.js';
import type { Entry } from '../entry.js';

/** Turns an operation's tag or summary into a URL segment, the way Mintlify does. */
function segmentOf(text: string): string {
  return text
    .replace(/ |\{.*?\}/g, '-')
    .replace(/^-|-$/g, '')
    .replace(/[{}(),.'\n/]/g, '')
    .replaceAll('--', '-')
    .toLowerCase();
}

export function dashed(text: string): string {
  return (
    text
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? ''
  );
}

function bySummary({ kind, method, key, title, tag }: Entry): string[] {
  const fallback = kind === 'http' ? `${method.toLowerCase()}-${segmentOf(key)}` : segmentOf(key);
  return [segmentOf(tag ?? ''), segmentOf(title ?? '') || fallback || 'channel'];
}

function byOperationId({ kind, method, key, node }: Entry): string[] {
  const id = dashed(asText(node.operationId)?.replace(/[A-Z]/g, '-$&') ?? '');
  const name = key.replace(/[{}]/g, '');
  return [id || dashed(kind === 'channel' ? name : `${method} ${name}`) || 'channel'];
}

function isNamed(segment: string): boolean {
  return !/^\.*$/.test(segment);
}

/**
 * Makes an id safe to publish. It drops characters that would end a URL's path (`?`, `#`), that the
 * router would read as a pattern (`:`, `*`), or that a file name cannot hold.
 */
export function safeId(id: string): string {
  return id
    .split('/')
    .map((segment) => segment.replace(/[?#%\\:*"<>|\p{Cc}]/gu, '').slice(0, 120))
    .filter(isNamed)
    .join('/');
}

/**
 * The path that a browser requests when it follows the link that Mintlify or Tangly gave a page.
 * Undefined when `safeId` gives the same path, or when the path holds `%`, `\` or a control
 * character.
 */
export function formerPathOf(id: string): string | undefined {
  const segments = id.replace(/[?#].*/s, '').split('/');
  const requested = segments.filter(isNamed).join('/');
  return requested === safeId(id) || /[%\\\p{Cc}]/u.test(requested) ? undefined : `/${requested}`;
}

/** The URL path that Mintlify or Tangly gives a generated page, without the leading slash. */
export function platformId(entry: Entry, directory: string, rules: DialectRules): string {
  const segments = (rules.apiUrls === 'operation-id' ? byOperationId : bySummary)(entry);
  return [directory, ...segments].join('/');
}
