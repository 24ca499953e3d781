import type { Content } from '../../shared/api-model.js';
import { asObject, isObject, own, textOf } from '../../shared/json.js';
import { bodyKindOf } from './media-type.js';
import { formPairs, joinPairs } from './serialize.js';
import { toXml } from './xml.js';

/** A file that the reader picked in the playground, or just a file name in a code sample. */
export type Upload = File | { name: string };

export type Part = { name: string; contentType?: string } & ({ text: string } | { file: Upload });

export type RequestBody =
  /** When `text` is JSON, `json` is the same content as a value. */
  | { kind: 'text'; text: string; json?: unknown }
  | { kind: 'multipart'; parts: Part[] }
  | { kind: 'file'; file: Upload };

/** A body that is already text, such as one that the reader typed. It is sent unchanged. */
export class RawText {
  constructor(readonly text: string) {}
}

function uploadOf(value: unknown): Upload {
  if (value instanceof File) return value;
  return { name: typeof value === 'string' && /^\w[\w.-]*\.\w+$/.test(value) ? value : 'file.bin' };
}

function partsOf(content: Content<unknown>, fields: unknown): Part[] {
  return Object.entries(asObject(fields)).flatMap(([name, value]) => {
    const declared = own(content.encoding, name)?.contentType?.split(',')[0]?.trim();
    const contentType = declared?.includes('*') ? undefined : declared;
    const items =
      contentType?.includes('json') && !content.files?.includes(name) ? [value] : [value].flat();
    return items.flatMap((item): Part[] => {
      if (item === undefined || item === null) return [];
      const isFile = item instanceof File || content.files?.includes(name);
      return [isFile ? { name, contentType, file: uploadOf(item) } : { name, text: textOf(item) }];
    });
  });
}

/** Authors often give a JSON example as a string. */
function parsedIfJson(content: Content<unknown>, value: unknown): unknown {
  if (typeof value !== 'string' || content.value?.kind === 'string' || !/^\s*[{[]/.test(value)) {
    return value;
  }
  try {
    return JSON.parse(value);
  } catch {
    return new RawText(value);
  }
}

/** Serializes a value in the content's media type. */
export function contentText(
  content: Content<unknown>,
  given: unknown,
): { text: string; json?: unknown } {
  const { mediaType, value: schema, encoding } = content;
  const kind = bodyKindOf(mediaType, schema?.kind);
  const value = kind === 'json' ? parsedIfJson(content, given) : given;
  if (value instanceof RawText) return { text: value.text };
  if (kind === 'json') return { text: JSON.stringify(value, null, 2), json: value };
  if (typeof value === 'string') return { text: value };
  if (kind === 'form') {
    const fields = Object.entries(asObject(value)).filter(([, field]) => field !== undefined);
    const pairs = fields.flatMap(([name, field]) => formPairs(name, field, own(encoding, name)));
    return { text: joinPairs(pairs) };
  }
  if (/nd-?json|jsonl/.test(mediaType)) {
    return {
      text: [value]
        .flat()
        .map((line) => JSON.stringify(line))
        .join('\n'),
    };
  }
  if (!/[/+]xml/.test(mediaType)) return { text: textOf(value, 2) };
  const name = schema?.type ?? 'root';
  return { text: isObject(value) ? toXml(name, value) : toXml('items', { [name]: value }) };
}

export function buildBody(content: Content<unknown>, value: unknown): RequestBody {
  const kind = bodyKindOf(content.mediaType, content.value?.kind);
  if (kind === 'file') return { kind, file: uploadOf(value) };
  if (kind === 'multipart') return { kind, parts: partsOf(content, value) };
  return { kind: 'text', ...contentText(content, value) };
}
