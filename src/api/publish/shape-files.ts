import { hashOf } from '../../cache/hash.js';
import type { CodeRenderer } from '../../code/renderer.js';
import type { ApiFiles, Operation, Shape, Value } from '../../shared/api-model.js';
import type { SiteOutput } from '../../site/feature.js';
import type { Catalog } from '../catalog.js';
import { toHighlightedJson } from '../render/highlight-fences.js';
import { presentShape } from '../render/present.js';
import { membersOf, valuesOf } from '../schema/top-shapes.js';
import { shardOf } from '../shard.js';

const BYTES_PER_FILE = 60_000;

export interface ShownOperation {
  catalog: Catalog;
  operation: Operation;
}

/**
 * Every shape that a reader can reach from the shown operations, by id. A shape that only excluded
 * operations use is left out, and so is never published.
 */
export function reachableShapes(
  shown: ShownOperation[],
): Map<string, { shape: Shape; catalog: Catalog }> {
  const shapes = new Map<string, { shape: Shape; catalog: Catalog }>();
  for (const { catalog, operation } of shown) {
    const { fields, bodies } = valuesOf(operation);
    const waiting: Value[] = [...fields, ...bodies];
    for (const { shape: id } of waiting) {
      if (id === undefined || shapes.has(id)) continue;
      const shape = catalog.schemas.shape(id);
      shapes.set(id, { shape, catalog });
      waiting.push(...membersOf(shape));
    }
  }
  return shapes;
}

/**
 * Publishes the shapes in files that all pages share. The folder is named by a hash of the content,
 * so a browser never uses a stale copy.
 */
export function publishShapes(
  shapes: [string, Shape][],
  code: CodeRenderer,
  output: SiteOutput,
): ApiFiles['shapes'] {
  const json = JSON.stringify(shapes);
  const count = shapes.length === 0 ? 0 : Math.ceil(json.length / BYTES_PER_FILE);
  const folder = `assets/api/${hashOf(json, code.fingerprint ?? code.css).slice(0, 12)}`;
  const files = Array.from({ length: count }, (): [string, Shape][] => []);
  for (const entry of shapes) files[shardOf(entry[0], count)]?.push(entry);
  for (const [index, entries] of files.entries()) {
    output.publish(`${folder}/${index}.json`, () =>
      toHighlightedJson(
        Object.fromEntries(entries.map(([id, shape]) => [id, presentShape(shape)])),
        code,
      ),
    );
  }
  return { folder, count };
}
