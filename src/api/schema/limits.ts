import type { Value } from '../../shared/api-model.js';
import { asArray, asObject, asText, asTexts } from '../../shared/json.js';
import type { MergedSchema } from './merge.js';

export interface Bound {
  value: number;
  isExclusive: boolean;
}

function numbers(schema: MergedSchema, key: string): number[] {
  return schema.all(key).filter((value) => typeof value === 'number');
}

/** The tightest bound. OpenAPI 3.0 marks an exclusive one with a boolean, 3.1 with a number. */
export function boundOf(schema: MergedSchema, key: 'minimum' | 'maximum'): Bound | undefined {
  const exclusiveKey = key === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum';
  const sign = key === 'minimum' ? -1 : 1;
  const isExclusive = schema.get(exclusiveKey) === true;
  return [
    ...numbers(schema, exclusiveKey).map((value) => ({ value, isExclusive: true })),
    ...numbers(schema, key).map((value) => ({ value, isExclusive })),
  ].sort((a, b) => sign * (a.value - b.value))[0];
}

function range(schema: MergedSchema): string | undefined {
  const [low, high] = [boundOf(schema, 'minimum'), boundOf(schema, 'maximum')];
  const below = ({ isExclusive }: Bound): string => (isExclusive ? '<' : '≤');
  if (low && high) return `${low.value} ${below(low)} x ${below(high)} ${high.value}`;
  if (low) return `x ${low.isExclusive ? '>' : '≥'} ${low.value}`;
  return high && `x ${below(high)} ${high.value}`;
}

function count(schema: MergedSchema, what: string): string | undefined {
  const low = Math.max(0, ...numbers(schema, `min${what}`));
  const high = Math.min(...numbers(schema, `max${what}`));
  if (high === Infinity) return low > 0 ? `≥ ${low}` : undefined;
  if (low === high) return String(low);
  return low > 0 ? `${low} – ${high}` : `≤ ${high}`;
}

function forbidden(schema: MergedSchema): string | undefined {
  const not = asObject(schema.spec.resolve(schema.get('not')));
  const values = 'const' in not ? [not.const] : asArray(not.enum);
  const names = [...values.map((one) => JSON.stringify(one)), ...asTexts([not.type].flat())];
  if (Object.keys(not).length === 0) return undefined;
  return names.length > 0 ? names.join(', ') : JSON.stringify(not);
}

export function limitsOf(schema: MergedSchema): Value['limits'] {
  const limits = Object.entries({
    range: range(schema),
    multipleOf: asText(schema.get('multipleOf')),
    length: count(schema, 'Length'),
    pattern: asText(schema.get('pattern')),
    items: count(schema, 'Items'),
    properties: count(schema, 'Properties'),
    not: forbidden(schema),
  }).filter(([, text]) => text !== undefined);
  return limits.length > 0 ? Object.fromEntries(limits) : undefined;
}
