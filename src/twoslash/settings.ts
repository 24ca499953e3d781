import path from 'node:path';
import type { ResolvedOptions } from '../options/options.js';

export type Mode = 'site' | 'code';

/**
 * The options, with the mode's defaults applied. Folders are absolute and use `/`, as TypeScript's
 * paths do.
 */
export interface Settings {
  options: ResolvedOptions;
  isLegacy: boolean;
  severity: 'error' | 'warning';
  /** The folder in which the compiler sees a sample's files. */
  root: string;
  /** The docs project's folder, if it differs from `root`. Imports are looked for there second. */
  project: string | undefined;
  /** In site mode, the only folders that samples may read, besides installed packages. */
  readable: string[] | undefined;
  libFolder: string | undefined;
  /** `fsMap`, by absolute path. */
  extraFiles: Map<string, string>;
  timeLimit: number;
}

export function withSlashes(file: string): string {
  return file.split(path.sep).join('/');
}

/** For the compiler's paths, which have `/` on every system. */
export function startsWithFolder(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

export function settingsOf(options: ResolvedOptions, mode: Mode): Settings {
  const absolute = (folder: string): string => withSlashes(path.resolve(options.siteDir, folder));
  const root = absolute(options.vfsRoot ?? '.');
  const project = absolute(options.root);
  const libFolder = options.tsLibDirectory ? absolute(options.tsLibDirectory) : undefined;
  const throwsByDefault = mode === 'code' || options.alwayRaiseForTwoslashExceptions;
  const onError = options.onTwoslashError ?? (throwsByDefault ? 'throw' : 'warn');
  return {
    options,
    isLegacy: options.legacyTwoslash ?? mode === 'code',
    severity: onError === 'throw' ? 'error' : 'warning',
    root,
    project: mode === 'site' && project !== root ? project : undefined,
    readable: mode === 'site' ? [root, project, absolute('.'), libFolder ?? root] : undefined,
    libFolder,
    extraFiles: new Map(
      [...(options.fsMap ?? [])]
        // The legacy preset needed TypeScript's `lib.*.d.ts` files in `fsMap`. Ignore those, since
        // the libraries must match the compiler's version.
        .filter(([name]) => !/^\/lib(\.[\w.]+)?\.d\.ts$/.test(name))
        .map(([name, text]) => [path.posix.join(root, name), text]),
    ),
    timeLimit: options.twoslashTimeLimit ?? 30,
  };
}
