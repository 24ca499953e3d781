import type {
  Content,
  Direction,
  Example,
  Field,
  Payload,
  Serialization,
} from '../../shared/api-model.js';
import {
  asObject,
  asText,
  followPointer,
  isObject,
  type JsonObject,
  nonEmpty,
} from '../../shared/json.js';
import type { Reading } from '../entry.js';
import { contentText } from '../request/body.js';
import { bodyKindOf } from '../request/media-type.js';
import { exampleOf } from '../schema/reader.js';
import { sampleOf } from '../schema/sample.js';
import type { Spec } from '../spec/spec.js';

/** The `example` or `examples` of a parameter or a media type. */
export function examplesOf(spec: Spec, holder: JsonObject): Example[] {
  const named = spec.entries(holder.examples).flatMap(([key, example]) => {
    const value = example.value ?? example.dataValue ?? example.externalValue;
    return value === undefined ? [] : [{ name: asText(example.summary) ?? key, value }];
  });
  const { example } = holder;
  if (named.length > 0 || example === undefined) return named;
  return [{ value: (isObject(example) && spec.links.get(example)) || example }];
}

export function serializationOf(holder: JsonObject): Serialization {
  return {
    style: asText(holder.style),
    explode: typeof holder.explode === 'boolean' ? holder.explode : undefined,
    allowReserved: holder.allowReserved === true || undefined,
    contentType: asText(holder.contentType),
  };
}

function fallbackSchema({ spec, settings }: Reading): unknown {
  const { responseFallback } = settings;
  if (responseFallback === undefined) return undefined;
  const schema = followPointer(spec.root, responseFallback);
  if (schema === undefined) {
    spec.warn(spec.root, undefined, {
      message: `api.responseFallback names "${responseFallback}", which is not in this spec.`,
      fix: 'Give the pointer of a schema, such as "#/components/schemas/Result".',
    });
  }
  return schema;
}

export function readContent(
  reading: Reading,
  [mediaType, media]: [string, JsonObject],
  direction: Direction,
): Content {
  const { spec, schemas, settings } = reading;
  const isEmpty = Object.keys(asObject(media.schema)).length === 0;
  const node = isEmpty && direction === 'response' ? fallbackSchema(reading) : media.schema;
  const schema = schemas.merge(node);
  const value = isObject(node) ? { ...schemas.value(schema), example: undefined } : undefined;
  const kind = bodyKindOf(mediaType, value?.kind);
  const examples = examplesOf(spec, media);
  const given = exampleOf(schema);
  if (examples.length === 0 && given !== undefined) examples.push({ value: given });
  if (examples.length === 0 && value && kind !== 'file') {
    const includesOptional = direction !== 'request' || settings.sendsOptional;
    examples.push({ value: sampleOf(schema, { direction, includesOptional }), isGenerated: true });
  }
  if (kind === 'json') {
    const type = { mediaType, value, examples };
    for (const example of examples)
      example.value = contentText(type, example.value).json ?? example.value;
  }
  const encoding = spec.entries(media.encoding).map(([name, one]) => [name, serializationOf(one)]);
  const fields = kind === 'multipart' && value?.shape ? schemas.shape(value.shape).fields : [];
  const files = fields.filter((field) => (field.items ?? field).kind === 'file' && !field.isBase64);
  return {
    mediaType,
    value,
    examples,
    encoding: encoding.length > 0 ? Object.fromEntries(encoding) : undefined,
    files: nonEmpty(files.map(({ name }) => name)),
  };
}

/** Reads a parameter or a header. Its schema is under `schema`, or else under `content`. */
export function readField({ spec, schemas }: Reading, name: string, holder: JsonObject): Field {
  const media = spec.entries(holder.content)[0]?.[1];
  const value = schemas.value(schemas.merge(holder.schema ?? media?.schema), holder);
  const [example] = [...examplesOf(spec, holder), ...examplesOf(spec, media ?? {})];
  return {
    name,
    required: holder.required === true || undefined,
    ...value,
    example: example?.value ?? value.example,
  };
}

/** A request body or a response. */
export function readPayload(reading: Reading, node: JsonObject, direction: Direction): Payload {
  const { spec } = reading;
  return {
    description: asText(node.description),
    required: node.required === true || undefined,
    contents: Object.entries(asObject(node.content)).map(([mediaType, media]) =>
      readContent(reading, [mediaType, spec.resolve(media) ?? {}], direction),
    ),
    headers: nonEmpty(
      spec.entries(node.headers).map(([name, one]) => readField(reading, name, one)),
    ),
  };
}
