import fs from 'node:fs';
import path from 'node:path';
import { logger } from '@docusaurus/logger';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { lockTypes } from '../../../src/cli/types/lock-types.js';
import { resolveOptions } from '../../../src/options/options.js';
import { refuseAddress } from '../../../src/twoslash/acquire/addresses.js';
import { writeFiles } from '../../support/files.js';
import { archiveOf, startRegistry, startServer } from './servers.js';
import { engineIn, siteWith, SMALL_LIBRARY } from './support.js';

const OPTIONS = { ...SMALL_LIBRARY, acquireTypes: true, cacheDir: 'cache' };
let registry, modules, site, progress;

beforeEach(async () => {
  [registry, modules] = await Promise.all([startRegistry(), startServer()]);
  site = siteWith('acquire', {
    '.npmrc': `registry=${registry.url}\n@jsr:registry=${registry.url}\nnoproxy=127.0.0.1\nfetch-retry-mintimeout=1\n`,
  });
  // The environment of `npm test` would win over the site's .npmrc.
  for (const name of Object.keys(process.env).filter((key) => /^npm_config_/i.test(key))) {
    vi.stubEnv(name, undefined);
  }
  vi.stubEnv('npm_config_userconfig', path.join(site, 'user.npmrc'));
  progress = vi.spyOn(logger, 'info').mockImplementation(() => {});
});

afterEach(async () => {
  await Promise.all([registry.close(), modules.close()]);
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const build = (options) => engineIn(site, { ...OPTIONS, ...options });
const declaring = (type, file = 'index.d.ts') => ({
  [file]: `export declare const value: ${type};`,
});
const importing = (from, comment = '') =>
  `import { value } from "${from}" ${comment}\nconst x = value`;
const forgetCache = () => fs.rmSync(path.join(site, 'cache'), { recursive: true });
const configure = (text) => fs.appendFileSync(path.join(site, '.npmrc'), `${text}\n`);

async function typeOf(from, { comment, run = build() } = {}) {
  const result = await run(importing(from, comment));
  expect(result.diagnostics).toEqual([]);
  return result.hover('x').text.replace('const x: ', '');
}

async function reasonFor(from, run = build()) {
  const { diagnostics } = await run(`let before\n${importing(from)}\nvalue((untyped) => {})`);
  expect(diagnostics).toMatchObject([{ code: 'types-unavailable', file: 'page.mdx', line: 12 }]);
  return diagnostics[0].message;
}

describe('packages', () => {
  it('takes own declarations, or else @types of the same major version', async () => {
    registry.publish('typed@1.0.0', declaring('"own"'));
    registry.publish('@acme/plain@2.1.0', { 'index.js': '' });
    registry.publish('@types/acme__plain@2.0.5', declaring('2'));
    registry.publish('@types/acme__plain@3.0.0', declaring('3'));
    registry.publish('@types/only-types@1.0.0', declaring('"alone"'));
    const run = build();
    const types = await Promise.all(
      ['typed', '@acme/plain', 'only-types'].map((name) => typeOf(name, { run })),
    );
    expect(types).toEqual(['"own"', '2', '"alone"']);
    expect(progress).toHaveBeenCalledWith(expect.stringContaining('typed@1.0.0'));
  });

  it('follows imports and references through a cycle, by their ranges, each once', async () => {
    registry.publish(
      'ping@1.0.0',
      {
        'index.d.ts':
          '/// <reference types="ambience" />\nimport { Pong } from "pong"; export type Ping = 1; export const value: [Pong, Ambient]',
      },
      { dependencies: { pong: '^1', unused: '1', '@types/ambience': '*' } },
    );
    registry.publish(
      'pong@1.2.0',
      { 'index.d.ts': 'import { Ping } from "ping"; export type Pong = Ping' },
      { dependencies: { ping: '1' } },
    );
    registry.publish('pong@2.0.0', { 'index.d.ts': 'export type Pong = "too new"' });
    registry.publish('@types/ambience@1.0.0', { 'index.d.ts': 'type Ambient = true' });
    const run = build();
    expect(
      await Promise.all([typeOf('ping', { run }), typeOf('ping', { run, comment: '// again' })]),
    ).toEqual(['[1, true]', '[1, true]']);
    expect(registry.paths().sort()).toEqual([
      '/@types/ambience',
      '/@types/ambience@1.0.0.tgz',
      '/ping',
      '/ping@1.0.0.tgz',
      '/pong',
      '/pong@1.2.0.tgz',
    ]);
  });

  it.each([true, false])(
    'honours exports and typesVersions (legacy: %s)',
    async (legacyTwoslash) => {
      registry.publish('mapped@1.0.0', declaring('"sub"', 'dist/s.d.mts'), {
        exports: { './sub': { import: './dist/s.mjs' } },
      });
      registry.publish(
        'versioned@1.0.0',
        { ...declaring('"old"'), ...declaring('"new"', 'ts5/index.d.ts') },
        { typesVersions: { '>=5': { '*': ['ts5/*'] } } },
      );
      const run = build({ legacyTwoslash });
      expect([await typeOf('mapped/sub', { run }), await typeOf('versioned', { run })]).toEqual([
        '"sub"',
        '"new"',
      ]);
      expect(await reasonFor('mapped/hidden', run)).toContain('no declarations for "./hidden"');
    },
  );

  it('gives each sample the version that it names', async () => {
    registry.publish('sdk@1.4.0', declaring('1'));
    registry.publish('sdk@3.0.0-beta.1', declaring('3'), { tag: 'beta' });
    registry.publish('sdk@2.0.0', declaring('2'));
    registry.publish('@jsr/std__text@1.0.0', declaring('"jsr"', 'case.d.ts'));
    const run = build();
    expect([
      await typeOf('sdk', { run, comment: '// types: beta' }),
      await typeOf('sdk', { run, comment: '; // types: >=1 <2' }),
      await typeOf('npm:sdk@1', { run }),
      await typeOf('sdk', { run }),
      await typeOf('jsr:@std/text@^1/case', { run }),
    ]).toEqual(['3', '1', '1', '2', '"jsr"']);
  });

  it('fetches @types/node for a built-in', async () => {
    registry.publish('@types/node@20.0.0', {
      'index.d.ts': 'declare module "node:os" { const value: "os" }',
    });
    // The repository's own @types/node would be found from any folder inside it.
    const elsewhere = path.join(path.parse(site).root, 'spearmint-no-such-folder');
    const run = build({ root: elsewhere, vfsRoot: elsewhere });
    expect(await typeOf('node:os', { run })).toBe('"os"');
  });

  it('asks for nothing that is installed or declared', async () => {
    writeFiles(site, {
      'node_modules/here/package.json': { name: 'here', version: '1.0.0' },
      ...declaring('"installed"', 'node_modules/here/index.d.ts'),
    });
    const run = build();
    expect([await typeOf('here', { run }), await typeOf('npm:here@1', { run })]).toEqual([
      '"installed"',
      '"installed"',
    ]);
    const declared = await run(
      `// @filename: a.d.ts\ndeclare module "made-up"\n// @filename: b.ts\n${importing('made-up')}`,
    );
    expect(declared.diagnostics).toEqual([]);
    expect((await run(importing('npm:here@2'))).diagnostics).toMatchObject([
      { code: 'types-version', line: 11 },
    ]);
    expect(registry.paths()).toEqual([]);
  });

  it("sends the site's credentials to their registry only", async () => {
    const other = await startRegistry();
    other.publish('@corp/sdk@1.0.0', declaring('1'));
    modules.routes.set('/a.ts', 'export const value = 2');
    configure(`@corp:registry=${other.url}\n${other.url.replace('http:', '')}/:_authToken=sesame`);
    expect([await typeOf('@corp/sdk'), await typeOf(`${modules.url}/a.ts`)]).toEqual(['1', '2']);
    await other.close();
    expect(other.requests.map(({ authorization }) => authorization)).toEqual([
      'Bearer sesame',
      'Bearer sesame',
    ]);
    expect(modules.requests).toEqual([{ path: '/a.ts', authorization: undefined }]);
  });

  it('keeps declarations and manifests, and writes no entry by its name', async () => {
    registry.publish(
      'odd@1.0.0',
      archiveOf({
        'package/package.json': JSON.stringify({ scripts: { install: 'node index.js' } }),
        'package/index.js': 'UNWANTED',
        'package/../../../escaped.d.ts': 'UNWANTED',
        'package/link.d.ts': { linkpath: '../../../.npmrc' },
        ...declaring('1', 'package/index.d.ts'),
      }),
    );
    expect(await typeOf('odd')).toBe('1');
    expect(fs.readdirSync(site).sort()).toEqual(['.npmrc', 'cache', 'package.json']);
    const [stored] = fs.readdirSync(path.join(site, 'cache/types'));
    const files = JSON.parse(
      fs.readFileSync(path.join(site, 'cache/types', stored), 'utf8').split('\n')[1],
    );
    expect(Object.keys(files)).toEqual(['package.json', 'index.d.ts']);
  });

  it('makes at most eight requests at once', async () => {
    const names = Array.from({ length: 20 }, (_, n) => `many-${n}`);
    let [open, most] = [0, 0];
    for (const name of names) {
      registry.publish(`${name}@1.0.0`, declaring('1'));
      const packument = registry.routes.get(`/${name}`);
      registry.routes.set(`/${name}`, (response) => {
        most = Math.max(most, (open += 1));
        setTimeout(() => response.end(packument, () => (open -= 1)), 30);
      });
    }
    const { diagnostics } = await build()(
      names.map((name) => `import {} from "${name}"`).join('\n'),
    );
    expect(diagnostics).toEqual([]);
    expect(most).toBeLessThanOrEqual(8);
  });
});

describe('failures', () => {
  it('reports a 404 once, and finds the package when it is published', async () => {
    expect(await reasonFor('soon')).toContain(
      'soon was not found in the registry, and @types/soon was not',
    );
    registry.publish('soon@1.0.0', declaring('1'));
    expect(await typeOf('soon')).toBe('1');
  });

  it('retries a 429, and gives up on one that lasts', async () => {
    registry.publish('busy@1.0.0', declaring('1'));
    const packument = registry.routes.get('/busy');
    registry.routes.set('/busy', (response) => response.writeHead(429).end());
    expect(await reasonFor('busy')).toContain('429');
    expect(registry.paths()).toEqual(['/busy', '/busy', '/busy']);
    registry.routes.set('/busy', (response) => {
      registry.routes.set('/busy', packument);
      response.writeHead(429, { 'retry-after': '0' }).end();
    });
    expect(await typeOf('busy')).toBe('1');
  });

  it.each([
    ['before its headers', () => {}],
    ['in its body', (response) => response.write('{')],
  ])('gives up on a server that hangs %s', async (_, handler) => {
    configure('fetch-timeout=100\nfetch-retries=0');
    registry.routes.set('/stuck', handler);
    expect(await reasonFor('stuck')).toContain('timed out');
  });

  it('stops asking a registry that has gone silent', async () => {
    configure('fetch-timeout=100\nfetch-retries=0');
    const run = build();
    const reasons = [];
    for (const name of ['mute-1', 'mute-2', 'mute-3', 'mute-4']) {
      registry.routes.set(`/${name}`, () => {});
      reasons.push(await reasonFor(name, run));
    }
    expect(reasons.at(-1)).toContain('stopped answering');
    expect(registry.paths()).not.toContain('/mute-4');
  });

  it('rejects an archive that fails its hash, or is no archive', async () => {
    registry.publish('swapped@1.0.0', declaring('1'));
    registry.routes.set('/swapped@1.0.0.tgz', archiveOf(declaring('2', 'package/index.d.ts')));
    registry.publish('garbled@1.0.0', Buffer.from('not an archive'));
    expect(await reasonFor('swapped')).toContain('integrity');
    expect(await reasonFor('garbled')).toContain('corrupt');
  });

  it('warns of a dependency that cannot be had, and keeps the rest', async () => {
    registry.publish('partial@1.0.0', {
      'index.d.ts': 'import { Gone } from "gone-away"; export const value: 1',
    });
    const result = await build({ onTwoslashError: 'throw' })(importing('partial'));
    expect(result.hover('x').text).toBe('const x: 1');
    expect(result.diagnostics).toMatchObject([
      { severity: 'warning', line: 10, message: expect.stringContaining('gone-away') },
    ]);
  });

  it('uses only the cache when offline', async () => {
    registry.publish('kept@1.0.0', declaring('1'));
    await typeOf('kept');
    registry.requests.length = 0;
    const run = build({ offline: true });
    expect(await typeOf('kept', { run, comment: '// edited' })).toBe('1');
    expect(await reasonFor('never-seen', run)).toContain('offline');
    expect(registry.paths()).toEqual([]);
  });
});

describe('modules by URL', () => {
  it('follows redirects, X-TypeScript-Types, imports and references', async () => {
    registry.publish('leaf@1.0.0', { 'index.d.ts': 'export type Leaf = "leaf"' });
    modules.routes
      .set('/lib', (response) => response.writeHead(302, { location: '/lib@1/main.js' }).end())
      .set('/lib@1/main.js', (response) =>
        response.writeHead(200, { 'x-typescript-types': './types/a.d.ts' }).end(''),
      )
      .set(
        '/lib@1/types/a.d.ts',
        '/// <reference path="./g.d.ts" />\nimport { B } from "./b.d.ts"; export type A = 1; export const value: [B, G]',
      )
      .set(
        '/lib@1/types/b.d.ts',
        'import { A } from "/lib@1/types/a.d.ts"; import { Leaf } from "npm:leaf@1"; export type B = A | Leaf',
      )
      .set('/lib@1/types/g.d.ts', 'type G = true');
    const result = await build()(
      `import { value } from "${modules.url}/lib"\nconst [b, g] = value\nconst x: "leaf" | 1 = b`,
    );
    expect([result.diagnostics, result.hover('b').text, result.hover('g').text]).toEqual([
      [],
      'const b: B',
      'const g: true',
    ]);
    expect(await build({ offline: true })(importing(`${modules.url}/lib`))).toMatchObject({
      diagnostics: [],
    });
  });

  it('reads TypeScript sources, whose imports name their extension', async () => {
    modules.routes
      .set('/mod.ts', 'export { value } from "./value.ts?v=2"')
      .set('/value.ts?v=2', 'export const value = 5');
    expect(await typeOf(`${modules.url}/mod.ts`)).toBe('5');
  });

  it('reports a 404, a loop of redirects and a huge module', async () => {
    modules.routes
      .set('/a', (response) => response.writeHead(302, { location: '/b' }).end())
      .set('/b', (response) => response.writeHead(302, { location: '/a' }).end())
      .set('/huge.ts', Buffer.alloc(21e6, ' '));
    expect(await reasonFor(`${modules.url}/none.ts`)).toContain('404');
    expect(await reasonFor(`${modules.url}/a`)).toContain('redirects more than');
    expect(await reasonFor(`${modules.url}/huge.ts`)).toContain('larger than 20 MB');
  });

  it('allows plain HTTP on this machine only, and lets no other server lead here', () => {
    expect(refuseAddress('https://example.com/a.ts')).toBeUndefined();
    expect(refuseAddress('http://example.com/a.ts')).toContain('not an https URL');
    expect(refuseAddress(`${modules.url}/a.ts`, 'https://example.com/')).toContain('this machine');
  });
});

describe('the lock file', () => {
  const lockPath = () => path.join(site, 'spearmint-types.lock');
  const fence = (code, meta = 'ts twoslash') => `\`\`\`${meta}\n${code}\n\`\`\`\n\n`;
  const lockedKeys = () => Object.keys(JSON.parse(fs.readFileSync(lockPath(), 'utf8')).types);

  async function lock(samples, update = false) {
    writeFiles(site, { 'docs/page.md': samples.map((code) => fence(code)).join('') });
    const diagnostics = [];
    const report = (diagnostic) => diagnostics.push(diagnostic);
    return { ...(await lockTypes(resolveOptions(OPTIONS, site), { update, report })), diagnostics };
  }

  it("finds the samples of a project's pages, snippets and blog, and no others", async () => {
    for (const name of ['in-include', 'in-blog', 'ignored'])
      registry.publish(`${name}@1.0.0`, declaring('1'));
    writeFiles(site, {
      'docs.json': { name: 'Docs' },
      '.mintignore': 'draft.mdx',
      'index.mdx': `import Use from "/snippets/use.mdx"\n\n${fence(importing('in-include'), 'twoslash include sdk')}<Use />`,
      'snippets/use.mdx': fence('// @include: sdk'),
      'draft.mdx': fence(importing('ignored')),
      'blog/post.md': fence(importing('in-blog')) + fence(importing('ignored'), 'ts'),
    });
    expect(await lock([])).toMatchObject({ pinned: 2, diagnostics: [] });
    expect(lockedKeys()).toEqual(['in-blog@latest', 'in-include@latest']);
  });

  it('pins versions until it is updated, and names no registry', async () => {
    registry.publish('sdk@1.0.0', declaring('1'));
    expect(await lock([importing('sdk')])).toMatchObject({ changed: true, diagnostics: [] });
    const text = fs.readFileSync(lockPath(), 'utf8');
    expect(JSON.parse(text)).toEqual({
      lockfileVersion: 1,
      types: { 'sdk@latest': { version: '1.0.0', integrity: expect.stringMatching(/^sha512-/) } },
    });

    registry.publish('sdk@2.0.0', declaring('2'));
    expect((await lock([importing('sdk')])).changed).toBe(false);
    forgetCache();
    expect(await typeOf('sdk')).toBe('1');
    expect(fs.readFileSync(lockPath(), 'utf8')).toBe(text);

    expect((await lock([importing('sdk')], true)).changed).toBe(true);
    registry.requests.length = 0;
    expect([await typeOf('sdk'), await typeOf('sdk', { comment: '// edited' })]).toEqual([
      '2',
      '2',
    ]);
    expect(registry.paths()).toEqual([]);
  });

  it('holds content to its hash', async () => {
    registry.publish('sdk@1.0.0', declaring('1'));
    modules.routes.set('/a.ts', 'export const value = 1');
    await lock([importing('sdk'), importing(`${modules.url}/a.ts`)]);
    registry.publish('sdk@1.0.0', declaring('"republished"'));
    modules.routes.set('/a.ts', 'export const value = 2');
    forgetCache();
    expect(await reasonFor('sdk')).toContain('integrity');
    expect(await reasonFor(`${modules.url}/a.ts`)).toContain('integrity');
  });

  it('drops what is unused, leaves out what is missing, and loses nothing to an outage', async () => {
    registry.publish('old@1.0.0', declaring('1'));
    registry.publish('@types/bare@1.0.0', declaring('1'));
    await lock([importing('old')]);
    const { diagnostics } = await lock([importing('bare'), importing('absent')]);
    expect(diagnostics).toMatchObject([{ code: 'types-unavailable' }]);
    const text = fs.readFileSync(lockPath(), 'utf8');
    expect(lockedKeys()).toEqual(['@types/bare@latest', 'bare@latest']);

    registry.routes.set('/bare', (response) => response.writeHead(503).end());
    expect((await lock([importing('bare')], true)).changed).toBe(false);
    expect(fs.readFileSync(lockPath(), 'utf8')).toBe(text);
  });

  it('warns of a package that it lacks', async () => {
    registry.publish('sdk@1.0.0', declaring('1'));
    await lock([]);
    const { diagnostics } = await build()(importing('sdk'));
    expect(diagnostics).toMatchObject([
      { code: 'types-lock', line: 10, fix: 'Run `spearmint types`.' },
    ]);
  });

  it.each([
    ['<<<<<<<', 'is not JSON'],
    ['{"lockfileVersion": 2}', 'has version 2'],
    ['{"lockfileVersion": 1, "types": {"a@1": {}}}', 'a@1'],
  ])('reports the content %s, which only an update replaces', async (content, message) => {
    fs.writeFileSync(lockPath(), content);
    const expected = [{ file: 'spearmint-types.lock', message: expect.stringContaining(message) }];
    expect((await build()('let a')).diagnostics).toMatchObject(expected);
    await expect(lock([])).rejects.toThrow(message);
    expect((await lock([], true)).changed).toBe(true);
  });
});

it('gives a sample no package that only an earlier one needed', async () => {
  registry.publish('noisy@1.0.0', {
    'index.d.ts': 'export const value: 1; declare global { var noise: 1 }',
  });
  const run = build();
  expect((await run(`${importing('noisy')}\nnoise`)).errorCodes).toEqual([]);
  const declared = '// @filename: a.d.ts\ndeclare module "noisy"\n// @filename: b.ts\n';
  expect((await run(`${declared}${importing('noisy')}\nnoise`)).errorCodes).toEqual([2304]);
});
