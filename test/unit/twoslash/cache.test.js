import fs from 'node:fs';
import path from 'node:path';
import typescript5 from 'typescript5';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { loadTypeScript } from '../../../src/twoslash/compiler/typescript.js';
import { edit, engineIn, siteWith, SMALL_LIBRARY } from './support.js';

vi.mock('../../../src/twoslash/compiler/typescript.js', { spy: true });
beforeEach(() => vi.clearAllMocks());

const SAMPLE = 'import { value } from "sdk"\nconst x = value';
const sdk = (type) => ({
  'node_modules/sdk/index.d.ts': 'export * from "./value"',
  'node_modules/sdk/value.d.ts': `export const value: ${type}`,
});
const build = (site, options = {}, code = SAMPLE) =>
  engineIn(site, { ...SMALL_LIBRARY, ...options })(code);
const typeOf = async (result) => (await result).hover('x').text;

it('serves a moved site, errors included, without loading TypeScript', async () => {
  const sample = `${SAMPLE}\nimport absent from "absent"`;
  const first = siteWith('moved-from', sdk('1'));
  const cold = await build(first, {}, sample);
  expect(loadTypeScript).toHaveBeenCalledOnce();

  const second = path.join(path.dirname(first), 'moved-to');
  fs.rmSync(second, { recursive: true, force: true });
  fs.renameSync(first, second);
  const warm = await build(second, {}, sample);
  expect(loadTypeScript).toHaveBeenCalledOnce();
  expect([warm.annotations, warm.diagnostics]).toEqual([cold.annotations, cold.diagnostics]);
  expect(warm.diagnostics).toHaveLength(1);
  expect(warm.dependencies).toContain(path.join(second, 'node_modules/sdk/value.d.ts'));
});

it('goes stale with the options', async () => {
  const site = siteWith('options');
  const errorsWith = async (strict) =>
    (await build(site, { defaultCompilerOptions: { lib: ['es5'], strict } }, 'function f(x) {}'))
      .errorCodes;
  expect(await errorsWith(false)).toEqual([]);
  expect(await errorsWith(true)).toEqual([7006]);
});

it('goes stale with the compiler', async () => {
  const site = siteWith('version');
  const sample = '// @stableTypeOrdering\nlet a';
  expect((await build(site, {}, sample)).diagnostics).toHaveLength(0);
  expect((await build(site, { tsModule: typescript5 }, sample)).diagnostics).toHaveLength(1);
});

it('sees an edit to a declaration, in a running engine and in the next', async () => {
  // Only the dev server keeps an engine running while files change.
  vi.stubEnv('NODE_ENV', 'development');
  onTestFinished(() => vi.unstubAllEnvs());
  const site = siteWith('edit', sdk('1'));
  const run = engineIn(site, SMALL_LIBRARY);
  expect(await typeOf(run(SAMPLE))).toBe('const x: 1');
  await edit(site, sdk('22'));
  expect(await typeOf(run(SAMPLE))).toBe('const x: 22');
  await edit(site, sdk('33'));
  expect(await typeOf(build(site))).toBe('const x: 33');
});

it('sees a module appear and disappear', async () => {
  const site = siteWith('appear');
  expect((await build(site)).errorCodes).toEqual([2307]);
  await edit(site, sdk('1'));
  expect((await build(site)).errorCodes).toEqual([]);
  fs.rmSync(path.join(site, 'node_modules/sdk'), { recursive: true });
  expect((await build(site)).errorCodes).toEqual([2307]);
});

it('sees a link turn to another package', async () => {
  const site = siteWith('relink', {
    'one/index.d.ts': 'export const value: 1',
    'two/index.d.ts': 'export const value: 2',
    'node_modules/.keep': '',
  });
  const link = path.join(site, 'node_modules/sdk');
  fs.symlinkSync(path.join(site, 'one'), link, 'junction');
  expect(await typeOf(build(site))).toBe('const x: 1');
  fs.unlinkSync(link);
  fs.symlinkSync(path.join(site, 'two'), link, 'junction');
  expect(await typeOf(build(site))).toBe('const x: 2');
});

it('compiles again when entries are damaged', async () => {
  const site = siteWith('damaged', sdk('1'));
  await build(site, { cacheDir: 'cache' });
  const traces = path.join(site, 'cache/twoslash-traces');
  for (const name of fs.readdirSync(traces)) fs.writeFileSync(path.join(traces, name), '{');
  expect(await typeOf(build(site, { cacheDir: 'cache' }))).toBe('const x: 1');
  expect(loadTypeScript).toHaveBeenCalledTimes(2);
});

it("lets a sample's own manifest decide, whatever an earlier sample resolved", async () => {
  const run = engineIn(siteWith('manifest'), SMALL_LIBRARY);
  const sample = (entry) => `// @filename: node_modules/sdk/package.json
{ "types": "${entry}.d.ts" }
// @filename: node_modules/sdk/one.d.ts
export const value: 1
// @filename: node_modules/sdk/two.d.ts
export const value: 2
// @filename: index.ts
${SAMPLE}`;
  expect(await typeOf(run(sample('one')))).toBe('const x: 1');
  expect(await typeOf(run(sample('two')))).toBe('const x: 2');
});
