// Runs in the browser too, on the 404 page.
import { decodeLeniently, splitUrl } from '../../shared/urls.js';
import { normalizePath } from './pattern.js';

/** The decoded path of an address within the site. */
export function pathOf(href: string): string {
  return normalizePath(decodeLeniently(splitUrl(href).path));
}

/**
 * Appends the request's query to a destination. The request's fragment is kept too, unless the
 * destination has its own.
 */
export function carryOver(
  destination: string,
  request: { query: string; fragment: string },
): string {
  const { path, query, fragment } = splitUrl(destination);
  const joined = [query.slice(1), request.query.slice(1)].filter(Boolean).join('&');
  return path + (joined && `?${joined}`) + (fragment || request.fragment);
}

/** Percent-encodes the characters that a URL cannot contain, and keeps existing escapes. */
export function encodeHref(href: string): string {
  return href.replace(/%(?![\dA-F]{2})|[^\w\-.~:/?#[\]@!$&'()*+,;=%]/giu, (character) =>
    encodeURIComponent(character.replace(/\p{Cs}/u, '\uFFFD')),
  );
}
