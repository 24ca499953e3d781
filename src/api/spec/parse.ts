import yaml from 'js-yaml';
import { messageOf } from '../../diagnostics/error.js';

export const MAX_SPEC_BYTES = 50_000_000;
const MAX_VALUES = 5_000_000;
const MAX_DEPTH = 200;

export type Parsed = { value: unknown } | { error: string; line?: number };

// js-yaml's default schema turns dates into `Date` objects, which would change how an example is
// written. So this is the core schema, with only merge keys (`<<`) added.
const { merge } = (yaml as unknown as { types: { merge: yaml.Type } }).types;
const schema = yaml.CORE_SCHEMA.extend({ implicit: [merge] });

/**
 * YAML aliases let a small file expand to a huge or cyclic value, so an aliased value is counted
 * each time it is used.
 */
function checkSize(root: unknown): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++count > MAX_VALUES) throw new Error('it holds more than 5 million values');
    if (typeof value !== 'object' || value === null) return;
    if (depth > MAX_DEPTH) throw new Error(`it is nested more than ${MAX_DEPTH} levels deep`);
    for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(root, 0);
}

function parseText(text: string): unknown {
  if (/^\s*[{[]/.test(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // The YAML parser below reads JSON too, and its error gives the line of the mistake.
    }
  }
  return yaml.load(text, { schema, json: true });
}

export function parseDocument(text: string): Parsed {
  try {
    if (Buffer.byteLength(text) > MAX_SPEC_BYTES) throw new Error('it is larger than 50 MB');
    const value = parseText(text.replace(/^\uFEFF/, ''));
    checkSize(value);
    return { value };
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) return { error: messageOf(error) };
    return { error: error.reason, line: error.mark ? error.mark.line + 1 : undefined };
  }
}
