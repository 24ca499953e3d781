import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const sourceFolder = fileURLToPath(new URL('..', import.meta.url));
let fingerprint: string | undefined;

function readManifest(folders: readonly string[]): { version?: string; dependencies?: object } {
  const file = folders.map((folder) => path.join(folder, 'package.json')).find(fs.existsSync);
  return file ? (JSON.parse(fs.readFileSync(file, 'utf8')) as object) : {};
}

/** These are hashed too, because an update of KaTeX or of an icon set changes pages. */
function dependencyVersions(): string[] {
  const { dependencies = {} } = readManifest(
    ['..', '../..'].map((up) => path.join(sourceFolder, up)),
  );
  const searched = createRequire(import.meta.url).resolve.paths('any') ?? [];
  return Object.keys(dependencies).map(
    (name) => `${name}@${readManifest(searched.map((folder) => path.join(folder, name))).version}`,
  );
}

/**
 * A hash of Spearmint's code and dependencies, for cache keys. The version number would not do,
 * since it stays the same between two installs from git.
 */
export function ownCodeHash(): string {
  if (fingerprint === undefined) {
    const hash = createHash('sha256').update(dependencyVersions().join());
    const files = fs.readdirSync(sourceFolder, { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((name) => /(?<!\.d)\.[jt]s$/.test(name)).sort()) {
      hash.update(fs.readFileSync(path.join(sourceFolder, file)));
    }
    fingerprint = hash.digest('hex').slice(0, 32);
  }
  return fingerprint;
}
