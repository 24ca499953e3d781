import fs from 'node:fs';
import path from 'node:path';

/** Writes only the files whose content differs, since a rewrite would stale the bundler's cache. */
export function writeGenerated(folder: string, files: Record<string, string>): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== content) {
      fs.writeFileSync(file, content);
    }
  }
}
