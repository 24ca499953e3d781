import { isBuiltin } from 'node:module';
import semver from 'semver';
import type { Mounts } from '../acquire/mounts.js';
import { isUrl, moduleNeed } from '../acquire/need.js';
import { parseSpecifier } from '../acquire/specifier.js';
import { findAcquired } from './find-acquired.js';
import type { Import, Resolution } from './import-model.js';
import { hasTypes, type Lookup, type Resolved } from './lookup.js';

function fits(resolved: Resolved, name: string, range: string | undefined): boolean {
  const id = resolved.packageId;
  if (id?.name !== name || !range || !semver.validRange(range)) return true;
  return semver.satisfies(id.version, range, { includePrerelease: true });
}

/** Finds an import's types: among what is installed, then among what can be acquired. */
export class Resolver {
  readonly #lookup: Lookup;
  readonly #mounts: Mounts | undefined;
  readonly #index: string;
  /**
   * The package versions that the sample names. They also apply to its other imports of those
   * packages, and to peer dependencies.
   */
  readonly #ranges: Map<string, string>;

  constructor(
    lookup: Lookup,
    mounts: Mounts | undefined,
    root: string,
    ranges: Map<string, string>,
  ) {
    this.#lookup = lookup;
    this.#mounts = mounts;
    this.#index = `${root}/index.ts`;
    this.#ranges = ranges;
  }

  resolve(request: Import): Resolution {
    const { specifier, from, mode, isReference } = request;
    const isRelative = /^\.{0,2}\//.test(specifier);
    if (isUrl(specifier) || (isUrl(from) && isRelative)) return this.#remote(request);

    const owner = this.#mounts?.ownerOf(from);
    const inOwner = owner && this.#lookup.mounted(specifier, from, mode);
    if (inOwner || (owner && isRelative)) return { module: inOwner };

    const isAcquired = owner !== undefined || isUrl(from);
    const local = { ...request, from: isAcquired ? this.#index : from };
    const wanted = parseSpecifier(specifier);
    let module = this.#installed(specifier, local);
    for (const name of wanted?.installedNames ?? []) {
      if (!hasTypes(module)) module = this.#installed(name + wanted?.subpath, local) ?? module;
    }
    const isNodeModule = !isReference && (specifier.startsWith('node:') || isBuiltin(specifier));
    if (isNodeModule && !hasTypes(module)) return { module, isBuiltin: true };
    if (!wanted) return { module };

    const asked = request.range ?? wanted.range;
    if (hasTypes(module)) {
      if (!owner)
        return { module, overruled: fits(module, wanted.name, asked) ? undefined : asked };
      // Accept an installed @types/node of any version: a second would declare conflicting globals.
      const found = module.packageId?.name ?? '';
      if (found === '@types/node' || fits(module, found, owner.ranges[found])) return { module };
    }
    if (!this.#mounts) return { module, isAcquirable: true };
    // An installed package's imports are never acquired, since the package was written against its
    // installed dependencies.
    if (!isAcquired && from.includes('/node_modules/')) return { module };
    const search = { mounts: this.#mounts, lookup: this.#lookup, sampleRanges: this.#ranges };
    return findAcquired({ ...wanted, range: asked }, request, module, search);
  }

  #installed(name: string, { from, mode, isReference }: Import): Resolved | undefined {
    return isReference
      ? this.#lookup.installedTypes(name, from, mode)
      : this.#lookup.installed(name, from, mode);
  }

  #remote({ specifier, from }: Import): Resolution {
    if (!this.#mounts) return { isAcquirable: true };
    const need = moduleNeed(specifier, this.#mounts.urlOf(from));
    const found = this.#mounts.module(need);
    return 'tried' in found ? { shortfall: found } : { module: found };
  }
}
