// Mermaid's browser build holds some sixty other libraries, whose licences ask to be passed on.
import fs from 'node:fs';
import path from 'node:path';

/** Mermaid is built with pnpm, so a bundled file's path gives its package's version and name. */
const RE_BUNDLED_FILE = /\.pnpm\/@?[^/@]+@(\d[^/_]*)[^/]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/g;

/** Mermaid takes these already bundled with their dependencies, which the source maps then omit. */
const PREBUNDLED = ['roughjs'];

/** Each bundled package's name, with its versions. */
function findBundledPackages(mermaidFolder) {
  const chunks = path.join(mermaidFolder, 'dist/chunks/mermaid.esm.min');
  const maps = [
    path.join(mermaidFolder, 'dist/mermaid.esm.min.mjs.map'),
    ...fs
      .readdirSync(chunks)
      .filter((name) => name.endsWith('.map'))
      .map((name) => path.join(chunks, name)),
  ];
  const packages = new Map();
  for (const file of maps) {
    // The whole map is searched, as Mermaid's parser names what it bundles only in its comments.
    for (const [, version, name] of fs.readFileSync(file, 'utf8').matchAll(RE_BUNDLED_FILE)) {
      packages.set(name, (packages.get(name) ?? new Set()).add(version));
    }
  }
  return packages;
}

function licenceIn(folder) {
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8').trim();
  const files = fs.readdirSync(folder).sort();
  const licences = files.filter((name) => /^(licen[cs]e|notice)(-\w+)?(\.md|\.txt)?$/i.test(name));
  if (licences.length > 0) return licences.map(read).join('\n\n');
  const readme = files.find((name) => /^readme/i.test(name));
  const section = readme && /^#+ Licen[cs]e\s+([^]+)/im.exec(read(readme))?.[1];
  if (!section) throw new Error(`${folder} has no licence text to pass on with Mermaid.`);
  return section;
}

/**
 * The licence of each library in Mermaid's browser build, read from the copy in `nodeModules`.
 * `langium` is a dev dependency only for this: Mermaid bundles it, but does not install it.
 */
export function mermaidNotices(mermaidFolder, nodeModules) {
  const packages = findBundledPackages(mermaidFolder);
  for (const name of PREBUNDLED) {
    const manifest = fs.readFileSync(path.join(nodeModules, name, 'package.json'), 'utf8');
    for (const inner of Object.keys(JSON.parse(manifest).dependencies))
      packages.set(inner, new Set());
  }
  const notices = [...packages.keys()].sort().map((name) => {
    const folder = path.join(nodeModules, name);
    if (!fs.existsSync(folder)) {
      throw new Error(`Mermaid bundles ${name}. Add it to devDependencies, for its licence.`);
    }
    const title = `${name} ${[...packages.get(name)].sort().join(', ')}`.trim();
    return `${title}\n${'='.repeat(title.length)}\n\n${licenceIn(folder)}\n`;
  });
  return ["Mermaid's browser build includes these libraries.\n", ...notices].join('\n\n');
}
