import fs from 'node:fs';
import path from 'node:path';
import { twoslashPages } from '../support/pages.js';
import { alternate, classicSite, cold } from '../support/sites.js';

const STOCK = {
  imports: `import shiki from '@shikijs/rehype';\nimport { transformerTwoslash } from '@shikijs/twoslash';`,
  docs: `beforeDefaultRehypePlugins: [[shiki, { themes: { light: 'github-light', dark: 'github-dark' },
    fallbackLanguage: 'text', transformers: [transformerTwoslash({ explicitTrigger: true, throws: false,
    twoslashOptions: { handbookOptions: { noErrorValidation: true } } })] }]]`,
  // Plain `pre` and `code` keep Docusaurus's code block component from replacing Shiki's markup.
  files: {
    'src/theme/MDXComponents.js': `import components from '@theme-original/MDXComponents';\nexport default { ...components, pre: 'pre', code: 'code' };\n`,
  },
};

function pagesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => /\.mdx?$/.test(name));
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}

function javaScriptSize({ outDir }) {
  const scripts = fs
    .readdirSync(outDir, { recursive: true })
    .filter((name) => name.endsWith('.js'));
  return scripts.reduce((sum, name) => sum + fs.statSync(path.join(outDir, name)).size, 0) / 1e6;
}

export async function handbook({ corpus, runs }) {
  const pages = corpus ? pagesIn(path.join(corpus, 'twoslash', 'ts-handbook')) : twoslashPages();
  const sites = {
    ours: classicSite('handbook', pages, { presets: `['spearmint', { onTwoslashError: 'warn' }]` }),
    stock: classicSite('handbook-stock', pages, STOCK),
    prism: classicSite('handbook-prism', pages),
  };
  const { ours, kept, stock, prism } = await alternate(
    {
      stock: cold(sites.stock),
      ours: cold(sites.ours),
      prism: cold(sites.prism),
      kept: cold(sites.ours, ['spearmint']),
    },
    runs,
  );
  return [
    ['Handbook, cold: CPU s', ours.cpu, stock.cpu, 0.5],
    ['Handbook, cold: wall s', ours.wall, stock.wall],
    ['Handbook, cold: peak MB', ours.peak, stock.peak, 0.45],
    ['Handbook: JavaScript MB', javaScriptSize(sites.ours), javaScriptSize(sites.stock), 0.4],
    ['Handbook, cacheDir kept: CPU s', kept.cpu, prism.cpu, 1.1],
    ['Handbook, cacheDir kept: wall s', kept.wall, prism.wall],
    ['Handbook, cacheDir kept: peak MB', kept.peak, prism.peak],
  ];
}
