import type {
  Direction,
  Field,
  Operation,
  Payload,
  Shapes,
  Value,
} from '../../shared/api-model.js';
import { own } from '../../shared/json.js';
import {
  contentPrefix,
  directionOf,
  innerPrefix,
  placeFields,
  responsePrefix,
  STATIC_UNION_DEPTH,
  variantId,
  visibleFields,
} from '../anchors.js';

/** A field or a variant that is in the static HTML. */
export interface Row {
  id: string;
  name: string;
  value: Value & Pick<Field, 'required'>;
  isVariant?: boolean;
  children: Row[];
}

export interface OutlineSection {
  title: string;
  description?: string;
  rows: Row[];
}

class Outliner {
  constructor(readonly shapes: Shapes) {}

  fields(fields: Field[], prefix: string, direction: Direction, above?: string[]): Row[] {
    const placed = placeFields(fields, prefix, above);
    const ids = placed.map(({ id }) => id);
    return placed.map(({ item, id }) => ({
      id,
      name: item.name,
      value: item,
      children: above ? [] : this.shape(item, id, direction, ids),
    }));
  }

  /**
   * The rows inside a value. `above` holds the ids of the parent level when the value belongs to a
   * field, and then the rows get no children: deeper levels are not in the static HTML. `open`
   * holds the shapes that enclose this one, so that a recursive schema ends.
   */
  shape(
    value: Value,
    id: string,
    direction: Direction,
    above?: string[],
    open: string[] = [],
  ): Row[] {
    const shape = own(this.shapes, value.shape ?? '');
    if (!shape || !value.shape || open.includes(value.shape)) return [];
    const prefix = innerPrefix(value, id);
    const path = [...open, value.shape];
    const variants = (shape.variants ?? []).map((variant) => {
      const inner = variantId(prefix, variant.index);
      const children =
        above || open.length >= STATIC_UNION_DEPTH
          ? []
          : this.shape(variant, inner, direction, above, path);
      return { id: inner, name: variant.label, value: variant, isVariant: true, children };
    });
    return [...this.fields(visibleFields(shape, direction), prefix, direction, above), ...variants];
  }

  payload(title: string, payload: Payload, prefix: string, direction: Direction): OutlineSection[] {
    const { description, contents, headers } = payload;
    const bodies = contents.map(({ mediaType, value }, index) => ({
      title: `${title} (${[mediaType, value?.type].filter(Boolean).join(', ')})`,
      description: [index === 0 && description, value?.description].filter(Boolean).join('\n\n'),
      rows: value ? this.shape(value, contentPrefix(prefix, index), direction) : [],
    }));
    const rows = this.fields(headers ?? [], `${prefix}-header`, direction);
    return [
      ...(bodies.length > 0 ? bodies : [{ title, description, rows: [] }]),
      ...(headers ? [{ title: `${title}: headers`, rows }] : []),
    ];
  }
}

/** The reference of an operation as sections of rows, for its Markdown copy and its anchors. */
export function outlineOf(operation: Operation, shapes: Shapes, prefix: string): OutlineSection[] {
  const outliner = new Outliner(shapes);
  const { security, parameters, body, responses, messages = [], callbacks = [] } = operation;
  const sent = directionOf(operation, 'request');
  const auth = placeFields(security.flat(), `${prefix}authorization`).map(({ item, id }): Row => {
    const value = {
      type: `${item.type}, in ${item.in}`,
      kind: 'string',
      description: item.description,
    } as const;
    return { id, name: item.name, value, children: [] };
  });
  const rows = outliner.fields(parameters, `${prefix}parameter`, sent);
  const lists = [
    { title: 'Authorization', rows: auth },
    ...['Path', 'Query', 'Header', 'Cookie'].map((place) => ({
      title: `${place} parameters`,
      rows: rows.filter((_, index) => parameters[index]?.in === place.toLowerCase()),
    })),
  ];
  const isModel = operation.kind === 'schema';
  return [
    ...lists.filter((section) => section.rows.length > 0),
    ...(body
      ? outliner.payload(
          isModel ? 'Fields' : 'Body',
          body,
          prefix + (isModel ? 'schema' : 'body'),
          sent,
        )
      : []),
    ...messages.flatMap((message, index) => {
      const title = `Message${message.action ? ` to ${message.action}` : ''}: ${message.name}`;
      return outliner.payload(title, message, `${prefix}message-${index + 1}`, 'both');
    }),
    ...responses.flatMap((response, index) => {
      const id = responsePrefix(prefix, response.status, index);
      return outliner.payload(
        `Response ${response.status}`,
        response,
        id,
        directionOf(operation, 'response'),
      );
    }),
    ...callbacks.flatMap((callback, index) =>
      outlineOf(callback, shapes, `${prefix}callback-${index + 1}-`).map((section) => ({
        ...section,
        title: `Callback ${callback.name}: ${section.title}`,
      })),
    ),
  ];
}
