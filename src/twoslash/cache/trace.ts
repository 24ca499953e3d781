import path from 'node:path';
import { type Settings, withSlashes } from '../settings.js';
import type { Disk, Question } from './disk.js';

type Answer = [question: Question, file: string, answer: string];

/**
 * A trace with paths relative to `Settings.root`, so that it stays valid when the site is moved.
 */
export interface StoredTrace {
  answers: Answer[];
  /** Where the docs project was, if an import was looked for there. */
  project?: string;
}

function relative(root: string, file: string | undefined): string {
  return file ? withSlashes(path.relative(root, file)) || '.' : '';
}

/**
 * Records every question that one sample asked of the disk. The sample's cached result is valid for
 * as long as the answers stay the same.
 */
export class Trace {
  readonly #disk: Disk;
  readonly #settings: Settings;
  readonly #answers = new Map<string, Answer>();
  #usesProject = false;

  constructor(disk: Disk, settings: Settings) {
    this.#disk = disk;
    this.#settings = settings;
  }

  ask(question: Question, file: string): string {
    const key = `${question} ${file}`;
    const known = this.#answers.get(key);
    if (known) return known[2];
    const answer = this.#disk.ask(question, file);
    this.#answers.set(key, [question, file, answer]);
    // Module resolution has walked up to the file system's root. If the site moves to a deeper
    // folder, it will walk further, so also record that no packages lie above this point.
    const parent = path.dirname(file);
    if (question === 'kind' && parent === path.dirname(parent)) this.ask('above', parent);
    return answer;
  }

  /** Returns the docs project's folder, and records that the result depends on its location. */
  useProject(): string | undefined {
    this.#usesProject = true;
    return this.#settings.project;
  }

  get filesRead(): string[] {
    return [...this.#answers.values()].flatMap(([question, file, answer]) =>
      question === 'hash' && answer ? [path.resolve(file)] : [],
    );
  }

  toStored(): StoredTrace {
    const { root, project } = this.#settings;
    const portable = (file: string): string =>
      this.#disk.remember(`relative ${file}`, () => relative(root, file));
    return {
      answers: [...this.#answers.values()].map(([question, file, answer]) => [
        question,
        portable(file),
        question === 'real' ? portable(answer) : answer,
      ]),
      ...(this.#usesProject && { project: relative(root, project) }),
    };
  }
}

/**
 * Asks a stored trace's questions again. Returns the files that the sample read, or undefined if
 * any answer has changed.
 */
export function replay(stored: StoredTrace, disk: Disk, settings: Settings): string[] | undefined {
  const { root, project } = settings;
  if (stored.project !== undefined && stored.project !== relative(root, project)) return undefined;
  const filesRead: string[] = [];
  for (const [question, name, answer] of stored.answers) {
    const file = path.resolve(root, name);
    const now = disk.ask(question, withSlashes(file));
    if (answer !== (question === 'real' ? relative(root, now) : now)) return undefined;
    if (question === 'hash' && answer) filesRead.push(file);
  }
  return filesRead;
}
