import fs from 'node:fs';
import path from 'node:path';
import lzString from 'lz-string';
import typescript5 from 'typescript5';
import { describe, expect, it, vi } from 'vitest';
import { resolveOptions } from '../../../src/options/options.js';
import { createTwoslash } from '../../../src/twoslash/index.js';
import { engineIn, siteWith, SMALL_LIBRARY } from './support.js';

const site = siteWith('compiler', {
  'node_modules/modern/package.json': {
    name: 'modern',
    version: '1.0.0',
    exports: './dist/main.js',
  },
  'node_modules/modern/dist/main.d.ts': 'export declare const edition: 2030;',
});
const run = engineIn(site);
const runLegacy = engineIn(site, {}, 'code');
const small = (options, mode) => engineIn(site, { ...SMALL_LIBRARY, ...options }, mode);

describe('hovers', () => {
  it('gives JSDoc as Markdown', async () => {
    const result = await run(`/**
 * Like {@link Date}, see {@link https://example.com the guide}.
 * @param who - a *name*
 * @deprecated
 */
function greet(who: string) {}
//       ^?`);
    expect(result.diagnostics).toEqual([]);
    expect(result.hover('greet')).toMatchObject({
      text: 'function greet(who: string): void',
      docs: 'Like `Date`, see [the guide](https://example.com).',
      tags: [['param', 'who - a *name*'], ['deprecated']],
    });
  });

  it('invents no error for a link to a member', async () => {
    const result = await run(
      'interface A { b: 1 }\n/** {@link A.b} and {@link Nope.x} */\nconst c = 1\n//    ^?',
    );
    expect(result.errorCodes).toEqual([]);
  });

  it('answers a query on a keyword', async () => {
    const result = await run('class A { b() { return this } }\n//                     ^?');
    expect(result.of('query')).toMatchObject([{ target: 'this', text: 'this: this' }]);
  });

  it('names no folder of this machine', async () => {
    const result = await run(`// @filename: a.ts
export const url = "/docs/a"
// @filename: b.ts
import * as a from "./a"
import * as m from "modern"
a.nope; m.nope; a.url`);
    expect(result.of('error').map(({ text }) => /typeof import\(.*\)/.exec(text)[0])).toEqual([
      'typeof import("a")',
      'typeof import("node_modules/modern/dist/main")',
    ]);
    expect(result.hover('url').text).toBe('const url: "/docs/a"');
  });

  it('describes the keys of a tsconfig', async () => {
    const code = '{\n  // note\n  "compilerOptions": { "strict": true, "unheardOf": 1 }\n}';
    const hovers = await createTwoslash(resolveOptions({}, site), 'code').describeTsconfig(code);
    expect(hovers.map(({ start, length }) => code.slice(start, start + length))).toEqual([
      'compilerOptions',
      'strict',
    ]);
    expect(hovers[1].docs).toContain('strict type-checking');
  });
});

describe('completions', () => {
  it.each([
    ['console.ti\n//        ^|', 'ti', ['time', 'timeEnd', 'timeLog', 'timeStamp']],
    ['({ a: 1, b: 2 }).\n//               ^|', '', ['a', 'b']],
    ['let s: "a-b" | "a-c" | "x" = "a-"\n//                              ^|', 'a-', ['a-b', 'a-c']],
  ])('completes %j', async (code, prefix, names) => {
    const [completion] = (await run(`// @noErrors\n${code}`)).of('completion');
    expect(completion.prefix).toBe(prefix);
    expect(completion.completions.map(({ name }) => name)).toEqual(names);
  });
});

describe('errors', () => {
  it('underlines a whole comparison', async () => {
    const result = await run('// @errors: 2365\nconst z = 1 < "2"');
    expect(result.of('error')).toMatchObject([{ code: 2365, target: '1 < "2"' }]);
    expect(result.diagnostics).toEqual([]);
  });

  it.each(['', '\n\n'])('puts an error at the end of the file on the last line', async (end) => {
    const result = await run(`// @errors: 1005\nMath.max(1, 2${end}`);
    expect(result.of('error')).toMatchObject([{ code: 1005, line: 0, character: 13 }]);
  });

  it.each(['2322 2304', '2322, 2304', '2322,2304', '2322\n// @errors: 2304'])(
    'accepts %j',
    async (codes) => {
      const result = await run(`// @errors: ${codes}\nconst a: string = 1\nnope`);
      expect([result.errorCodes, result.diagnostics]).toEqual([[2322, 2304], []]);
    },
  );

  it('reports an unexpected error with its place and the line that would accept it', async () => {
    const result = await runLegacy('// @errors: 2304\nnope\nconst a: string = 1');
    expect(result.diagnostics).toEqual([
      {
        severity: 'error',
        code: 'twoslash-error',
        file: 'page.mdx',
        line: 13,
        column: 7,
        message: "TS2322: Type 'number' is not assignable to type 'string'.",
        fix: 'Correct the sample, or accept the error with `// @errors: 2304 2322`.',
      },
    ]);
    expect(result.errorCodes).toEqual([2304, 2322]);
  });

  it.each([
    ['', [2322], 2],
    ['// @noErrors', [], 0],
    ['// @noErrors: 2322', [], 1],
    ['// @noErrorsCutted', [2322], 1],
    ['// @noErrorValidation', [2322], 0],
  ])('follows %j', async (flag, shown, reported) => {
    const result = await run(`${flag}\nnope\n// ---cut---\nconst a: string = 1`);
    expect([result.errorCodes, result.diagnostics.length]).toEqual([shown, reported]);
  });

  it('mentions acquireTypes for a package, and not for a file', async () => {
    const { diagnostics } = await run('import a from "not-installed"\nimport b from "./b"');
    expect(diagnostics.map(({ fix }) => fix.includes('acquireTypes'))).toEqual([true, false]);
  });

  it('reports options that conflict', async () => {
    const { diagnostics } = await run('// @module: node16\n// @moduleResolution: bundler\nlet a');
    expect(diagnostics[0]).toMatchObject({ line: 10, message: expect.stringContaining('bundler') });
  });

  it('stops a sample at the time limit, and goes on with the next', async () => {
    const limited = small({ twoslashTimeLimit: 0.001 });
    const { code, diagnostics } = await limited('let slow = 1');
    expect(code).toBe('let slow = 1');
    expect(diagnostics).toMatchObject([{ code: 'twoslash-timeout', line: 10 }]);
    expect((await small({})('let slow = 1')).hover('slow').text).toBe('let slow: number');
  });
});

describe('files', () => {
  it.each([
    [
      '// @filename: node_modules/@types/fake/index.d.ts\nexport const it: 1\n// @filename: index.ts\nimport { it } from "fake"\nconst x = it',
      'const x: 1',
    ],
    [
      '// @filename: a.json\n{ "n": 1 }\n// @filename: index.ts\nimport a from "./a.json"\nconst x = a.n',
      'const x: number',
    ],
    [
      '// @filename: a.d.ts\ndeclare module "*.md" { const text: "t"; export default text }\n// @filename: a.md\n# Hi\n// @filename: index.ts\nimport a from "./a.md"\nconst x = a',
      'const x: "t"',
    ],
    [
      '// @paths: {"@/*": ["./src/*"]}\n// @filename: src/a.ts\nexport const a = 2\n// @filename: b.ts\nimport { a } from "@/a"\nconst x = a',
      'const x: 2',
    ],
    ['// @lib: es2022, dom\nconst x = [document].at(0)', 'const x: Document | undefined'],
    ['import { EOL } from "node:os"\nconst x = EOL', 'const x: string'],
    ['const x = process.env.KEY', 'const x: string | undefined'],
  ])('compiles %j', async (code, type) => {
    const result = await run(code);
    expect([result.diagnostics, result.hover('x').text]).toEqual([[], type]);
  });

  it('finds packages in the docs project as well as the site', async () => {
    const root = siteWith('project', { 'node_modules/sdk/index.d.ts': 'export const sdk: 1' });
    const result = await small({ root })(
      'import { sdk } from "sdk"\nimport { edition } from "modern"',
    );
    expect(result.diagnostics).toEqual([]);
  });

  it('reads nothing outside the site in site mode, except linked packages', async () => {
    const outer = siteWith('outer', {
      'private.ts': 'export const value = "unlisted"',
      'sdk/index.d.ts': 'export const value: "linked"',
      'site/node_modules/.keep': '',
    });
    const inner = path.join(outer, 'site');
    fs.symlinkSync(outer, path.join(inner, 'up'), 'junction');
    fs.symlinkSync(path.join(outer, 'sdk'), path.join(inner, 'node_modules/sdk'), 'junction');
    const typeOf = async (engine, from) =>
      (await engine(`import { value } from "${from}"\nconst x = value`)).hover('x').text;
    const confined = engineIn(inner, SMALL_LIBRARY);
    expect(await typeOf(confined, '../private')).toBe('const x: any');
    expect(await typeOf(confined, './up/private')).toBe('const x: any');
    expect(await typeOf(confined, 'sdk')).toBe('const x: "linked"');
    const widened = engineIn(inner, { ...SMALL_LIBRARY, vfsRoot: '..' });
    expect(await typeOf(widened, './private')).toBe('const x: "unlisted"');
  });
});

describe('isolation', () => {
  it('hides the globals of a failing sample from the next', async () => {
    await runLegacy('declare var leaked: number\nnope');
    expect((await runLegacy('leaked')).errorCodes).toEqual([2304]);
  });

  it('forgets files and augmentations', async () => {
    await runLegacy('// @filename: u.ts\ninterface Array<T> { extra: T }');
    const result = await runLegacy(
      '// @errors: 2339\n// @filename: u.js\nexport const u = 1\n// @filename: index.ts\nimport { u } from "./u";\n[u].extra',
    );
    expect([result.errorCodes, result.diagnostics]).toEqual([[2339], []]);
  });
});

describe('emit', () => {
  it.each([
    ['const hidden = 1\n// ---cut---\nexport const a: number = 1', 'js', 'export const a = 1;'],
    [
      '// @declaration\n// @showEmittedFile: index.d.ts\nexport let a = 1',
      'ts',
      'export declare let a: number;',
    ],
    [
      '// @showEmittedFile: b.js\n// @outDir: out\n// @filename: b.ts\nexport let b: 1',
      'js',
      'export let b;',
    ],
    [
      '// @sourceMap\n// @showEmittedFile: index.js.map\nexport {}',
      'json',
      expect.stringContaining('"mappings"'),
    ],
  ])('shows the output of %j', async (sample, lang, code) => {
    expect(await run(`// @showEmit\n${sample}`)).toMatchObject({ lang, code, diagnostics: [] });
  });

  it('lists the outputs when the wanted one is not among them', async () => {
    const result = await run('// @showEmit\n// @showEmittedFile: index.d.ts\nlet a');
    expect(result.code).toBe('let a');
    expect(result.diagnostics[0].message).toContain('emits index.js');
  });
});

describe('options', () => {
  it('has the legacy defaults in code mode only', async () => {
    const sample = 'Object.entries({})';
    expect((await runLegacy(sample)).errorCodes).toEqual([2550]);
    expect((await run(sample)).errorCodes).toEqual([]);
    expect((await engineIn(site, { legacyTwoslash: false }, 'code')(sample)).errorCodes).toEqual(
      [],
    );
  });

  it('resolves a package that has only exports in legacy mode', async () => {
    expect((await runLegacy('import { edition } from "modern"')).diagnostics).toEqual([]);
  });

  it.each([
    { lib: ['es2021'], target: 'esnext', moduleResolution: 'bundler' },
    { lib: ['lib.es2021.d.ts'], target: 99, moduleResolution: 2, jsx: 4 },
  ])('takes the compiler options %j', async (defaultCompilerOptions) => {
    const result = await engineIn(
      site,
      { defaultCompilerOptions },
      'code',
    )('Object.entries({ n: 1n })');
    expect(result.diagnostics).toEqual([]);
  });

  it('reports a wrong compiler option in the config file', async () => {
    const result = await small({ defaultCompilerOptions: { lib: ['es5'], strikt: true } })('let a');
    expect(result.diagnostics).toMatchObject([
      { file: 'docusaurus.config.js', fix: 'Did you mean "strict"?' },
    ]);
  });

  it('lets defaultOptions win over the sample in legacy mode only', async () => {
    const options = { defaultOptions: { noErrors: true } };
    expect((await small(options, 'code')('// @noErrors: false\nnope')).errorCodes).toEqual([]);
    expect((await small(options, 'site')('// @noErrors: false\nnope')).errorCodes).toEqual([2304]);
  });

  it.each([
    [{}, 'site', 'warning'],
    [{ alwayRaiseForTwoslashExceptions: true }, 'site', 'error'],
    [{ onTwoslashError: 'warn' }, 'code', 'warning'],
  ])('gives %j in %s mode the severity %s', async (options, mode, severity) => {
    expect((await small(options, mode)('nope')).diagnostics).toMatchObject([{ severity }]);
  });

  it('imports React unseen, unless told not to', async () => {
    const sample = ['const a = <b />', { lang: 'tsx' }];
    expect(await runLegacy(...sample)).toMatchObject({ code: sample[0], diagnostics: [] });
    const bare = small({ disableImplicitReactImport: true }, 'code');
    expect((await bare(...sample)).errorCodes).toContain(7026);
  });

  it('takes fsMap, includeJSDocInHover and customTransformers', async () => {
    const emptied =
      ({ factory }) =>
      (file) =>
        factory.updateSourceFile(file, file.statements.slice(-1));
    const custom = small(
      {
        fsMap: new Map([['/shared.ts', '/** Docs. */ export const n = 7']]),
        includeJSDocInHover: false,
        customTransformers: { before: [emptied] },
      },
      'code',
    );
    const { text, docs } = (await custom('import { n } from "./shared"')).hover('n');
    expect([text, docs]).toEqual(['(alias) const n: 7\nimport n', undefined]);
    expect((await custom('// @showEmit\nlet a\nlet b')).code).toBe('"use strict";\nlet b;');
  });

  it.each(['site', 'code'])('runs on TypeScript 5 in %s mode', async (mode) => {
    const result = await small(
      { tsModule: typescript5 },
      mode,
    )('// @stableTypeOrdering\nimport { edition } from "modern"\nconst x = edition');
    expect(result.hover('x').text).toBe('const x: 2030');
    expect(result.diagnostics).toMatchObject([
      { message: expect.stringContaining('TypeScript 5.9') },
    ]);
  });

  it('refuses TypeScript 7 as tsModule', () => {
    expect(() => resolveOptions({ tsModule: { version: '7.1.2' } }, site)).toThrow(/5\.5 to 6/);
  });

  it('only strips markup under TWOSLASH_DISABLE', async () => {
    vi.stubEnv('TWOSLASH_DISABLE', '1');
    const result = await run('nope\n// ^?').finally(() => vi.unstubAllEnvs());
    expect(result).toMatchObject({ code: 'nope', annotations: [], diagnostics: [] });
  });

  it('sends the whole sample to the playground', async () => {
    const sample = '// @strict: false\nlet a\n// ---cut---\na';
    const [address, packed] = (await run(sample)).playgroundUrl().split('#code/');
    expect(address).toBe('https://www.typescriptlang.org/play/');
    expect(lzString.decompressFromEncodedURIComponent(packed)).toBe(sample);
  });
});
