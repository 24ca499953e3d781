import path from 'node:path';
import type * as ts from 'typescript';
import { hashOf } from '../../cache/hash.js';
import { MOUNT } from '../acquire/mounts.js';
import type { Trace } from '../cache/trace.js';
import { startsWithFolder } from '../settings.js';
import type { Probes, Resolutions } from './resolutions.js';
import type { SampleSystem } from './sample-system.js';
import type { TypeScript } from './typescript.js';

export type Resolved = ts.ResolvedModuleFull;
type Typed = Resolved & { extension: `${string}${'ts' | 'tsx' | 'json'}` };

export function hasTypes(resolved: Resolved | undefined): resolved is Typed {
  return resolved !== undefined && /\.([cm]?ts|tsx|json)$/.test(resolved.extension);
}

interface Setup {
  ts: TypeScript;
  options: ts.CompilerOptions;
  system: SampleSystem;
  trace: Trace;
  resolutions: Resolutions;
  root: string;
}

/** The compiler options and the file system with which an import is resolved. */
interface Strategy {
  id: string;
  options: ts.CompilerOptions;
  system: Probes;
}

function strategyOf(name: string, options: ts.CompilerOptions, system: Probes): Strategy {
  return { id: hashOf(name, options), options, system };
}

/** Runs TypeScript's module resolution in the site, the docs project or an acquired package. */
export class Lookup {
  readonly #setup: Setup;
  readonly #configured: Strategy;
  /**
   * A fallback for packages that have only `exports`, which the legacy Node10 resolution ignores.
   */
  readonly #modern: Strategy;
  readonly #mounted: Strategy;

  constructor(setup: Setup) {
    const { ts, options, system } = setup;
    const { Node10, Bundler } = ts.ModuleResolutionKind;
    this.#setup = setup;
    this.#configured = strategyOf('site', options, system);
    this.#modern =
      options.moduleResolution === Node10
        ? strategyOf('site', { ...options, moduleResolution: Bundler }, system)
        : this.#configured;
    const { paths, baseUrl, typeRoots, ...ownOptions } = this.#modern.options;
    this.#mounted = strategyOf('mounts', ownOptions, {
      ...system,
      fileExists: (file) => startsWithFolder(file, MOUNT) && system.fileExists(file),
      directoryExists: (folder) =>
        startsWithFolder(folder, MOUNT) && system.directoryExists(folder),
    });
  }

  /**
   * Looks in the site, then in the docs project. Prefers a result with types to plain JavaScript.
   */
  installed(name: string, from: string, mode: ts.ResolutionMode): Resolved | undefined {
    const { root, trace } = this.#setup;
    const here = this.#fromFile(name, from, mode);
    if (hasTypes(here) || from.includes('/node_modules/', root.length)) return here;
    const project = startsWithFolder(from, root) ? trace.useProject() : undefined;
    const twin = project && project + from.slice(root.length);
    const there = twin ? this.#fromFile(name, twin, mode) : undefined;
    return hasTypes(there) ? there : (here ?? there);
  }

  /** For `/// <reference types>` and the `types` option. */
  installedTypes(name: string, from: string, mode: ts.ResolutionMode): Resolved | undefined {
    const lookFrom = (file: string): Resolved | undefined =>
      this.#remember(this.#modern, `types ${name}`, file, mode, (host) => {
        const { resolveTypeReferenceDirective: resolve } = this.#setup.ts;
        const found = resolve(
          name,
          file,
          this.#modern.options,
          host,
          undefined,
          undefined,
          mode,
        ).resolvedTypeReferenceDirective;
        const resolvedFileName = found?.resolvedFileName;
        return resolvedFileName ? { ...found, resolvedFileName, extension: '.d.ts' } : undefined;
      });
    const here = lookFrom(from);
    const project = here ? undefined : this.#setup.trace.useProject();
    return project ? lookFrom(`${project}/index.ts`) : here;
  }

  /** Looks inside one acquired package only, and never on disk. */
  mounted(name: string, from: string, mode: ts.ResolutionMode): Resolved | undefined {
    return this.#resolve(this.#mounted, name, from, mode);
  }

  #fromFile(name: string, from: string, mode: ts.ResolutionMode): Resolved | undefined {
    const found = this.#resolve(this.#configured, name, from, mode);
    if (hasTypes(found) || this.#modern === this.#configured || name.startsWith('.')) return found;
    const modern = this.#resolve(this.#modern, name, from, undefined);
    return hasTypes(modern) ? modern : found;
  }

  #resolve(
    strategy: Strategy,
    name: string,
    from: string,
    mode: ts.ResolutionMode,
  ): Resolved | undefined {
    const { resolveModuleName: resolve } = this.#setup.ts;
    return this.#remember(
      strategy,
      `module ${name}`,
      from,
      mode,
      (host) =>
        resolve(name, from, strategy.options, host, undefined, undefined, mode).resolvedModule,
    );
  }

  #remember(
    { id, system }: Strategy,
    request: string,
    from: string,
    mode: ts.ResolutionMode,
    work: (host: ts.ModuleResolutionHost) => Resolved | undefined,
  ): Resolved | undefined {
    const { resolutions, root } = this.#setup;
    const key = `${id} ${mode} ${path.posix.dirname(from)} ${request}`;
    return resolutions.resolve(key, system, (host) =>
      work({ ...host, getCurrentDirectory: () => root }),
    );
  }
}
