import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { resolveOptions } from '../../../src/options/options.js';
import { fixturePath, repository } from '../../support/files.js';
import { createSite } from '../../support/site.js';
import { readSurface } from './read-surface.js';

const released = JSON.parse(fs.readFileSync(fixturePath('release/surface.json'), 'utf8'));

/** Every name in a tree of objects and lists, each after the names that lead to it. */
function pathsIn(tree = {}) {
  if (Array.isArray(tree)) return tree;
  return Object.entries(tree).flatMap(([name, inner]) => [
    name,
    ...pathsIn(inner).map((rest) => `${name} > ${rest}`),
  ]);
}

function lostFrom(before, now) {
  const kept = new Set(pathsIn(now));
  return pathsIn(before).filter((name) => !kept.has(name));
}

describe('the package', () => {
  let current;

  beforeAll(async () => {
    const files = { 'docs.json': { name: 'Docs' }, 'index.mdx': 'Text.' };
    current = await readSurface(repository, {
      siteMode: createSite('surface-site-mode', { files }).folder,
      codeMode: createSite('surface-code-mode').folder,
    });
  }, 240_000);

  it.each(Object.keys(released))('keeps every released name under "%s"', (part) => {
    expect(lostFrom(released[part], current[part])).toEqual([]);
  });
});

it('the compiled entries for Node export what was released', () => {
  const require = createRequire(path.join(repository, 'package.json'));
  const { name, exports } = require('./package.json');
  expect(require(name)).toBeTypeOf('function');
  for (const entry of ['.', './proxy']) {
    const module = require(exports[entry].import ?? exports[entry].default);
    expect(Object.keys(module)).toEqual(expect.arrayContaining(released.exports[entry].values));
  }
});

it('the preset accepts every released option, and each word that one took', () => {
  // Nothing inside the items of a list is validated, and `themes` needs both of its keys at once.
  const options = Object.entries(released.options).filter(([name]) => !/\[]|^themes\./.test(name));
  const inputs = options.flatMap(([name, words]) => {
    const values = name.startsWith('lzstringModule.') ? [String] : [undefined, ...words];
    return values.map((value) =>
      name.split('.').reduceRight((inner, key) => ({ [key]: inner }), value),
    );
  });
  const refusals = [...inputs, { themes: { light: 'nord', dark: 'nord' } }].flatMap((input) => {
    try {
      resolveOptions(input, repository);
      return [];
    } catch (error) {
      return error.message;
    }
  });
  expect(refusals).toEqual([]);
});

it('the comparison allows an addition, and notices a removal at any depth', () => {
  const before = { a: { b: ['c', 'd'] }, e: [] };
  expect(lostFrom(before, { a: { b: ['d', 'new', 'c'], more: [] }, e: ['new'] })).toEqual([]);
  expect(lostFrom(before, { a: { b: ['c'] } })).toEqual(['a > b > d', 'e']);
});
