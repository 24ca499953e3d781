import fs from 'node:fs';
import path from 'node:path';
import { logger } from '@docusaurus/logger';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { LockFile } from '../../../src/twoslash/acquire/lock.js';
import { fixturePath } from '../../support/files.js';
import { configFile, folderWith } from '../cli/support.js';
import { startRegistry, startServer } from '../twoslash/servers.js';
import { engineIn, SMALL_LIBRARY } from '../twoslash/support.js';

const FIXTURE = fixturePath('release/types-lock');
const LOCK = 'spearmint-types.lock';
const OPTIONS = { ...SMALL_LIBRARY, acquireTypes: true };
const released = fs.readFileSync(path.join(FIXTURE, LOCK), 'utf8');

/** Each package declares its own name and version as the type of `value`. */
const declaring = (text) => `export declare const value: "${text}";`;
const importing = (from) => `import { value } from "${from}"\nconst x = value`;

/** What the samples import, and whose declarations the lock file gives them. */
const pinnedImports = () => ({
  typed: 'typed 1.0.0',
  'npm:ranged@^1.0.0': 'ranged 1.2.0',
  '@acme/parent': 'child 1.1.0',
  plain: '@types/plain 2.0.5',
  absent: '@types/absent 1.0.0',
  [`${modules.url}/mod`]: 'mod 1.0.0',
});

let registry, modules, site, lock;

/** Serves all that was pinned, and after it a newer version that each range would also allow. */
function publish() {
  for (const file of fs.readdirSync(path.join(FIXTURE, 'archives'))) {
    const id = path.basename(file, '.tar.gz').replace('+', '/');
    registry.publish(id, fs.readFileSync(path.join(FIXTURE, 'archives', file)));
    registry.publish(id.replace(/\d+$/, '99'), { 'index.d.ts': declaring('newer') });
  }
  registry.publish('absent@1.0.0', { 'index.d.ts': declaring('newer') });
  modules.routes
    .set('/mod', (response) => response.writeHead(302, { location: '/mod@2.0.0/index.ts' }).end())
    .set('/mod@1.0.0/index.ts', declaring('mod 1.0.0'))
    .set('/mod@2.0.0/index.ts', declaring('newer'));
}

beforeEach(async () => {
  [registry, modules] = await Promise.all([startRegistry(), startServer()]);
  publish();
  // A module's pin holds the port of the server that it came from, which is new on each run.
  lock = released.replace(/http:\/\/127\.0\.0\.1:\d+/g, modules.url);
  site = folderWith({
    [LOCK]: lock,
    'package.json': { name: 'site' },
    '.npmrc': `registry=${registry.url}\nnoproxy=127.0.0.1\n`,
    'docusaurus.config.js': configFile(OPTIONS),
    'docs.json': { name: 'Docs' },
    'index.mdx': Object.keys(pinnedImports())
      .map((from) => `\`\`\`ts twoslash\n${importing(from)}\n\`\`\`\n`)
      .join('\n'),
  });
  // The environment of `npm test` would win over the site's .npmrc.
  for (const name in process.env) if (/^npm_config_/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('npm_config_userconfig', path.join(site.folder, 'user.npmrc'));
  vi.spyOn(logger, 'info').mockImplementation(() => {});
});

afterEach(async () => {
  await Promise.all([registry.close(), modules.close()]);
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function typesOfImports() {
  const run = engineIn(site.folder, OPTIONS);
  const types = {};
  for (const from of Object.keys(pinnedImports())) {
    const result = await run(importing(from));
    expect(result.diagnostics).toEqual([]);
    types[from] = /"(.*)"/.exec(result.hover('x').text)?.[1];
  }
  return types;
}

it('reads every pin of a version 1 lock file', () => {
  const { lockfileVersion, types } = JSON.parse(lock);
  expect(lockfileVersion).toBe(1);
  expect(new LockFile(site.folder).read()).toEqual({ pins: new Map(Object.entries(types)) });
});

it('builds with the pinned versions though newer ones exist, and leaves the file', async () => {
  expect(await typesOfImports()).toEqual(pinnedImports());
  expect(registry.paths().filter((one) => /^\/absent|99\.tgz$/.test(one))).toEqual([]);
  expect(modules.paths()).toEqual(['/mod@1.0.0/index.ts']);
  expect(site.read(LOCK)).toBe(lock);
});

it('would take the newer versions without the lock file', async () => {
  fs.rmSync(path.join(site.folder, LOCK));
  expect(new Set(Object.values(await typesOfImports()))).toEqual(new Set(['newer']));
});

it('finds nothing to change when `spearmint types` runs again', async () => {
  const { code, stdout } = await site.run('types');
  expect(stdout).toContain('is unchanged');
  expect(code).toBe(0);
  expect(site.read(LOCK)).toBe(lock);
});
