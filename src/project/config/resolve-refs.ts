import path from 'node:path';
import type { Problem, Report } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import { followPointer, isObject, type JsonObject } from '../../shared/json.js';
import { LIMITS } from '../../shared/limits.js';
import { parseLocatedJson } from './located-json.js';
import { Origins } from './origins.js';

type ReadText = (file: string) => string | undefined;

/** Reads a JSON file, and replaces every `$ref` with the value that it points to. */
export function readWithRefs(
  entry: string,
  readText: ReadText,
  report?: Report,
): { value: unknown; files: string[]; origins: Origins } {
  const origins = new Origins();
  const documents = new Map<string, unknown>();
  let valueCount = 0;

  function read(file: string): unknown {
    const text = documents.has(file) ? undefined : readText(file);
    if (text !== undefined) documents.set(file, parseLocatedJson(text, file, origins, report));
    return documents.get(file);
  }

  function follow(holder: JsonObject, file: string, trail: string[], depth: number): unknown {
    const refuse = (problem: Problem): never => {
      throw new SpearmintError({ ...(origins.get(holder, '$ref') ?? { file }), ...problem });
    };
    const reference = String(holder.$ref);
    const [name = '', pointer = ''] = reference.replaceAll('\\', '/').split('#');
    const base = name.startsWith('/') ? '.' : path.posix.dirname(file);
    const target = name ? path.posix.join(base, name) : file;
    const step = pointer ? `${target}#${pointer}` : target;
    if (trail.includes(step)) {
      refuse({
        code: 'ref-cycle',
        message: `These $refs form a cycle: ${[...trail.slice(trail.indexOf(step)), step].join(' → ')}.`,
        fix: 'Remove one of them.',
      });
    }
    const value = followPointer(read(target), pointer);
    if (value === undefined) {
      refuse({
        code: 'missing-ref',
        message: `The $ref "${reference}" names nothing inside the project.`,
        fix: `Give the path of a JSON file in the project, relative to ${file}.`,
      });
    }
    return expand(value, target, [...trail, step], depth + 1);
  }

  function expand(value: unknown, file: string, trail: string[], depth: number): unknown {
    if (++valueCount > LIMITS.values || depth > LIMITS.nestingDepth * 2) {
      throw new SpearmintError({
        file,
        code: 'limit',
        message: `The configuration has more than ${LIMITS.values} values or ${LIMITS.nestingDepth} levels of navigation.`,
        fix: 'Nest less deeply, and look for $refs that repeat one another.',
      });
    }
    if (typeof value !== 'object' || value === null) return value;
    const isReference = isObject(value) && '$ref' in value;
    const copy = isReference ? follow(value, file, trail, depth) : Array.isArray(value) ? [] : {};
    if (isReference && !isObject(copy)) return copy;
    for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      if (key === '$ref') continue;
      (copy as JsonObject)[key] = expand(member, file, trail, depth + 1);
      origins.set(copy as object, key, origins.get(value, key));
    }
    return copy;
  }

  const value = expand(read(entry), entry, [entry], 0);
  return { value, files: [...documents.keys()], origins };
}
