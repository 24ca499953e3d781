import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../command.js';

const REMOTE = /^(?!file:)[a-z][a-z+]+:|^git@/i;
const LOCAL = /^(file:|[./\\]|[a-z]:)|\.(tgz|tar\.gz)$/i;

/**
 * Converts `--spec` to a dependency for package.json. A relative path is rewritten to start from
 * the project's folder, because that is where package managers resolve it.
 */
export function dependencySpec(spec: string, { cwd, dir }: { cwd: string; dir: string }): string {
  // Without `git+`, Yarn would treat a repository's URL as the URL of a tarball.
  if (/^(https?|ssh|file):\/\/.+\.git(#|$)/.test(spec)) return `git+${spec}`;
  if (REMOTE.test(spec) || !LOCAL.test(spec)) return spec;
  const written = spec.replace(/^file:/, '');
  const file = [cwd, dir].map((folder) => path.resolve(folder, written)).find(fs.existsSync);
  if (!file)
    throw new UsageError(`--spec names ${path.resolve(cwd, written)}, which does not exist.`);
  const portable = path.isAbsolute(written) ? file : path.relative(dir, file);
  return `file:${portable.split(path.sep).join('/')}`;
}
