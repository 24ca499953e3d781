import type { Operation, Payload, Shape, Shapes, Value } from '../../shared/api-model.js';

/** How many nested fields a page includes in its own data. The browser fetches the others. */
const NESTED_FIELDS_PER_PAGE = 40;
const MAX_TOP_SHAPES = 100;

export function payloadsOf<Text>(operation: Operation<Text>): Payload<Text>[] {
  const { body, responses, messages = [], callbacks = [] } = operation;
  return [...(body ? [body] : []), ...responses, ...messages, ...callbacks.flatMap(payloadsOf)];
}

/** The outermost values of an operation: its parameters and headers, and each body as a whole. */
export function valuesOf(operation: Operation): { fields: Value[]; bodies: Value[] } {
  const payloads = payloadsOf(operation);
  return {
    fields: [
      ...[operation, ...(operation.callbacks ?? [])].flatMap(({ parameters }) => parameters),
      ...payloads.flatMap(({ headers = [] }) => headers),
    ],
    bodies: payloads.flatMap(({ contents }) => contents.flatMap(({ value }) => value ?? [])),
  };
}

export function membersOf<Text>({ fields, variants = [] }: Shape<Text>): Value<Text>[] {
  return [...fields, ...variants];
}

/**
 * The shapes that a page includes in its own data: the top level of each body with its variants,
 * and as many shapes of the next level as fit within `NESTED_FIELDS_PER_PAGE`.
 */
export function topShapes(operation: Operation, shapeOf: (id: string) => Shape): Shapes {
  const shapes = new Map<string, Shape>();
  const { fields, bodies } = valuesOf(operation);
  for (const { shape: id } of bodies) {
    if (id === undefined || shapes.has(id) || shapes.size >= MAX_TOP_SHAPES) continue;
    const shape = shapeOf(id);
    shapes.set(id, shape);
    bodies.push(...(shape.variants ?? []));
    fields.push(...shape.fields);
  }
  let budget = NESTED_FIELDS_PER_PAGE;
  for (const { shape: id } of fields) {
    if (id === undefined || shapes.has(id)) continue;
    const shape = shapeOf(id);
    const size = membersOf(shape).length;
    if (size > budget) continue;
    budget -= size;
    shapes.set(id, shape);
  }
  return Object.fromEntries(shapes);
}
