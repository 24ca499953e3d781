import { isObject, type JsonObject } from '../../shared/json.js';

export function objectsIn(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

function firstPageOf(entry: unknown): string | undefined {
  if (typeof entry === 'string') return entry.replace(/^\//, '');
  if (!isObject(entry) || !Array.isArray(entry.pages)) return undefined;
  return entry.pages.map(firstPageOf).find(Boolean);
}

function isInVersion(entry: JsonObject, version: string | undefined): boolean {
  return version === undefined || entry.version === undefined || entry.version === version;
}

function groupsFor(entries: unknown[], version: string | undefined): unknown[] {
  return entries.flatMap((entry) => {
    if (!isObject(entry)) return [entry];
    const { version: own, pages, ...group } = entry;
    if (!isInVersion(entry, version)) return [];
    return [{ ...group, pages: Array.isArray(pages) ? groupsFor(pages, version) : pages }];
  });
}

/**
 * Sorts groups into tabs or anchors. In mint.json, the `url` of a tab or anchor names a folder, and
 * a group belongs to the entry whose folder holds the group's first page. The remaining groups go
 * to `main`.
 */
function divide(
  kind: 'tab' | 'anchor',
  groups: unknown[],
  [main, ...others]: [JsonObject, ...JsonObject[]],
  below: (groups: unknown[]) => JsonObject,
): JsonObject {
  const folderOf = (entry: JsonObject): string => String(entry.url).replace(/^\/|\/$/g, '');
  const deepestFirst = others.toSorted((a, b) => folderOf(b).length - folderOf(a).length);
  const ownerOf = (group: unknown): JsonObject =>
    deepestFirst.find((entry) => `${firstPageOf(group)}/`.startsWith(`${folderOf(entry)}/`)) ??
    main;
  const entries = [main, ...others].flatMap((entry) => {
    const { name, url, icon, iconType, color, openapi, isDefaultHidden } = entry;
    const own = groups.filter((group) => ownerOf(group) === entry);
    const isLink = /^([a-z]+:|\/\/)/i.test(String(url));
    if (own.length === 0 && !openapi && !isLink) return [];
    const common = { [kind]: name, icon, iconType, hidden: isDefaultHidden, openapi };
    const solidColor = isObject(color) ? color.from : color;
    return [{ ...common, color: solidColor, ...(isLink ? { href: url } : below(own)) }];
  });
  const hasOnlyMain = entries.length === 1 && groups.every((group) => ownerOf(group) === main);
  return entries.length === 0 || hasOnlyMain ? below(groups) : { [`${kind}s`]: entries };
}

function navigationFor(mint: JsonObject, version?: string): JsonObject {
  const entriesOf = (list: unknown, main: unknown): [JsonObject, ...JsonObject[]] => [
    { name: 'Documentation', ...(isObject(main) && main) },
    ...objectsIn(list).filter((entry) => isInVersion(entry, version)),
  ];
  const anchors = entriesOf(mint.anchors, { icon: 'book-open', ...(mint.topAnchor as object) });
  const groups = groupsFor(Array.isArray(mint.navigation) ? mint.navigation : [], version);
  return divide('tab', groups, entriesOf(mint.tabs, mint.primaryTab), (inTab) =>
    divide('anchor', inTab, anchors, (own) => ({ groups: own })),
  );
}

/** The docs.json `navigation` for a mint.json's flat groups, tabs, anchors and versions. */
export function convertMintNavigation(mint: JsonObject): JsonObject {
  if (!Array.isArray(mint.versions) || mint.versions.length === 0) return navigationFor(mint);
  const versions = mint.versions.map((one): JsonObject => (isObject(one) ? one : { name: one }));
  const locales = new Set(versions.map(({ locale }) => locale));
  const areLanguages = locales.size === versions.length && !locales.has(undefined);
  const entries = versions.map(({ name, locale, url, default: isDefault }) => ({
    ...(areLanguages ? { language: locale } : { version: name }),
    default: isDefault,
    ...(url ? { href: url } : navigationFor(mint, String(name))),
  }));
  return areLanguages ? { languages: entries } : { versions: entries };
}
