import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import type { JsonObject } from '../../shared/json.js';
import type { JsonPath } from '../project.js';

/**
 * Records where each member of a JSON document's objects and arrays was written. Positions are
 * keyed by the containing object rather than by path, so they stay right when that object moves
 * within the document.
 */
export class Origins {
  readonly #members = new WeakMap<object, Map<PropertyKey, SourceLocation>>();

  get(holder: object, key: PropertyKey): SourceLocation | undefined {
    return this.#members.get(holder)?.get(key);
  }

  set(holder: object, key: PropertyKey, at: SourceLocation | undefined): void {
    if (at) this.#members.set(holder, (this.#members.get(holder) ?? new Map()).set(key, at));
  }

  /** Call this after removing an array item, so that the later items keep their positions. */
  noteRemoval(items: unknown[], index: number): void {
    for (let at = index; at < items.length; at++) this.set(items, at, this.get(items, at + 1));
  }

  /** Where the value at `path` was written. Falls back to its nearest ancestor with a position. */
  locate(document: unknown, path: JsonPath, file: string): SourceLocation {
    let location: SourceLocation = { file, line: 1 };
    let value = document;
    for (const key of path) {
      if (typeof value !== 'object' || value === null) break;
      location = this.get(value, key) ?? location;
      value = (value as JsonObject)[key];
    }
    return location;
  }
}
