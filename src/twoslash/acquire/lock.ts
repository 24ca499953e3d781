import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/error.js';
import type { Pin } from './need.js';

export const LOCK_FILE = 'spearmint-types.lock';
const LOCK_VERSION = 1;

/** Pins by `Need.key`. Null records that a package does not exist, and only its `@types` does. */
export type Pins = Map<string, Pin | null>;

const pinSchema = z.strictObject({
  version: z
    .string()
    .regex(/^[\w.+-]+$/)
    .optional(),
  url: z.url().optional(),
  extension: z
    .string()
    .regex(/^(\.[a-z]+)+$/)
    .optional(),
  integrity: z.string().regex(/^sha\d+-/),
});

const lockSchema = z.object({
  lockfileVersion: z.literal(LOCK_VERSION),
  types: z.record(z.string(), pinSchema.nullable()),
});

export interface Lock {
  /** Undefined when the site has no lock file, or it cannot be read. */
  pins?: Pins;
  problem?: Diagnostic;
}

function parseLock(text: string): Lock {
  const unreadable = (
    reason: string,
    fix = 'Write it anew with `spearmint types --update`.',
  ): Lock => ({
    problem: { file: LOCK_FILE, code: 'types-lock', message: `The lock file ${reason}.`, fix },
  });
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return unreadable(`is not JSON: ${messageOf(error)}`);
  }
  const { lockfileVersion } = Object(json) as { lockfileVersion?: unknown };
  if (typeof lockfileVersion === 'number' && lockfileVersion > LOCK_VERSION) {
    const reason = `has version ${lockfileVersion}, and this Spearmint reads version ${LOCK_VERSION}`;
    return unreadable(reason, 'Upgrade Spearmint, or run `spearmint types --update`.');
  }
  const { data, error } = lockSchema.safeParse(json);
  if (data) return { pins: new Map(Object.entries(data.types)) };
  return unreadable(`has an invalid "${error.issues[0]?.path.join('.')}"`);
}

/** The site's lock file, which is read again whenever it has changed. */
export class LockFile {
  readonly path: string;
  #read: { signature: string; lock: Lock } | undefined;

  constructor(siteDir: string) {
    this.path = path.join(siteDir, LOCK_FILE);
  }

  pathIfAny(): string[] {
    return fs.existsSync(this.path) ? [this.path] : [];
  }

  read(): Lock {
    const stats = fs.statSync(this.path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return {};
    const signature = `${stats.size} ${stats.ctimeMs}`;
    if (this.#read?.signature !== signature) {
      this.#read = { signature, lock: parseLock(fs.readFileSync(this.path, 'utf8')) };
    }
    return this.#read.lock;
  }

  /**
   * Returns whether the file changed. No registry is recorded, so the lock works with any mirror.
   */
  write(pins: Pins): boolean {
    const entries = [...pins]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, pin]) => [key, pin && pinSchema.parse(pin)] as const);
    const lock = { lockfileVersion: LOCK_VERSION, types: Object.fromEntries(entries) };
    const text = `${JSON.stringify(lock, null, 2)}\n`;
    const before = fs.existsSync(this.path) ? fs.readFileSync(this.path, 'utf8') : '';
    if (before.replaceAll('\r\n', '\n') === text) return false;
    fs.writeFileSync(this.path, text);
    return true;
  }
}
