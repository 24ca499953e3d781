import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Report, SourceLocation } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import type { JsonObject } from '../../shared/json.js';
import type { Origins } from './origins.js';

function createLocator(text: string, file: string): (offset: number) => SourceLocation {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  // Callers ask for offsets in rising order, so each search resumes from the previous line.
  let line = 0;
  return (offset) => {
    while ((starts[line + 1] ?? Infinity) <= offset) line++;
    return { file, line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  };
}

function valueOf(
  node: Node,
  locate: (offset: number) => SourceLocation,
  origins: Origins,
  report?: Report,
): unknown {
  if (node.type !== 'array' && node.type !== 'object') return node.value;
  const holder = (node.type === 'array' ? [] : {}) as JsonObject;
  for (const [index, child] of (node.children ?? []).entries()) {
    const members: (Node | undefined)[] =
      node.type === 'array' ? [undefined, child] : (child.children ?? []);
    const [name, value] = members;
    const key = (name?.value as string | undefined) ?? index;
    if (!value || key === '__proto__') continue;
    const [earlier, at] = [origins.get(holder, key), locate(child.offset)];
    if (earlier) {
      const message = `This "${key}" has no effect, since line ${at.line} sets it again.`;
      report?.({ ...earlier, code: 'duplicate-key', message, fix: 'Merge the two.' });
    }
    origins.set(holder, key, at);
    holder[key] = valueOf(value, locate, origins, report);
  }
  return holder;
}

function parse(text: string, file: string, origins: Origins, report?: Report): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const locate = createLocator(text, file);
  const [error] = errors;
  if (tree && !error) return valueOf(tree, locate, origins, report);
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

/**
 * Parses JSON that may have comments and trailing commas, and records each value's position in
 * `origins`.
 */
export function parseLocatedJson(
  text: string,
  file: string,
  origins: Origins,
  report?: Report,
): unknown {
  try {
    return parse(text, file, origins, report);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = 'This JSON is nested thousands of levels deep.';
    throw new SpearmintError({ file, code: 'limit', message, fix: 'Nest it less deeply.' });
  }
}
