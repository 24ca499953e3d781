import type { Division } from '../../../src/layout/data';
import { type Listings, matchPage } from './match-page';

export interface LevelOption extends Division {
  isCurrent: boolean;
  /** The sidebar that `href` should open with. */
  sidebar: string;
  /** The entries of a tab that opens a menu. */
  menu?: LevelOption[];
}

/** Divisions of one kind that a reader chooses between. */
export interface Level {
  id: string;
  kind: Division['kind'];
  /**
   * Where the level is shown: `header` is beside the logo, and `tabs` is the row below the logo.
   */
  place: 'header' | 'tabs' | 'sidebar';
  options: LevelOption[];
}

export interface Reader {
  /** The divisions that hold the page, from the root down. */
  trail: Division[];
  /** Undefined when the page is in no division. `trail` then holds the default divisions. */
  page?: { path: string; listings: Listings };
  baseUrl: string;
  siteName: string;
}

const HEADER_KINDS: Division['kind'][] = ['product', 'version', 'language'];

export function trailTo(division: Division, id: string): Division[] | undefined {
  if (division.id === id) return [division];
  for (const child of division.children) {
    const rest = trailTo(child, id);
    if (rest) return [division, ...rest];
  }
  return undefined;
}

export function defaultTrail(division: Division): Division[] {
  const open = division.children.filter((child) => !child.isLink && !child.isHidden);
  const next = open.find((child) => child.isDefault) ?? open[0];
  return [division, ...(next && !division.ownHref ? defaultTrail(next) : [])];
}

/**
 * The division inside `target` that corresponds to the reader's position, such as the same tab in
 * another version. A switcher links there when `target` has no copy of the current page.
 */
function counterpart(target: Division, [from, next, ...rest]: Division[]): Division {
  if (!from || !next) return target;
  const isParallel = target.kind === 'language' && from.children.length === target.children.length;
  const child =
    target.children.find(({ label }) => label === next.label) ??
    (isParallel ? target.children[from.children.indexOf(next)] : undefined);
  return child && !child.isLink && !child.isHidden ? counterpart(child, [next, ...rest]) : target;
}

function optionsOf(parent: Division, children: Division[], reader: Reader): LevelOption[] {
  const { trail, page, baseUrl } = reader;
  const below = trail.slice(trail.indexOf(parent) + 1);
  return children.flatMap((child) => {
    const isOnTrail = trail.includes(child);
    if (child.isHidden && !isOnTrail) return [];
    const isCurrent = isOnTrail && (page !== undefined || HEADER_KINDS.includes(child.kind));
    const option: LevelOption = { ...child, isCurrent, sidebar: child.id };
    if (child.kind === 'tab') {
      const items = child.children.filter(({ kind }) => kind === 'item');
      return items.length > 0 ? { ...option, menu: withOwnPages(child, items, reader) } : option;
    }
    const staysOnPage = child.kind !== 'item' && !(child.kind === 'anchor' && isCurrent);
    if (!page || child.isLink || !staysOnPage) return option;
    const match = matchPage(page.path, child, parent.markers ?? [], page.listings);
    if (match) return { ...option, href: baseUrl + match.path.slice(1), sidebar: match.sidebar };
    const { href, id } = counterpart(child, below);
    return { ...option, href, sidebar: id };
  });
}

/** A division with both pages and divisions needs an option that leads back to its own pages. */
function withOwnPages(parent: Division, children: Division[], reader: Reader): LevelOption[] {
  const options = optionsOf(parent, children, reader);
  const { id, label, ownHref } = parent;
  const first = parent.children.find((child) => !child.isLink);
  if (!ownHref || !first || !children.includes(first)) return options;
  const own: LevelOption = {
    id,
    kind: first.kind,
    label: parent.kind === 'root' ? reader.siteName : label,
    href: ownHref,
    children: [],
    isCurrent: reader.page !== undefined && reader.trail.at(-1) === parent,
    sidebar: id,
  };
  return [own, ...options];
}

/** The navigation controls of the current page, from the outermost level to the innermost. */
export function levelsOf(reader: Reader): Level[] {
  const levels: Level[] = [];
  const addLevel = (parent: Division, kind: Division['kind'], options: LevelOption[]): void => {
    const takesRow = kind === 'tab' && !levels.some(({ place }) => place === 'tabs');
    const place = HEADER_KINDS.includes(kind) ? 'header' : takesRow ? 'tabs' : 'sidebar';
    if (options.length > 0) levels.push({ id: `${parent.id} ${kind}`, kind, place, options });
  };

  for (const isGlobal of [false, true]) {
    for (const parent of reader.trail) {
      const children = parent.children.filter((child) => Boolean(child.isGlobal) === isGlobal);
      for (const kind of new Set(children.map((child) => child.kind))) {
        if (kind === 'item' && parent.kind === 'tab') continue;
        const sameKind = children.filter((child) => child.kind === kind);
        const options = withOwnPages(parent, sameKind, reader);
        const host = isGlobal && levels.find((level) => level.kind === kind);
        if (host) host.options.push(...options);
        else addLevel(parent, kind, options);
      }
    }
  }
  return levels;
}
