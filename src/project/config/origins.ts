import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import type { JsonObject } from '../../shared/json.js';
import type { JsonPath } from '../project.js';

/**
 * Where each member of a document's objects and arrays was written. It goes by the object that
 * holds the member, so it stays right when that object is moved to another place in the document.
 */
export class Origins {
  readonly #members = new Map<object, Map<PropertyKey, SourceLocation>>();

  get(holder: object, key: PropertyKey): SourceLocation | undefined {
    return this.#members.get(holder)?.get(key);
  }

  set(holder: object, key: PropertyKey, at: SourceLocation | undefined): void {
    if (at) this.#members.set(holder, (this.#members.get(holder) ?? new Map()).set(key, at));
  }

  /** Call it once an array's item is removed, so that the later items keep their origins. */
  noteRemoval(items: unknown[], index: number): void {
    for (let at = index; at < items.length; at++) this.set(items, at, this.get(items, at + 1));
  }

  /** The origin of the value at `path`, or else of the nearest value above it. */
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
