import { createRequire } from 'node:module';
import path from 'node:path';
import Config from '@npmcli/config';

const JSR_REGISTRY = 'https://npm.jsr.io/';

export interface NpmConfig {
  /** Registries, credentials, proxies and certificates, as npm's libraries take them. */
  flat: Record<string, unknown>;
  retries: number;
  /** In milliseconds. */
  firstRetryDelay: number;
  /** How long to wait for a silent server, in milliseconds. */
  timeout: number;
}

/** Reads the environment and the site's, the user's and the machine's `.npmrc`, as npm does. */
export async function loadNpmConfig(siteDir: string): Promise<NpmConfig> {
  const require = createRequire(import.meta.url);
  const definitions = require('@npmcli/config/lib/definitions') as Pick<
    Config.Options,
    'definitions' | 'shorthands' | 'flatten'
  >;
  const config = new Config({
    ...definitions,
    npmPath: path.dirname(require.resolve('@npmcli/config/package.json')),
    cwd: siteDir,
    argv: [],
    // `config.load()` writes to the environment that it is given, so it gets a copy.
    env: { ...process.env },
  });
  await config.load();
  // With npm's default retries and timeouts, one silent server would stall a build for 15 minutes.
  const chosen = (key: string, ours: number): number =>
    config.isDefault(key) ? ours : Number(config.get(key));
  return {
    flat: { '@jsr:registry': JSR_REGISTRY, ...config.flat, cache: undefined },
    retries: chosen('fetch-retries', 2),
    firstRetryDelay: chosen('fetch-retry-mintimeout', 500),
    timeout: chosen('fetch-timeout', 15_000) || 15_000,
  };
}
