import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Report, SourceLocation } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import type { JsonObject } from '../../shared/json.js';
import type { JsonPath } from '../project.js';

/** Where each member of an object or array was written. It follows values that are moved about. */
const origins = new WeakMap<object, Map<PropertyKey, SourceLocation>>();

export function setOrigin(holder: object, key: PropertyKey, at: SourceLocation | undefined): void {
  const members = origins.get(holder) ?? new Map<PropertyKey, SourceLocation>();
  origins.set(holder, members);
  if (at) members.set(key, at);
}

export function originOf(holder: object, key: PropertyKey): SourceLocation | undefined {
  return origins.get(holder)?.get(key);
}

/** Removes an array's item, and keeps the origins of those after it. */
export function removeItem(items: unknown[], index: number): void {
  items.splice(index, 1);
  if (!origins.has(items)) return;
  for (let at = index; at < items.length; at++) setOrigin(items, at, originOf(items, at + 1));
}

/** The origin of the value at `path`, or else of the nearest value above it. */
export function locateIn(document: unknown, path: JsonPath, file: string): SourceLocation {
  let location: SourceLocation = { file, line: 1 };
  let value = document;
  for (const key of path) {
    if (typeof value !== 'object' || value === null) break;
    location = originOf(value, key) ?? location;
    value = (value as JsonObject)[key];
  }
  return location;
}

function createLocator(text: string, file: string): (offset: number) => SourceLocation {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  // Offsets are asked for in rising order.
  let line = 0;
  return (offset) => {
    while ((starts[line + 1] ?? Infinity) <= offset) line++;
    return { file, line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  };
}

function valueOf(node: Node, locate: (offset: number) => SourceLocation, report?: Report): unknown {
  if (node.type !== 'array' && node.type !== 'object') return node.value;
  const holder = (node.type === 'array' ? [] : {}) as JsonObject;
  for (const [index, child] of (node.children ?? []).entries()) {
    const members: (Node | undefined)[] =
      node.type === 'array' ? [undefined, child] : (child.children ?? []);
    const [name, value] = members;
    const key = (name?.value as string | undefined) ?? index;
    if (!value || key === '__proto__') continue;
    const [earlier, at] = [originOf(holder, key), locate(child.offset)];
    if (earlier) {
      const message = `This "${key}" has no effect, since line ${at.line} sets it again.`;
      report?.({ ...earlier, code: 'duplicate-key', message, fix: 'Merge the two.' });
    }
    setOrigin(holder, key, at);
    holder[key] = valueOf(value, locate, report);
  }
  return holder;
}

function parse(text: string, file: string, report?: Report): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const locate = createLocator(text, file);
  const [error] = errors;
  if (tree && !error) return valueOf(tree, locate, report);
  const reason = error ? printParseErrorCode(error.error) : 'ValueExpected';
  const found = error ? text.slice(error.offset, error.offset + Math.min(error.length, 40)) : '';
  throw new SpearmintError({
    ...locate(error?.offset ?? 0),
    code: 'invalid-json',
    message: `This is not valid JSON: ${reason.replace(/\B[A-Z]/g, ' $&').toLowerCase()}${found && ` at ${found}`}.`,
    fix: /[“”‘’']/.test(found)
      ? 'Use straight double quotes (").'
      : 'Look for a missing comma, quote or bracket here or on the line before.',
  });
}

/** Parses JSON, with comments and trailing commas, and remembers where each value was. */
export function parseLocatedJson(text: string, file: string, report?: Report): unknown {
  try {
    return parse(text, file, report);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = 'This JSON is nested thousands of levels deep.';
    throw new SpearmintError({ file, code: 'limit', message, fix: 'Nest it less deeply.' });
  }
}
