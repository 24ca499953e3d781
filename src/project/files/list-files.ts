import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import type { Report } from '../../diagnostics/diagnostic.js';
import { isBuildOutput } from './build-output.js';
import type { ProjectFolder } from './project-folder.js';

export function isNeverRead(name: string): boolean {
  return name === 'node_modules' || (name.startsWith('.') && name !== '.well-known');
}

/**
 * Reads files in gitignore syntax, and returns a function that tests whether they ignore a path.
 */
export function readIgnoreFiles(
  folder: ProjectFolder,
  names: readonly string[],
): (file: string) => boolean {
  const rules = names.flatMap((name) => folder.readText(name) ?? []);
  if (rules.length === 0) return () => false;
  const matcher = ignore({ allowRelativePaths: true }).add(rules.join('\n'));
  return (file) => matcher.ignores(file);
}

/** Every file of the project that is not ignored, sorted. `excluded` holds absolute folders. */
export function listFiles(
  folder: ProjectFolder,
  excluded: readonly string[],
  report: Report,
): string[] {
  const isIgnored = readIgnoreFiles(folder, ['.mintignore', '.tanglyignore']);
  const files: string[] = [];

  function followLink(file: string): string | undefined {
    const real = folder.resolve(file);
    if (real && !folder.nameOf(real).split('/').some(isNeverRead)) return real;
    report({
      file,
      code: 'unsafe-link',
      message: 'This symlink is broken, or leads to a hidden file or out of the project.',
      fix: 'Replace it with a copy of the file, or list it in .mintignore.',
    });
    return undefined;
  }

  function entriesOf(prefix: string, directory: string): fs.Dirent[] {
    try {
      return fs.readdirSync(directory, { withFileTypes: true });
    } catch (error) {
      report({
        file: prefix || '.',
        code: 'unreadable-folder',
        message: `This folder cannot be read (${(error as NodeJS.ErrnoException).code}), so its files are left out.`,
        fix: 'Correct its permissions, or list it in .mintignore.',
      });
      return [];
    }
  }

  function visit(prefix: string, directory: string, above: readonly string[]): void {
    if (above.includes(directory) || excluded.includes(path.resolve(folder.root, prefix))) return;
    if (prefix && isBuildOutput(directory)) return;
    for (const entry of entriesOf(prefix, directory)) {
      const file = prefix + entry.name;
      if (isNeverRead(entry.name) || isIgnored(entry.isDirectory() ? `${file}/` : file)) continue;
      const real = entry.isSymbolicLink() ? followLink(file) : path.join(directory, entry.name);
      if (real === undefined) continue;
      const kind = entry.isSymbolicLink() ? fs.statSync(real) : entry;
      if (kind.isDirectory()) visit(`${file}/`, real, [...above, directory]);
      else if (kind.isFile()) files.push(file);
    }
  }

  visit('', fs.realpathSync.native(folder.root), []);
  return files.sort();
}
