import path from 'node:path';
import type { ResolvedOptions } from '../options/options.js';

export type Mode = 'site' | 'code';

/** The options with the mode's defaults. Folders are absolute, with `/`, as the compiler has them. */
export interface Settings {
  options: ResolvedOptions;
  isLegacy: boolean;
  severity: 'error' | 'warning';
  /** The folder that samples seem to be in. */
  root: string;
  /** The docs project, when it is another folder: imports are looked for there next. */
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
        // The legacy preset needed the libraries in the map. They must match the compiler.
        .filter(([name]) => !/^\/lib(\.[\w.]+)?\.d\.ts$/.test(name))
        .map(([name, text]) => [path.posix.join(root, name), text]),
    ),
    timeLimit: options.twoslashTimeLimit ?? 30,
  };
}
