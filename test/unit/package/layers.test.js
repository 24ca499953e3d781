import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { repository } from '../../support/files.js';

const eslint = new ESLint({ cwd: repository });

const LAYER = ['import-x/no-restricted-paths'];
const NODE = ['import-x/no-nodejs-modules'];

it.each([
  ['src/mdx/walk.ts', "export * from '../shared/json.js';", []],
  ['src/mdx/walk.ts', "export * from './code/sample.js';", []],
  ['src/project/dialect.ts', "export * from '../navigation/placement.js';", LAYER],
  ['src/project/dialect.ts', "export type { Site } from '../site/site.js';", LAYER],
  ['src/api/shard.ts', "await import('../layout/data.js');", LAYER],
  ['src/cache/hash.ts', "export * from './disk-cache.js';", ['import-x/no-cycle']],
  ['src/cache/hash.ts', "export * from 'node:fs';", []],
  // The theme imports the first of these itself, and the second through another file.
  ['src/shared/json.ts', "export * from 'node:fs';", NODE],
  ['src/api/samples/quote.ts', "export * from 'node:fs';", NODE],
])('in %s, ESLint answers %s with %j', async (filePath, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
