import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 25;
/** A failed reload or build must not hold the dev server for good. */
const PATIENCE_MS = 10_000;

/** The parts of webpack's and Rspack's compiler that this uses. */
interface WatchingCompiler {
  watching?: { running: boolean; suspend(): void; resume(): void };
}

async function waitUntil(isDone: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await isDone()) && Date.now() < deadline) await sleep(POLL_MS);
}

/** The sizes and times of a folder's files. Undefined while one is empty, and so half written. */
async function describeFiles(folder: string): Promise<string | undefined> {
  const names = await fs.readdir(folder);
  const stats = await Promise.all(names.map((name) => fs.stat(path.join(folder, name))));
  const files = stats.filter((one) => one.isFile());
  if (files.some(({ size }) => size === 0)) return undefined;
  return files.map(({ size, mtimeMs }) => `${size} ${mtimeMs}`).join();
}

/** Docusaurus has no hook that runs after it writes its routes, so this polls until they settle. */
function waitForWrites(folder: string): Promise<void> {
  let last: string | undefined;
  let quietPolls = 0;
  return waitUntil(async () => {
    const current = await describeFiles(folder).catch(() => undefined);
    quietPolls = current !== undefined && current === last ? quietPolls + 1 : 0;
    last = current;
    return quietPolls === 2;
  });
}

/**
 * Keeps the dev server's bundler from reading generated files while they are written. It would
 * find half a file, or the routes of one state of the site beside the chunks of another.
 */
export class RebuildGate {
  readonly #generatedFilesDir: string;
  #compiler: WatchingCompiler | undefined;
  #reloads = 0;

  constructor(generatedFilesDir: string) {
    this.#generatedFilesDir = generatedFilesDir;
  }

  get plugin(): { apply(compiler: unknown): void } {
    return { apply: (compiler) => void (this.#compiler = compiler as WatchingCompiler) };
  }

  /** Call this when Docusaurus has loaded its plugins, and is about to write their routes. */
  noteReload(): void {
    this.#reloads++;
  }

  /** Resolves when no build is running. */
  idle(): Promise<void> {
    return waitUntil(() => !this.#compiler?.watching?.running);
  }

  /** Holds builds back from `startReload` until Docusaurus has written the new routes. */
  async holdDuring(startReload: () => void): Promise<void> {
    const watching = this.#compiler?.watching;
    const reloads = this.#reloads;
    watching?.suspend();
    try {
      startReload();
      await waitUntil(() => this.#reloads > reloads);
      await waitForWrites(this.#generatedFilesDir);
    } finally {
      watching?.resume();
    }
  }
}

/**
 * When the site's config changes, Docusaurus runs the preset again but keeps its bundler. The gate
 * holds that bundler, so it has to outlive the preset too.
 */
const gates = new Map<string, RebuildGate>();

export function rebuildGateOf(generatedFilesDir: string): RebuildGate {
  const gate = gates.get(generatedFilesDir) ?? new RebuildGate(generatedFilesDir);
  gates.set(generatedFilesDir, gate);
  return gate;
}
