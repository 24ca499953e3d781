import { innerPrefix, placeFields, variantId } from '../anchors.js';
import type { OutlineSection, Row } from './outline.js';

function allRows(rows: Row[]): Row[] {
  return rows.flatMap((row) => [row, ...allRows(row.children)]);
}

/**
 * Lists every anchor id in an API reference, and the alias ids of its fields. Each top-level field
 * gets the `param-` id that a `<ParamField>` would have as an alias. `taken` holds the `param-` ids
 * that the page already uses, and the new ones are added to it.
 */
export function listAnchors(
  sections: OutlineSection[],
  taken: string[],
): { anchors: string[]; aliases: Record<string, string[]> } {
  const top = sections.flatMap(({ rows }) => rows);
  const fields = top
    .flatMap((row) => (row.isVariant ? row.children : row))
    .filter((row) => !row.isVariant);
  const placed = placeFields(fields, 'param', taken);
  taken.push(...placed.map(({ id }) => id));
  const aliases = placed.map(({ item, id }): [string, string[]] => {
    const { value, children } = item;
    // For a union, Mintlify adds the selected variant to the field's id (`-one-of-0`), so that form
    // is an alias too.
    const isUnion =
      value.variantIndex !== undefined || (children.length === 0 && value.type.includes(' | '));
    const chosen =
      value.variantIndex === undefined ? variantId(item.id, 0) : innerPrefix(value, item.id);
    return [item.id, isUnion ? [id, chosen] : [id]];
  });
  return {
    anchors: [...allRows(top).map(({ id }) => id), ...aliases.flatMap(([, ids]) => ids)],
    aliases: Object.fromEntries(aliases),
  };
}
