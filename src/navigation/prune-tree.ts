import type { Report } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Page, Project } from '../project/project.js';
import { isSection, type NavNode, type NavReference, type NavSection } from './tree.js';

/** Turns an external URL that is listed among pages into a link to that URL. */
function toLink({ value, at }: NavReference): NavSection | undefined {
  if (!/^https?:\/\//.test(value)) return undefined;
  const label = value.replace(/^https?:\/\//, '');
  return { kind: 'group', label, settings: { href: value }, at, children: [], globals: [] };
}

/** Removes the pages that the project no longer has, and reports entries that name no page. */
export function pruneNavigation(section: NavSection, project: Project, report: Report): void {
  const isKept = (page: Page): boolean => project.pages.get(page.id) === page;

  function prune(node: NavNode): NavNode[] {
    if (node.kind === 'page') return isKept(node.page) ? [node] : [];
    if (isSection(node)) {
      pruneNavigation(node, project, report);
      return [node];
    }
    const link = toLink(node);
    if (link) return [link];
    report({
      ...project.locate(node.at),
      code: 'missing-page',
      message: `The navigation lists "${node.value}", which is not a page.`,
      fix: didYouMean(
        node.value,
        project.pages.keys(),
        `Add ${node.value}.mdx, or remove the entry.`,
      ),
    });
    return [];
  }

  if (section.page && !isKept(section.page)) section.page = undefined;
  section.children = section.children.flatMap(prune);
  section.globals.forEach(prune);
}
