import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hashOf } from './hash.js';

function checksum(text: string): string {
  return createHash('sha1').update(text).digest('hex');
}

/**
 * Stores JSON values on disk. An entry that is missing, damaged or cannot be written counts as a
 * miss. Each is written whole and then renamed, so builds can share a folder or be killed.
 */
export class DiskCache<Value> {
  readonly #folder: string;

  constructor(cacheDir: string, name: string) {
    this.#folder = path.join(cacheDir, name);
  }

  get(key: string): Value | undefined {
    try {
      const text = fs.readFileSync(this.#fileOf(key), 'utf8');
      const split = text.indexOf('\n');
      const json = text.slice(split + 1);
      return text.slice(0, split) === checksum(json) ? (JSON.parse(json) as Value) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Returns whether the entry was stored. */
  set(key: string, value: Value): boolean {
    const file = this.#fileOf(key);
    const partial = `${file}.${randomUUID()}.tmp`;
    const json = JSON.stringify(value);
    try {
      fs.mkdirSync(this.#folder, { recursive: true });
      fs.writeFileSync(partial, `${checksum(json)}\n${json}`);
      fs.renameSync(partial, file);
      return true;
    } catch {
      if (fs.existsSync(partial)) fs.rmSync(partial, { force: true });
      return false;
    }
  }

  #fileOf(key: string): string {
    return path.join(this.#folder, hashOf(key));
  }
}
