import path from 'node:path';
import type { Files } from './need.js';

type Ranges = Record<string, string | undefined>;

function rangesIn(manifest: Record<string, unknown>, field: string): Ranges {
  const entries = Object.entries(Object(manifest[field]) as Record<string, unknown>);
  return Object.fromEntries(entries.filter(([, range]) => typeof range === 'string')) as Ranges;
}

function parseManifest(text = '{}'): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/**
 * An acquired package. Each gets its own virtual `node_modules`, so that several versions of one
 * package can coexist.
 */
export class MountedPackage {
  readonly version: string;
  readonly integrity: string;
  /** A virtual file beside that `node_modules`. Imports of the package are resolved from here. */
  readonly importer: string;
  /** The version ranges of the package's dependencies, including dev, peer and optional ones. */
  readonly ranges: Ranges;
  readonly files = new Map<string, string>();
  readonly folders = new Set<string>();
  readonly #dependencies: Ranges;

  constructor(
    mount: string,
    id: { name: string; version: string; integrity: string },
    files: Files,
  ) {
    this.version = id.version;
    this.integrity = id.integrity;
    this.importer = `${mount}/index.ts`;
    for (const [name, text] of Object.entries(files)) {
      const file = `${mount}/node_modules/${id.name}/${name}`;
      this.files.set(file, text);
      let folder = path.posix.dirname(file);
      for (; !this.folders.has(folder); folder = path.posix.dirname(folder))
        this.folders.add(folder);
    }
    const manifest = parseManifest(files['package.json']);
    this.#dependencies = rangesIn(manifest, 'dependencies');
    this.ranges = Object.assign(
      Object.create(null) as Ranges,
      ...['devDependencies', 'peerDependencies', 'optionalDependencies'].map((field) =>
        rangesIn(manifest, field),
      ),
      this.#dependencies,
    ) as Ranges;
  }

  dependsOn(name: string): boolean {
    return Object.hasOwn(this.#dependencies, name);
  }
}
