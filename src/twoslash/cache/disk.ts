import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isDevServer } from '../../shared/is-dev-server.js';
import { withSlashes } from '../settings.js';

/**
 * The facts about a path that a result can depend on: whether it is a file or a folder (`kind`),
 * its content (`hash`), its real path (`real`), its subfolders (`list`), and whether any folder
 * above it has a `node_modules` or a `package.json` (`above`).
 */
export type Question = 'kind' | 'hash' | 'real' | 'list' | 'above';

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Decodes a file as TypeScript does. Undefined if the file cannot be read. */
export function readText(file: string): string | undefined {
  try {
    const bytes = fs.readFileSync(file);
    const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
    return bytes.toString(isUtf16 ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

/**
 * Answers questions about the file system. An empty answer means that nothing is there. A build
 * remembers answers until it ends. The dev server forgets them on the next turn of the event loop,
 * so that it sees every edit.
 */
export class Disk {
  readonly #answers = new Map<string, string>();
  readonly #hashes = new Map<string, { signature: string; hash: string }>();

  ask(question: Question, file: string): string {
    return this.remember(`${question} ${file}`, () => this.#answer(question, file));
  }

  remember(key: string, compute: () => string): string {
    let answer = this.#answers.get(key);
    if (answer === undefined) {
      answer = compute();
      if (this.#answers.size === 0 && isDevServer()) setImmediate(() => this.#answers.clear());
      this.#answers.set(key, answer);
    }
    return answer;
  }

  #answer(question: Question, file: string): string {
    if (question === 'above') {
      const parent = path.posix.dirname(file);
      if (path.dirname(file) === file) return '';
      const has = (name: string): string => this.ask('kind', path.posix.join(parent, name));
      return has('node_modules') || has('package.json') || this.ask('above', parent);
    }
    const stats = statOf(file);
    if (!stats) return '';
    if (question === 'kind') return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : '';
    if (question === 'real') return withSlashes(fs.realpathSync.native(file));
    if (question === 'hash') return stats.isFile() ? this.#hashOf(file, stats) : '';
    const names = stats.isDirectory() ? fs.readdirSync(file).sort() : [];
    return names.filter((name) => this.ask('kind', `${file}/${name}`) === 'folder').join('/');
  }

  #hashOf(file: string, { ino, size, mtimeMs, ctimeMs }: fs.Stats): string {
    const signature = `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    const known = this.#hashes.get(file);
    if (known?.signature === signature) return known.hash;
    const text = readText(file);
    if (text === undefined) return '';
    const hash = createHash('sha1').update(text).digest('base64url');
    this.#hashes.set(file, { signature, hash });
    return hash;
  }
}
