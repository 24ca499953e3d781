import fs from 'node:fs';
import path from 'node:path';

/** Every file of a built site, from its root, with `/` separators, sorted. */
export function listBuiltFiles(outDir: string, folder = ''): string[] {
  return fs
    .readdirSync(path.join(outDir, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      return entry.isDirectory() ? listBuiltFiles(outDir, file) : [file];
    })
    .sort();
}

/** The path at which hosts serve a built file: `a/index.html` and `a.html` are both `/a`. */
export function servedPathOf(file: string): string {
  return `/${file.replace(/(?:^|\/)index\.html$|\.html$/, '')}`;
}

/** The HTML of each page of a built site with its path, the 404 page left out. */
export function* readBuiltPages(outDir: string): Generator<{ path: string; html: string }> {
  for (const file of listBuiltFiles(outDir)) {
    if (!file.endsWith('.html') || file === '404.html') continue;
    yield { path: servedPathOf(file), html: fs.readFileSync(path.join(outDir, file), 'utf8') };
  }
}

export function readBuiltFile(outDir: string, file: string): string | undefined {
  const absolute = path.join(outDir, file);
  return fs.existsSync(absolute) ? fs.readFileSync(absolute, 'utf8') : undefined;
}

export function writeBuiltFile(outDir: string, file: string, content: string | Uint8Array): void {
  const absolute = path.join(outDir, file);
  fs.mkdirSync(path.dirname(absolute), { recursive: true });
  fs.writeFileSync(absolute, content);
}
