// Serializes parameter values as OpenAPI's `style` and `explode` keywords describe.
import type { Serialization } from '../../shared/api-model.js';
import { isObject, own, textOf } from '../../shared/json.js';
import { encode, encodeLoosely } from './url.js';

export type Pair = [name: string, value: string];

const DELIMITERS = { spaceDelimited: '%20', pipeDelimited: '%7C', tabDelimited: '%09' };

function scalar(value: unknown): string {
  return value === null ? '' : textOf(value);
}

function membersOf(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, member]) => member !== undefined);
}

/** The items of a list, or the keys and values of an object. */
function piecesOf(value: unknown, explode: boolean, escape: (text: string) => string): string[] {
  if (!isObject(value)) return [value].flat().map((item) => escape(scalar(item)));
  return membersOf(value).flatMap(([key, member]) => {
    const pair = [escape(key), escape(scalar(member))];
    return explode ? pair.join('=') : pair;
  });
}

function deepPairs(name: string, value: unknown): Pair[] {
  if (typeof value !== 'object' || value === null) return [[name, scalar(value)]];
  return membersOf(value).flatMap(([key, member]) => deepPairs(`${name}[${key}]`, member));
}

/** A query parameter or a form field, encoded. */
export function formPairs(name: string, value: unknown, how: Serialization = {}): Pair[] {
  const { style = 'form', explode = style === 'form', allowReserved, contentType } = how;
  const escape = allowReserved ? encodeLoosely : encode;
  const encoded = ([key, text]: Pair): Pair => [encode(key), escape(text)];
  if (contentType) return [encoded([name, scalar(value)])];
  if (style === 'deepObject') return deepPairs(name, value).map(encoded);
  if (explode && isObject(value)) {
    return membersOf(value).flatMap(([key, member]) =>
      [member].flat().map((item) => encoded([key, scalar(item)])),
    );
  }
  const pieces = piecesOf(value, false, escape);
  if (explode || pieces.length === 0) return pieces.map((piece) => [encode(name), piece]);
  return [[encode(name), pieces.join(own(DELIMITERS, style) ?? ',')]];
}

/** What replaces `{name}` in a path, encoded. */
export function pathText(name: string, value: unknown, how: Serialization): string {
  const { style, explode = false, contentType } = how;
  if (contentType) return encode(scalar(value));
  const pieces = piecesOf(value, explode, encode);
  if (style === 'label') return `.${pieces.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return pieces.join(own(DELIMITERS, style ?? '') ?? ',');
  const prefix = explode && isObject(value) ? ';' : `;${encode(name)}=`;
  return prefix + pieces.join(explode ? prefix : ',');
}

export function headerText(value: unknown, how: Serialization): string {
  if (how.contentType) return scalar(value);
  return piecesOf(value, how.explode ?? false, (text) => text).join(',');
}

export function joinPairs(pairs: Pair[], separator = '&'): string {
  return pairs.map((pair) => pair.join('=')).join(separator);
}
