import type { Direction } from '../../shared/api-model.js';
import { asObject, asText, isObject, type JsonObject } from '../../shared/json.js';
import { boundOf } from './limits.js';
import { MergedSchema } from './merge.js';
import { exampleOf } from './reader.js';

const MAX_DEPTH = 6;
/**
 * Limits a sample's size, which grows exponentially with depth when schemas refer to each other.
 */
const MAX_VALUES = 150;

const FORMATS = new Map([
  ['date-time', '2025-01-15T09:30:00Z'],
  ['date', '2025-01-15'],
  ['time', '09:30:00Z'],
  ['duration', 'P1D'],
  ['email', 'ada@example.com'],
  ['uri', 'https://example.com'],
  ['url', 'https://example.com'],
  ['hostname', 'example.com'],
  ['uuid', '0b6f1c2e-5d3a-4f7b-9c18-2e4a6d8f0a1c'],
  ['ipv4', '192.0.2.1'],
  ['ipv6', '2001:db8::1'],
  ['byte', 'ZXhhbXBsZQ=='],
]);

export interface SampleOptions {
  direction: Direction;
  includesOptional: boolean;
  /** The text to use for a string that has no example, default or known format. */
  placeholder?: string;
}

function sampleNumber(schema: MergedSchema, isInteger: boolean): number {
  const [low, high] = [boundOf(schema, 'minimum'), boundOf(schema, 'maximum')];
  const step = Number(schema.get('multipleOf')) || 1;
  const steps = (low?.value ?? step) / step;
  const first = step * (low?.isExclusive ? Math.floor(steps) + 1 : Math.ceil(steps));
  const value = first === 0 && (high?.value ?? Infinity) > step ? step : first;
  if (!high || value < high.value || (value === high.value && !high.isExclusive)) return value;
  if (low && !isInteger) return (low.value + high.value) / 2;
  return step * (Math.ceil(high.value / step) - 1);
}

class Sampler {
  count = 0;
  wasCut = false;
  readonly #ancestors = new Set<unknown>();

  constructor(
    readonly options: SampleOptions,
    readonly maxDepth: number,
  ) {}

  sample(schema: MergedSchema, depth: number): unknown {
    this.count++;
    const given = exampleOf(schema) ?? schema.get('default') ?? schema.options?.[0];
    if (given !== undefined) return given;
    const [union] = schema.unions;
    const type = schema.types[0];
    if (!union && type !== 'object' && type !== 'array') return this.#scalar(schema, type);
    const identity = union?.holder ?? schema.get('properties') ?? schema.get('items') ?? schema;
    const isTooDeep = depth >= this.maxDepth || (depth > 0 && this.count > MAX_VALUES);
    this.wasCut ||= isTooDeep;
    if (isTooDeep || this.#ancestors.has(identity)) return type === 'array' ? [] : {};
    this.#ancestors.add(identity);
    const value = union ? this.#union(schema, depth) : this.#container(schema, depth);
    this.#ancestors.delete(identity);
    return value;
  }

  #scalar(schema: MergedSchema, type: string | undefined): unknown {
    if (schema.isFile) return 'file.bin';
    if (type === 'boolean') return true;
    if (type === 'null') return null;
    if (type === 'integer' || type === 'number') return sampleNumber(schema, type === 'integer');
    const text = FORMATS.get(String(schema.get('format'))) ?? this.options.placeholder;
    return text ?? (type === 'string' ? '<string>' : '<any>');
  }

  #union(schema: MergedSchema, depth: number): unknown {
    const branch = schema.unions[0]?.branches[0];
    const chosen = new MergedSchema(schema.spec, [branch?.node]);
    const hasFields = schema.properties.size > 0;
    const typed = chosen.types.length + chosen.unions.length > 0;
    if (!typed && !hasFields) return this.#scalar(schema, schema.types[0]);
    const value = typed ? this.sample(chosen, depth) : {};
    if (!isObject(value)) return value;
    const name = asText(asObject(schema.get('discriminator')).propertyName);
    const tag = branch?.tag ?? (name && value[name] === '<string>' && chosen.componentName);
    return {
      ...(hasFields && this.#fields(schema, depth, chosen.required)),
      ...value,
      ...(name && tag && { [name]: tag }),
    };
  }

  #container(schema: MergedSchema, depth: number): unknown {
    if (schema.types[0] === 'object') return this.#fields(schema, depth);
    const { tuple, spec } = schema;
    if (tuple.length > 0)
      return tuple.map((node) => this.sample(new MergedSchema(spec, [node]), depth + 1));
    const { items } = schema;
    return this.#ancestors.has(items.get('properties')) ? [] : [this.sample(items, depth)];
  }

  #fields(schema: MergedSchema, depth: number, alsoRequired?: Set<string>): JsonObject {
    const { direction, includesOptional } = this.options;
    const { required, spec } = schema;
    const entries = [...schema.properties].flatMap(([name, nodes]) => {
      const field = new MergedSchema(spec, nodes);
      const isAbsent =
        direction !== 'both' && field.get(direction === 'request' ? 'readOnly' : 'writeOnly');
      const isWanted =
        required.has(name) ||
        alsoRequired?.has(name) ||
        (includesOptional && !field.get('deprecated'));
      return isAbsent || !isWanted ? [] : [[name, this.sample(field, depth + 1)]];
    });
    const [wildcard] = schema.wildcards;
    if (wildcard?.[0] === '{key}' && schema.properties.size === 0) {
      entries.push(['key', this.sample(new MergedSchema(spec, [wildcard[1]]), depth + 1)]);
    }
    return Object.fromEntries(entries);
  }
}

/** Generates an example value for a schema, nested as deeply as fits within `MAX_VALUES`. */
export function sampleOf(schema: MergedSchema, options: SampleOptions): unknown {
  let best: unknown;
  for (let depth = 1; depth <= MAX_DEPTH; depth++) {
    const sampler = new Sampler(options, depth);
    const sample = sampler.sample(schema, 0);
    if (depth > 1 && sampler.count > MAX_VALUES) break;
    best = sample;
    if (!sampler.wasCut) break;
  }
  return best;
}
