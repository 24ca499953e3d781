import type { Mounts } from '../acquire/mounts.js';
import { type PackageNeed, packageNeed } from '../acquire/need.js';
import { type PackageSpecifier, parseAlias, typesNameOf } from '../acquire/specifier.js';
import type { Import, Resolution } from './import-model.js';
import { hasTypes, type Lookup, type Resolved } from './lookup.js';

/**
 * The part of a version that an `@types` package shares with its library: the major version, or
 * `0.minor` before 1.0.
 */
const RE_SERIES = /^(?:0\.\d+|\d+)/;

/** Finds an import's types in the package itself, or else in its `@types` package. */
export function findAcquired(
  wanted: PackageSpecifier,
  { from, mode, isReference }: Import,
  installed: Resolved | undefined,
  search: { mounts: Mounts; lookup: Lookup; sampleRanges: Map<string, string> },
): Resolution {
  const { mounts, lookup, sampleRanges } = search;
  const owner = mounts.ownerOf(from);
  const rangeOf = (name: string): string | undefined =>
    (owner?.dependsOn(name) ? undefined : sampleRanges.get(name)) ?? owner?.ranges[name];
  const { name, range } = parseAlias(wanted.name, wanted.range ?? rangeOf(wanted.name));
  const isDependency = [wanted.name, typesNameOf(name)].some((one) => owner?.dependsOn(one));
  const tried: string[] = [];
  const reasons: string[] = [];
  let version: string | undefined;

  /** Undefined when the search should go on. */
  function lookIn(need: PackageNeed): Resolution | undefined {
    tried.push(need.key);
    const isCertain = isDependency || isReference || tried.length > 1;
    const found = mounts.package(need, isCertain);
    if ('tried' in found) {
      if (found.pending) return { shortfall: { ...found, isCertain } };
      reasons.push(found.reason ?? '');
      return found.isAbsent ? undefined : { shortfall: { tried, reason: reasons.join(', and ') } };
    }
    const module = lookup.mounted(name + wanted.subpath, found.importer, mode);
    if (hasTypes(module)) return { module };
    version = found.version;
    const where = wanted.subpath && ` for ".${wanted.subpath}"`;
    reasons.push(`${need.name}@${version} has no declarations${where}`);
    return undefined;
  }

  function lookInPackage(): Resolution | undefined {
    if (installed && !hasTypes(installed)) {
      version = installed.packageId?.version;
      reasons.push(`${name} is installed with no declarations`);
      return undefined;
    }
    // Skip straight to @types for a reference to `node`, because the npm package of that name is
    // the runtime. Do the same when only the @types package has a declared range, as for `estree`.
    const isOnlyTypes =
      name === 'node' ? isReference : !range && rangeOf(typesNameOf(name)) !== undefined;
    return isOnlyTypes ? undefined : lookIn(packageNeed(name, range));
  }

  function lookInTypesPackage(): Resolution | undefined {
    if (/^@(types|jsr)\//.test(name)) return undefined;
    const typesName = typesNameOf(name);
    // Always use the latest @types/node, whatever range a package asks for, because two versions
    // would declare conflicting globals.
    const declared = name === 'node' ? 'latest' : rangeOf(typesName);
    const series = declared === undefined ? RE_SERIES.exec(version ?? '')?.[0] : undefined;
    return lookIn(packageNeed(typesName, declared ?? series ?? range, series !== undefined));
  }

  return (
    lookInPackage() ??
    lookInTypesPackage() ?? {
      module: installed,
      shortfall: { tried, reason: reasons.join(', and ') },
    }
  );
}
