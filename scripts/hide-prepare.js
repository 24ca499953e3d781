// An install from git needs the `prepare` script, since npm runs no other to build a package. In a
// tarball it has nothing to do, and npm 11 warns of it. So packing hides it, and then restores it.
import fs from 'node:fs';

const manifest = new URL('../package.json', import.meta.url);
const saved = new URL('../.tmp/package.json.saved', import.meta.url);

if (process.argv.includes('--restore')) {
  fs.renameSync(saved, manifest);
} else {
  const text = fs.readFileSync(manifest, 'utf8');
  const content = JSON.parse(text);
  // After a pack that was interrupted, the script is gone and the saved file is the whole one.
  if (content.scripts.prepare) {
    fs.mkdirSync(new URL('.', saved), { recursive: true });
    fs.writeFileSync(saved, text);
    delete content.scripts.prepare;
    fs.writeFileSync(manifest, `${JSON.stringify(content, null, 2)}\n`);
  }
}
