import { isSection, type NavNode, type NavSection } from '../../navigation/tree.js';
import type { Catalog } from '../catalog.js';
import type { Finder } from './finder.js';
import type { GeneratedPages } from './generated-pages.js';
import { sourcesOf } from './library.js';
import { parseOperation, type Reference } from './selector.js';
import { dashed } from './urls.js';
import { apiKeyOf } from './written-pages.js';

/** The specs that a section names or inherits, and the folder for their generated pages. */
export interface Scope {
  catalogs: Catalog[];
  directory?: string;
  tab?: string;
}

export interface SectionSpecs {
  scope: Scope;
  own: { catalog: Catalog; directory?: string }[];
}

/** Opens the specs that `section` and every section below it name. */
export async function openSectionSpecs(
  section: NavSection,
  outer: Scope,
  finder: Finder,
  specs = new Map<NavSection, SectionSpecs>(),
): Promise<Map<NavSection, SectionSpecs>> {
  const { library } = finder;
  const scope = { ...outer, ...(section.kind === 'tab' && { tab: dashed(section.label) }) };
  const own: SectionSpecs['own'] = [];
  for (const key of ['asyncapi', 'openapi'] as const) {
    const setting = section.settings[key];
    if (setting === undefined) continue;
    const directory =
      typeof setting === 'object' && 'source' in setting ? setting.directory : undefined;
    const at = library.project.locate([...section.at, key]);
    const opened = await Promise.all(sourcesOf(setting).map((name) => library.open(name, at)));
    const catalogs = opened.filter((catalog) => catalog !== undefined);
    for (const catalog of catalogs) finder.configured.add(catalog);
    own.unshift(
      ...catalogs.map((catalog) => ({ catalog, directory: directory ?? outer.directory })),
    );
    if (key === 'openapi')
      Object.assign(scope, { catalogs, directory: directory ?? outer.directory });
  }
  specs.set(section, { scope, own });
  for (const child of [...section.children, ...section.globals]) {
    if (isSection(child)) await openSectionSpecs(child, scope, finder, specs);
  }
  return specs;
}

function operationOf(value: string): Reference | undefined {
  const reference = parseOperation(value);
  // An HTTP path must start with a slash. Otherwise the missing page "get started" would be taken
  // for the operation `GET started`.
  return reference?.selector.kind === 'webhook' || reference?.selector.key.startsWith('/')
    ? reference
    : undefined;
}

/**
 * Whether a node selects operations itself: it names one, is an API page, names its own spec, or
 * has a descendant that does.
 */
function picksOperations(node: NavNode): boolean {
  if (node.kind === 'reference') return operationOf(node.value) !== undefined;
  if (node.kind === 'page') return apiKeyOf(node.page) !== undefined;
  return node.settings.openapi !== undefined || node.children.some(picksOperations);
}

function createGroup(label: string, parent: NavSection): NavSection {
  return {
    kind: 'group',
    label,
    settings: { group: label },
    at: parent.at,
    children: [],
    globals: [],
  };
}

function listWholeSpec(
  section: NavSection,
  catalog: Catalog,
  directory: string,
  pages: GeneratedPages,
): NavNode[] {
  const loose: NavNode[] = [];
  const groups = new Map<string, NavSection>();
  for (const entry of catalog.entries.filter(({ isExcluded }) => !isExcluded)) {
    const page = pages.pageOf({ catalog, entry }, directory);
    if (entry.isHidden) continue;
    const untagged = { http: 'Endpoints', webhook: 'Webhooks', channel: 'Channels', schema: '' };
    const label = entry.group ?? (section.kind === 'group' ? undefined : untagged[entry.kind]);
    if (label !== undefined && !groups.has(label)) groups.set(label, createGroup(label, section));
    (groups.get(label ?? '')?.children ?? loose).push({ kind: 'page', page });
  }
  return [...loose, ...groups.values()];
}

/**
 * Replaces the section's entries that name an operation, such as `GET /users`, with generated
 * pages. Where the section lists a whole spec, that spec's pages are added after its own.
 */
export async function expandSection(
  section: NavSection,
  { scope, own }: SectionSpecs,
  finder: Finder,
  pages: GeneratedPages,
): Promise<void> {
  const { project, report } = finder.library;
  const { apiUrls, apiSectionLists } = project.rules;
  const fallback = (apiUrls === 'operation-id' && scope.tab) || 'api-reference';
  const listsAll =
    apiSectionLists === 'when-empty'
      ? section.children.length === 0
      : !section.children.some(picksOperations);

  const children: NavNode[] = [];
  for (const child of section.children) {
    const reference = child.kind === 'reference' ? operationOf(child.value) : undefined;
    if (!reference || child.kind !== 'reference') {
      children.push(child);
      continue;
    }
    const found = await finder.find(reference, project.locate(child.at), scope.catalogs);
    if (!found || found.entry.isExcluded) continue;
    const page = pages.pageOf(found, scope.directory ?? fallback);
    if (!found.entry.isHidden) children.push({ kind: 'page', page });
  }
  section.children = children;

  for (const { catalog, directory = fallback } of own) {
    const isAsync = catalog.spec.format === 'asyncapi';
    const shown = new Set(
      isAsync ? children.map((one) => one.kind === 'page' && pages.entries.get(one.page)) : [],
    );
    if (isAsync ? catalog.entries.some((entry) => shown.has(entry)) : !listsAll) continue;
    children.push(...listWholeSpec(section, catalog, directory, pages));
    if (catalog.entries.length > 0) continue;
    report({
      ...project.locate(section.at),
      code: 'missing-operation',
      message: `The spec of "${section.label}" has no ${isAsync ? 'channels' : 'operations'}.`,
      fix: 'Add some, or remove the spec from this section.',
    });
  }
}
