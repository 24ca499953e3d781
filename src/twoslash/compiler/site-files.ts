import path from 'node:path';
import type { Trace } from '../cache/trace.js';
import { startsWithFolder, type Settings } from '../settings.js';

const RE_PACKAGE_FOLDER = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/@][^/]*)(?:\/|$)/;

/**
 * The part of the disk that a sample may read. In site mode this is only the site, the project and
 * installed packages (including symlinked ones), so that no other file's content can end up in a
 * popup.
 */
export class SiteFiles {
  readonly #trace: Trace;
  readonly #folders: string[] | undefined;
  readonly #linkedPackages = new Set<string>();

  constructor(trace: Trace, { readable }: Settings) {
    this.#trace = trace;
    this.#folders = readable && [...new Set(readable)];
  }

  ask(question: 'kind' | 'hash' | 'real' | 'list', file: string): string {
    const answer = this.#trace.ask(question, file);
    const isOpen = answer === '' || (question === 'kind' && answer === 'folder');
    return isOpen || this.#isReadable(file) ? answer : '';
  }

  #isReadable(file: string): boolean {
    if (!this.#folders) return true;
    const installed = RE_PACKAGE_FOLDER.exec(file)?.[1];
    if (installed) {
      this.#linkedPackages.add(this.#trace.ask('real', installed));
      return true;
    }
    const real = this.#trace.ask('real', path.posix.normalize(file));
    const holdsIt = (folder: string): boolean => folder !== '' && startsWithFolder(real, folder);
    return (
      this.#folders.some((folder) => holdsIt(this.#trace.ask('real', folder))) ||
      [...this.#linkedPackages].some(holdsIt)
    );
  }
}
