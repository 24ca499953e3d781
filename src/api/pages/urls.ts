import type { DialectRules } from '../../project/dialect.js';
import { asText } from '../../shared/json.js';
import type { Entry } from '../entry.js';

/** Mintlify's rule for a tag or a summary. */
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

/** Drops what would end a URL's path, read as a route pattern or be refused in a file's name. */
export function safeId(id: string): string {
  return id
    .split('/')
    .map((segment) => segment.replace(/[?#%\\:*"<>|\p{Cc}]/gu, '').slice(0, 120))
    .filter(isNamed)
    .join('/');
}

/** What a browser asks for when it follows the platform's link, if that is not `safeId`'s path. */
export function formerPathOf(id: string): string | undefined {
  const segments = id.replace(/[?#].*/s, '').split('/');
  const requested = segments.filter(isNamed).join('/');
  return requested === safeId(id) || /[%\\\p{Cc}]/u.test(requested) ? undefined : `/${requested}`;
}

/** The URL path that the dialect's platform gives a generated page, without the first slash. */
export function platformId(entry: Entry, directory: string, rules: DialectRules): string {
  const segments = (rules.apiUrls === 'operation-id' ? byOperationId : bySummary)(entry);
  return [directory, ...segments].join('/');
}
