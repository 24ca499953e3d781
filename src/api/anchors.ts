// The ids of fields, as Mintlify gives them. Both the theme and the link check use these.
import type { Direction, Field, Operation, Shape, Value } from '../shared/api-model.js';

/** How many unions, one directly inside another, are in the static HTML with their fields. */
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

/** Gives each field an id. `taken` holds the ids of the levels above: `user_id` before `user.id`. */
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

/** What the ids of a value's own fields start with. */
export function innerPrefix(value: Value<unknown>, id: string): string {
  return value.variantIndex === undefined ? id : variantId(id, value.variantIndex);
}

export function visibleFields<Text>({ fields }: Shape<Text>, direction: Direction): Field<Text>[] {
  if (direction === 'both') return fields;
  return fields.filter((field) => !(direction === 'request' ? field.readOnly : field.writeOnly));
}

/** The first response and the first media type have the short ids. */
export function responsePrefix(prefix: string, status: string, index: number): string {
  return index === 0 ? `${prefix}response` : `${prefix}response-${kebabCase(status)}`;
}

export function contentPrefix(prefix: string, index: number): string {
  return index === 0 ? prefix : `${prefix}-${index + 1}`;
}

/** Only what the reader sends to the API and gets back hides fields. */
export function directionOf({ kind }: Operation<unknown>, direction: Direction): Direction {
  return kind === 'http' ? direction : 'both';
}
