import type { ValueKind } from '../../shared/api-model.js';
import { asText } from '../../shared/json.js';
import { MergedSchema } from './merge.js';

/** Arrays and unions can be recursive, so a label needs a depth limit. */
const MAX_DEPTH = 4;
const MAX_NAMES = 4;
const KINDS: readonly string[] = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

function branchesOf(schema: MergedSchema): MergedSchema[] {
  return (schema.unions[0]?.branches ?? []).map(
    ({ node }) => new MergedSchema(schema.spec, [node]),
  );
}

function nameOfType(schema: MergedSchema, type: string, depth: number): string {
  if (type === 'object') return schema.componentName ?? 'object';
  if (type !== 'array') {
    const format = asText(schema.get('format'));
    if (schema.options && schema.options.length > 1) return `enum<${type}>`;
    return format ? `${type}<${format}>` : type;
  }
  if (depth >= MAX_DEPTH) return 'array';
  if (schema.tuple.length > 0) {
    const places = schema.tuple.map((node) => new MergedSchema(schema.spec, [node]));
    return `[${places.map((place) => typeLabel(place, MAX_DEPTH)).join(', ')}]`;
  }
  const item = typeLabel(schema.items, depth + 1);
  return item.includes(' | ') ? `(${item})[]` : `${item}[]`;
}

function namesOf(schema: MergedSchema, depth: number): string[] {
  if (schema.isFile) return ['file'];
  const { types } = schema;
  if (types.length > 0) return types.map((type) => nameOfType(schema, type, depth));
  if (depth >= MAX_DEPTH) return [];
  const names = new Set(branchesOf(schema).flatMap((branch) => namesOf(branch, depth + 2)));
  return names.size > MAX_NAMES ? [schema.componentName ?? kindOf(schema)] : [...names];
}

export function typeLabel(schema: MergedSchema, depth = 0): string {
  const names = namesOf(schema, depth);
  if (names.length === 0) return schema.componentName ?? 'any';
  return [...names, ...(schema.isNullable ? ['null'] : [])].join(' | ');
}

export function kindOf(schema: MergedSchema): ValueKind {
  if (schema.isFile) return 'file';
  const { types } = schema;
  const all = types.length > 0 ? types : branchesOf(schema).map((branch) => branch.types.join());
  const [type = '', other] = new Set(all);
  return other === undefined && KINDS.includes(type) ? (type as ValueKind) : 'any';
}
