import fs from 'node:fs';
import path from 'node:path';
import { isBuildOutput } from '../../project/files/build-output.js';

/**
 * The folder that the site is built into. An existing build script decides it. Otherwise it is a
 * folder that is absent or holds only an earlier build, because Docusaurus empties it.
 */
export function chooseOutDir(dir: string, buildScript: string | undefined): string {
  if (buildScript) return /--out-dir[ =](?:\.\/)?([\w./-]*\w)/.exec(buildScript)?.[1] ?? 'build';
  for (let attempt = 0; ; attempt++) {
    const name = ['build', 'dist-site'][attempt] ?? `dist-site-${attempt}`;
    const folder = path.join(dir, name);
    if (!fs.existsSync(folder) || isBuildOutput(folder)) return name;
  }
}
