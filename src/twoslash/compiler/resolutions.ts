import { LRUCache } from 'lru-cache';
import type { ModuleResolutionHost, ResolvedModuleFull } from 'typescript';
import type { SampleSystem } from './sample-system.js';

type Probe = 'fileExists' | 'directoryExists' | 'realpath' | 'versionOf';
export type Probes = Pick<SampleSystem, Probe | 'readFile'>;

interface Entry {
  module: ResolvedModuleFull | undefined;
  answers: [Probe, string, unknown][];
}

/**
 * Caches module resolutions between samples, since a large package has hundreds of imports. A
 * resolution is reused only if the sample's file system gives the same answers as before. Asking
 * again also records those answers in the sample's trace.
 */
export class Resolutions {
  readonly #entries = new LRUCache<string, Entry>({ max: 50_000 });

  resolve(
    key: string,
    system: Probes,
    work: (host: ModuleResolutionHost) => ResolvedModuleFull | undefined,
  ): ResolvedModuleFull | undefined {
    const known = this.#entries.get(key);
    if (known?.answers.every(([probe, file, answer]) => system[probe](file) === answer)) {
      return known.module;
    }
    const answers: Entry['answers'] = [];
    function noting<Name extends Probe>(probe: Name): (file: string) => ReturnType<Probes[Name]> {
      return (file) => {
        const answer = system[probe](file) as ReturnType<Probes[Name]>;
        answers.push([probe, file, answer]);
        return answer;
      };
    }
    const module = work({
      fileExists: noting('fileExists'),
      directoryExists: noting('directoryExists'),
      realpath: noting('realpath'),
      readFile: (file) =>
        noting('versionOf')(file) === undefined ? undefined : system.readFile(file),
    });
    this.#entries.set(key, { module, answers });
    return module;
  }
}
