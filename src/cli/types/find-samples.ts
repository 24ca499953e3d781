import fs from 'node:fs';
import path from 'node:path';
import { parseFenceMeta } from '../../code/fence/meta.js';
import { codeBlockAsFence } from '../../mdx/code/literal-components.js';
import { isElement } from '../../mdx/jsx.js';
import { parseMarkdown } from '../../mdx/parse/parse-markdown.js';
import { eachNode } from '../../mdx/walk.js';
import type { ResolvedOptions } from '../../options/options.js';
import { loadSite } from '../../pipeline/load-site.js';
import { DIALECT_RULES } from '../../project/dialect.js';
import { loadProject } from '../../project/load-project.js';
import { isTwoslashLanguage } from '../../twoslash/languages.js';
import { includeNameOf, Includes } from '../../twoslash/markup/includes.js';
import type { Sample, Twoslash } from '../../twoslash/sample.js';
import { type Mode, withSlashes } from '../../twoslash/settings.js';

function markdownFilesIn(folder: string, skipped: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules' || file === skipped) return [];
    if (entry.isDirectory()) return markdownFilesIn(file, skipped);
    return /\.mdx?$/.test(file) && fs.existsSync(file) ? [file] : [];
  });
}

function samplesInFile(absolute: string, options: ResolvedOptions): Sample[] {
  const source = fs.readFileSync(absolute, 'utf8');
  if (!source.includes('twoslash')) return [];
  const file = withSlashes(path.relative(options.siteDir, absolute));
  const rules = { ...DIALECT_RULES[options.dialect ?? 'mintlify'], isDocusaurusFile: true };
  const samples: Sample[] = [];
  let includes = new Includes();
  eachNode(
    parseMarkdown(source, file, () => {}),
    (node) => {
      const fence = isElement(node, 'CodeBlock') ? codeBlockAsFence(node) : node;
      if (fence?.type !== 'code') return;
      const name = includeNameOf(fence.lang, fence.meta);
      const { twoslash, language: lang } = parseFenceMeta(fence, rules);
      if (name !== undefined) {
        includes = includes.copy();
        includes.add(name, fence.value);
      } else if (twoslash && isTwoslashLanguage(lang)) {
        samples.push({
          code: fence.value,
          lang,
          file,
          line: node.position?.start.line ?? 1,
          includes,
        });
      }
    },
  );
  return samples;
}

/**
 * Collects samples by compiling the pages with a stub for Twoslash. Reading each file alone is not
 * enough: a sample in a snippet may use an `@include` that the page defines.
 */
async function samplesInProject(options: ResolvedOptions): Promise<Sample[]> {
  const samples: Sample[] = [];
  const twoslash: Twoslash = {
    describeTsconfig: async () => [],
    async run(sample) {
      samples.push({ ...sample, includes: sample.includes?.copy() });
      const nothing = { annotations: [], sourceLines: [], diagnostics: [], dependencies: [] };
      return { ...nothing, code: '', lang: sample.lang, playgroundUrl: () => '' };
    },
  };
  const environment = {
    options,
    url: 'https://docs.example.com',
    baseUrl: '/',
    trailingSlash: undefined,
    isDev: false,
    isCheck: true,
    staticDirectories: [],
    otherRoutes: [],
  };
  // Reporting the project's other problems is left to `spearmint check`.
  const ignore = (): void => {};
  await loadSite(loadProject(options, ignore), environment, ignore, { twoslash });
  return samples;
}

/**
 * Every Twoslash sample of a site. `folders` adds the folders of its content plugins, which may be
 * outside the site.
 */
export async function findSamples(
  options: ResolvedOptions,
  mode: Mode,
  folders: string[],
): Promise<Sample[]> {
  const { siteDir, classic: { blog, pages } = {} } = options;
  const own =
    mode === 'code' ? ['.'] : [(blog && blog.path) || 'blog', (pages && pages.path) || 'src/pages'];
  const files = [...own, ...folders].flatMap((folder) =>
    markdownFilesIn(path.resolve(siteDir, folder), path.join(siteDir, 'build')),
  );
  return [
    ...(mode === 'site' ? await samplesInProject(options) : []),
    ...[...new Set(files)].sort().flatMap((file) => samplesInFile(file, options)),
  ];
}
