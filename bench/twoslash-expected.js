// Compares the engine with recorded results: node bench/twoslash-expected.js <folder>
// The folder holds `<name>.expected.jsonl` beside each folder `<name>` of pages.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { resolveOptions } from '../lib/src/options/options.js';
import { createTwoslash, Includes } from '../lib/src/twoslash/index.js';
import { emptyFolder } from '../test/support/files.js';
import { fencesOf } from './twoslash-samples.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node bench/twoslash-expected.js <folder with *.expected.jsonl files>');
  process.exit(2);
}

const twoslash = createTwoslash(resolveOptions({}, emptyFolder('twoslash-expected')), 'code');

async function differences(expected, fence) {
  const includes = new Includes();
  for (const block of fence.includes) includes.add(...block);
  const { code, annotations, diagnostics } = await twoslash.run({ ...fence, includes });
  const ofType = (type) => annotations.filter((annotation) => annotation.type === type);
  const codes = ofType('error').map((error) => error.code);
  const pairs = {
    code: [expected.code.trimEnd(), code.trimEnd()],
    queries: [expected.queries, ofType('query').map(({ text }) => text)],
    errors: [expected.errors.toSorted(), codes.sort()],
    diagnostics: [[], diagnostics.map(({ message }) => message)],
  };
  return Object.entries(pairs).filter(([, [wanted, found]]) => !isDeepStrictEqual(wanted, found));
}

const records = fs.readdirSync(folder).filter((name) => name.endsWith('.expected.jsonl'));
if (records.length === 0) throw new Error(`${folder} has no *.expected.jsonl file.`);

for (const record of records) {
  const name = record.replace('.expected.jsonl', '');
  const text = fs.readFileSync(path.join(folder, record), 'utf8');
  const lines = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ noDeps }) => noDeps);
  const pages = new Map();
  let matching = 0;
  for (const expected of lines) {
    const file = path.join(folder, name, expected.file);
    if (!pages.has(file)) pages.set(file, fencesOf(file));
    const found = await differences(expected, pages.get(file)[expected.index]);
    if (found.length === 0) matching += 1;
    for (const [field, [wanted, got]] of found) {
      console.log(`${name}/${expected.file}:${expected.line} differs in ${field}`);
      console.log(`  expected ${JSON.stringify(wanted)}\n  got      ${JSON.stringify(got)}`);
    }
  }
  console.log(`${name}: ${matching} of ${lines.length} samples match.`);
  if (matching < lines.length) process.exitCode = 1;
}
