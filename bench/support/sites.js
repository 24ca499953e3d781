import fs from 'node:fs';
import path from 'node:path';
import { createSite } from '../../test/support/site.js';
import { measureBuild, median } from './measure.js';

const COMMON = `title: 'Docs', url: 'https://docs.example.com', baseUrl: '/',
  future: { v4: true, faster: true }, onBrokenLinks: 'ignore', onBrokenAnchors: 'ignore',
  markdown: { format: 'detect', hooks: { onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: () => 'pathname:///missing.png' } }`;

/** A stock Docusaurus site over `pages`. `docs` and `presets` are JavaScript for its config. */
export function classicSite(
  name,
  pages,
  { imports = '', docs = '', presets = '', files = {} } = {},
) {
  const config = `${imports}\nexport default { ${COMMON},
  presets: [['classic', { blog: false, docs: { routeBasePath: '/', ${docs} } }], ${presets}] };\n`;
  const sources = Object.entries(pages).map(([file, text]) => [`docs/${file}`, text]);
  return createSite(`bench-${name}`, {
    files: { ...Object.fromEntries(sources), ...files, 'docusaurus.config.js': config },
  });
}

/** A docs.json project over `pages`, with a group for each folder, as classic's sidebar has. */
export function spearmintSite(name, pages) {
  const folders = new Map();
  for (const file of Object.keys(pages)) {
    const folder = path.posix.dirname(file);
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder).push(file.replace(/\.mdx?$/, ''));
  }
  const groups = [...folders].map(([group, ids]) => ({ group, pages: ids }));
  const navigation = { groups: [{ group: 'Docs', pages: groups }] };
  return createSite(`bench-${name}`, {
    files: { ...pages, 'docs.json': { name: 'Docs', navigation } },
  });
}

/** Removes all that earlier builds left, apart from the named folders of `node_modules/.cache`. */
export function clean(site, keep = []) {
  const cache = path.join(site.folder, 'node_modules', '.cache');
  const caches = fs.existsSync(cache)
    ? fs.readdirSync(cache).filter((name) => !keep.includes(name))
    : [];
  const folders = [
    site.outDir,
    path.join(site.folder, '.docusaurus'),
    ...caches.map((name) => path.join(cache, name)),
  ];
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
}

export function cold(site, keep) {
  return () => {
    clean(site, keep);
    return measureBuild(site.folder);
  };
}

/** Runs the tasks in turn, `runs` times over. Returns each task's figures as medians. */
export async function alternate(tasks, runs) {
  const results = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let run = 1; run <= runs; run++) {
    for (const [name, task] of Object.entries(tasks)) {
      const { output, code, ...figures } = await task();
      const shown = Object.entries(figures).map(([key, value]) => `${key} ${value.toFixed(1)}`);
      console.error(`  run ${run}, ${name}: ${shown.join(', ')}`);
      results[name].push(figures);
    }
  }
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((one) => one[key]))]));
  return Object.fromEntries(Object.entries(results).map(([name, all]) => [name, medians(all)]));
}
