// Sites need only Mermaid's browser build, of about 3 MB. As a dependency it installs over 120 MB.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { mermaidNotices } from './mermaid-notices.js';

const require = createRequire(import.meta.url);

export function vendorMermaid(target) {
  const source = path.dirname(require.resolve('mermaid/package.json'));
  const { name, version, license } = require('mermaid/package.json');
  const manifest = JSON.stringify({ name, version, license });
  const manifestFile = path.join(target, 'package.json');
  const noticesFile = path.join(target, 'THIRD-PARTY-NOTICES.txt');
  const isComplete = [manifestFile, noticesFile].every((file) => fs.existsSync(file));
  if (isComplete && fs.readFileSync(manifestFile, 'utf8') === manifest) return;

  fs.rmSync(target, { recursive: true, force: true });
  for (const file of ['LICENSE', 'dist/mermaid.esm.min.mjs', 'dist/chunks/mermaid.esm.min']) {
    const filter = (one) => !one.endsWith('.map');
    fs.cpSync(path.join(source, file), path.join(target, file), { recursive: true, filter });
  }
  fs.writeFileSync(noticesFile, mermaidNotices(source, path.dirname(source)));
  fs.writeFileSync(manifestFile, manifest);
}
