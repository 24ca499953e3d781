import fs from 'node:fs';
import path from 'node:path';

/** A file that `init` creates or adds to. */
export interface Change {
  /** The path from the project's root. */
  file: string;
  isNew: boolean;
  content: string | Buffer;
  /** The added lines, which `--dry-run` prints. */
  added: string[];
}

export interface Plan {
  changes: Change[];
  /** Advice for the user about things that `init` did not change. */
  notes: string[];
}

export function newFile(file: string, content: string): Change {
  return { file, isNew: true, content, added: content.trimEnd().split('\n') };
}

export function applyChange(dir: string, { file, isNew, content }: Change): void {
  const target = path.join(dir, file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, content, { flag: isNew ? 'wx' : 'w' });
}
