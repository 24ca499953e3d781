import type { Report } from '../../diagnostics/diagnostic.js';
import type { Project } from '../../project/project.js';

const TANGLY_STYLESHEET = 'theme/styles/theme.css';

/** Mintlify's ids for the parts of a page, each with the matching selector in this theme. */
const MINTLIFY_IDS: Record<string, string> = {
  navbar: '[data-chrome="navbar"]',
  banner: '[data-chrome="banner"]',
  sidebar: '[data-chrome="sidebar"]',
  'sidebar-content': '[data-chrome="sidebar"]',
  'mobile-nav': '[data-chrome="drawer"]',
  'content-area': '[data-page-content]',
  'page-title': '[data-chrome="page-header"] h1',
  'table-of-contents': '[data-chrome="toc"]',
  pagination: '[data-chrome="pagination"]',
  footer: '[data-chrome="footer"]',
  'background-color': '[data-chrome="background"]',
};
const ID_SELECTOR = new RegExp(`#(${Object.keys(MINTLIFY_IDS).join('|')})(?![\\w-])`, 'g');

function reportMintlifyIds(file: string, css: string, report: Report): void {
  const code = css.replace(/\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\n]/g, ''));
  const matches = [...code.matchAll(ID_SELECTOR)];
  // A file that has our selector as well as Mintlify's id already works on both platforms.
  const ids = [...new Set(matches.map(([, id = '']) => id))].filter(
    (id) => !code.includes(MINTLIFY_IDS[id] ?? ''),
  );
  if (ids.length === 0) return;
  report({
    file,
    line: code.slice(0, matches.find(([, id]) => id === ids[0])?.index).split('\n').length,
    code: 'no-effect',
    message: `The theme has no element for Mintlify's ${ids.map((id) => `#${id}`).join(', ')}.`,
    fix: `Add ${ids.map((id) => `${MINTLIFY_IDS[id]} beside #${id}`).join(', ')}.`,
  });
}

/** The text of each stylesheet that loads on every page, by its file, in the order of loading. */
export function findStylesheets(project: Project, report: Report): Map<string, string> {
  const files = [...project.assets].filter((file) =>
    project.rules.loadsProjectCssAndJs
      ? /(?<!\.module)\.css$/i.test(file)
      : file === TANGLY_STYLESHEET,
  );
  const stylesheets = new Map(files.map((file) => [file, project.readText(file) ?? '']));
  for (const [file, css] of stylesheets) reportMintlifyIds(file, css, report);
  return stylesheets;
}
