// Compiles src/ and theme/ into lib/. With --release, also writes types and the JSON Schema.
import fs from 'node:fs';
import path from 'node:path';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { vendorMermaid } from './vendor-mermaid.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const lib = path.join(root, 'lib');
const isRelease = process.argv.includes('--release');
const require = createRequire(import.meta.url);

function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile());
}

function transpile(source) {
  const ts = require('typescript');
  const compilerOptions = {
    target: 'ES2022',
    module: source.endsWith('.cts') ? 'CommonJS' : 'ESNext',
    // JSX stays, so that a swizzled component reads as it was written.
    jsx: 'preserve',
    verbatimModuleSyntax: !source.endsWith('.cts'),
  };
  if (source.endsWith('.cts')) compilerOptions.module = 'NodeNext';
  return ts.transpileModule(fs.readFileSync(source, 'utf8'), { fileName: source, compilerOptions })
    .outputText;
}

function compile(source) {
  const isTypeScript = /\.(c?ts|tsx)$/.test(source) && !source.endsWith('.d.ts');
  const copy = path.join(lib, path.relative(root, source));
  const target = isTypeScript ? copy.replace(/\.(c?)tsx?$/, '.$1js') : copy;
  const compiledAt = fs.statSync(target, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (compiledAt <= fs.statSync(source).ctimeMs) {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, isTypeScript ? transpile(source) : fs.readFileSync(source));
  }
  return target;
}

if (isRelease) fs.rmSync(lib, { recursive: true, force: true });

const sources = ['src', 'theme']
  .flatMap((folder) => filesIn(path.join(root, folder)))
  .filter((file) => path.basename(file) !== 'tsconfig.json');
const targets = new Set(sources.map(compile));

// This package.json has no "type": "module", so webpack lets the theme import without extensions,
// as Docusaurus's own themes do.
const themeManifest = path.join(lib, 'theme', 'package.json');
if (!fs.existsSync(themeManifest)) fs.writeFileSync(themeManifest, '{}\n');
targets.add(themeManifest);

// Without this, the bundler would put all that the client's index exports into every page.
const clientManifest = path.join(lib, 'theme', 'client', 'package.json');
if (!fs.existsSync(clientManifest)) fs.writeFileSync(clientManifest, '{ "sideEffects": false }\n');
targets.add(clientManifest);

for (const file of ['src', 'theme'].flatMap((folder) => filesIn(path.join(lib, folder)))) {
  if (!targets.has(file) && !/\.d\.c?ts$/.test(file)) fs.rmSync(file);
}

vendorMermaid(path.join(lib, 'vendor', 'mermaid'));

if (isRelease) {
  const { writeReleaseFiles } = await import('./release-files.js');
  await writeReleaseFiles(root);
}
