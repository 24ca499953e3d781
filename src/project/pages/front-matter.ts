import yaml from 'js-yaml';
import type { Report } from '../../diagnostics/diagnostic.js';
import { isObject, type JsonObject } from '../../shared/json.js';
import { LIMITS } from '../../shared/limits.js';
import type { Origins } from '../config/origins.js';
import { validateTolerantly } from '../config/validate.js';
import { type FrontMatter, frontMatterSchema } from '../front-matter-schema.js';

const BLOCK = /^(\s*---[ \t]*\n)((?:[^\n]*\n)*?)[ \t]?---+[ \t]*(?=\n|$)/;
const TEXT_KEYS = ['title', 'sidebarTitle', 'description', 'tag'];

export interface SplitSource {
  /** The front matter's YAML, padded with blank lines so that its line numbers match the file's. */
  yamlText: string;
  /** The content, with blank lines in place of the front matter to preserve line numbers. */
  body: string;
}

export function splitFrontMatter(source: string): SplitSource {
  const [block, opening = '', content = ''] = BLOCK.exec(source) ?? [];
  // A page may open with prose between two `---` rules. A block with no colon is taken for that.
  const lines = content.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
  if (!block || (lines.length > 0 && !lines.some((line) => line.includes(':')))) {
    return { yamlText: '', body: source };
  }
  const blank = (text: string): string => text.replace(/[^\n]/g, '');
  return { yamlText: blank(opening) + content, body: blank(block) + source.slice(block.length) };
}

// js-yaml's default schema would turn dates into `Date` objects. The core schema keeps the text.
function load(text: string, schema: yaml.Schema = yaml.CORE_SCHEMA): JsonObject {
  const value = yaml.load(text, { schema, json: true }) ?? {};
  if (!isObject(value)) throw new yaml.YAMLException('expected lines of `key: value`');
  return value;
}

/** Parses each key separately, and takes a value as plain text if it is not valid YAML. */
function salvage(text: string): JsonObject {
  const entries = text.split(/\n(?=[\w"'])/).flatMap((entry): [string, unknown][] => {
    try {
      return Object.entries(load(entry));
    } catch {
      const [, key, value = ''] = /^\s*([\w-]+):\s*([^]*)/.exec(entry) ?? [];
      const plain = value.replace(/\s+/g, ' ').replace(/^["']|["']? ?$/g, '');
      return key ? [[key, plain]] : [];
    }
  });
  return Object.fromEntries(entries);
}

function parseYaml(text: string, file: string, report: Report): JsonObject {
  try {
    const values = load(text);
    // Read these again as strings: parsed as a number, the title 1.10 would become 1.1.
    for (const key of TEXT_KEYS.filter((one) => typeof values[one] === 'number')) {
      values[key] = load(text, yaml.FAILSAFE_SCHEMA)[key];
    }
    return values;
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    report({
      file,
      line: (error.mark?.line ?? 0) + 1,
      column: (error.mark?.column ?? 0) + 1,
      code: 'invalid-front-matter',
      message: `The front matter is not valid YAML (${error.reason}), so it is read line by line.`,
      fix: 'Put quotes around a value that holds ": " or starts with a symbol, and indent with spaces.',
    });
    return salvage(text);
  }
}

/** YAML aliases can make a few lines expand to more values than fit in memory. */
function isAliasBomb(values: JsonObject): boolean {
  const found: unknown[] = [values];
  for (const value of found) {
    if (typeof value !== 'object' || value === null) continue;
    for (const member of Object.values(value)) found.push(member);
    if (found.length > LIMITS.values) return true;
  }
  return false;
}

export function validateFrontMatter(
  values: JsonObject,
  complain: Parameters<typeof validateTolerantly>[2],
  origins?: Origins,
): FrontMatter {
  if (typeof values.keywords === 'string') {
    values.keywords = values.keywords.split(/\s*,\s*/).filter(Boolean);
  }
  return validateTolerantly(frontMatterSchema, values, complain, origins);
}

export function parseFrontMatter(yamlText: string, file: string, report: Report): FrontMatter {
  const values = parseYaml(yamlText, file, report);
  if (yamlText.includes('*') && isAliasBomb(values)) {
    report({
      file,
      line: 1,
      severity: 'error',
      code: 'limit',
      message: `The front matter expands to more than ${LIMITS.values} values.`,
      fix: 'Remove the YAML aliases that repeat one another.',
    });
    return {};
  }
  return validateFrontMatter(values, (problem, [key]) => {
    const index = yamlText.split('\n').findIndex((line) => line.startsWith(`${String(key)}:`));
    report({ file, line: Math.max(index, 0) + 1, column: 1, ...problem });
  });
}
