// The anchor ids of API fields, which match Mintlify's so that existing links keep working. The
// theme renders these ids, and the link check validates links against them.
import type { Direction, Field, Operation, Shape, Value } from '../shared/api-model.js';

/** How many levels of directly nested unions have their fields written into the static HTML. */
export const STATIC_UNION_DEPTH = 2;

export function kebabCase(name: string): string {
  const spaced = name.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4');
  return (
    spaced
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'field'
  );
}

export interface Placed<Item> {
  item: Item;
  id: string;
}

/**
 * Gives each field a unique id, adding a number where two would collide. `taken` holds the ids of
 * the levels above, so a top-level `user_id` keeps the id that a nested `user.id` would also get.
 */
export function placeFields<Item extends { name: string }>(
  items: readonly Item[],
  prefix: string,
  taken: readonly string[] = [],
): Placed<Item>[] {
  const used = new Set(taken);
  return items.map((item) => {
    const wanted = `${prefix}-${kebabCase(item.name)}`;
    let id = wanted;
    for (let repeat = 1; used.has(id); repeat++) id = `${wanted}-${repeat}`;
    used.add(id);
    return { item, id };
  });
}

export function variantId(id: string, index: number): string {
  return `${id}-one-of-${index}`;
}

/** The prefix for the ids of the fields inside a value whose own id is `id`. */
export function innerPrefix(value: Value<unknown>, id: string): string {
  return value.variantIndex === undefined ? id : variantId(id, value.variantIndex);
}

export function visibleFields<Text>({ fields }: Shape<Text>, direction: Direction): Field<Text>[] {
  if (direction === 'both') return fields;
  return fields.filter((field) => !(direction === 'request' ? field.readOnly : field.writeOnly));
}

/** The first response has no status in its ids: `response-name`, but `response-404-name`. */
export function responsePrefix(prefix: string, status: string, index: number): string {
  return index === 0 ? `${prefix}response` : `${prefix}response-${kebabCase(status)}`;
}

export function contentPrefix(prefix: string, index: number): string {
  return index === 0 ? prefix : `${prefix}-${index + 1}`;
}

/**
 * Only HTTP operations hide fields by direction (read-only ones in a request, write-only ones in a
 * response). Webhooks, channels and schemas show every field.
 */
export function directionOf({ kind }: Operation<unknown>, direction: Direction): Direction {
  return kind === 'http' ? direction : 'both';
}
