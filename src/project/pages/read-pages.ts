import type { Diagnostic, Report } from '../../diagnostics/diagnostic.js';
import type { DocsConfig } from '../config/schema.js';
import type { DialectRules } from '../dialect.js';
import { readIgnoreFiles } from '../files/list-files.js';
import type { ProjectFolder } from '../files/project-folder.js';
import type { FrontMatter } from '../front-matter-schema.js';
import type { Page } from '../project.js';
import { readFolderDefaults } from './folder-defaults.js';
import { parseFrontMatter, splitFrontMatter } from './front-matter.js';
import { MARKDOWN_FILE, pathOfId, titleOfId, toPageId } from './page-id.js';
import { listedIds, selectPages } from './select-pages.js';
import { substituteVariables } from './variables.js';

const NOT_IN_A_ROUTE = /[#?%]/g;

function substituteInValues(frontMatter: FrontMatter, config: DocsConfig): FrontMatter {
  if (!config.variables) return frontMatter;
  return JSON.parse(JSON.stringify(frontMatter), (_key, value: unknown) =>
    typeof value === 'string' ? substituteVariables(value, config.variables) : value,
  ) as FrontMatter;
}

function choosePath(id: string, file: string, ids: Set<string>, report: Report): string {
  // When both `a` and `a/index` exist, `a` is served at `/a` and `a/index` at `/a/index`.
  const isShadowed = id.endsWith('/index') && ids.has(id.slice(0, -'/index'.length));
  const wanted = isShadowed ? `/${id}` : pathOfId(id);
  const path = wanted.replace(NOT_IN_A_ROUTE, '-');
  if (path !== wanted) {
    const message = `A page's address cannot hold #, ? or %, so this page is served at ${path}.`;
    report({ file, code: 'page-address', message, fix: 'Rename the file.' });
  }
  return path;
}

function duplicateOf(page: Page, file: string): Diagnostic {
  return {
    file,
    code: 'page-address',
    message: `This file is not published, since ${page.file} has the same address, ${page.path}.`,
    fix: 'Rename or remove one of them.',
  };
}

export function readPages(
  setup: { folder: ProjectFolder; files: string[]; config: DocsConfig; rules: DialectRules },
  report: Report,
): Map<string, Page> {
  const { folder, files, config, rules } = setup;
  const sources = new Map(
    files
      .filter((file) => MARKDOWN_FILE.test(file))
      .map((file) => [file, folder.readText(file) ?? '']),
  );
  const pageFiles = selectPages(sources, {
    listed: listedIds(config.navigation),
    rules,
    isGitIgnored: readIgnoreFiles(folder, ['.gitignore']),
  });
  const defaultsOf = readFolderDefaults(files, folder.readText, report);
  const ids = new Set(pageFiles.map(toPageId));
  const pages = new Map<string, Page>();
  for (const file of pageFiles) {
    const id = toPageId(file);
    const { yamlText, body } = splitFrontMatter(sources.get(file) ?? '');
    const own = substituteInValues(parseFrontMatter(yamlText, file, report), config);
    const page: Page = {
      id,
      path: choosePath(id, file, ids, report),
      file,
      frontMatter: { ...defaultsOf(file), ...own },
      title: own.title || titleOfId(id),
      body: substituteVariables(body, config.variables),
    };
    // The files are sorted, so `a.mdx` comes after `a.md` and replaces it.
    const earlier = pages.get(id);
    if (earlier) report(duplicateOf(page, earlier.file));
    pages.set(id, page);
  }
  return pages;
}
