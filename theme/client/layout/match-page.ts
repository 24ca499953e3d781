import type { Division } from '../../../src/layout/data';

/** The sidebars of each page, by its path. */
export type Listings = Map<string, string[]>;

export interface Match {
  path: string;
  sidebar: string;
}

type Index = Map<string, Match[]>;

const indexes = new WeakMap<Listings, WeakMap<Division, Index>>();

function keyOf(path: string, markers: string[]): string {
  return path
    .split('/')
    .filter((segment) => segment && !markers.includes(segment))
    .join('/');
}

function sidebarsIn(division: Division): string[] {
  return division.isHidden ? [] : [division.id, ...division.children.flatMap(sidebarsIn)];
}

function indexOf(target: Division, markers: string[], listings: Listings): Index {
  const known = indexes.get(listings) ?? new WeakMap<Division, Index>();
  indexes.set(listings, known);
  let index = known.get(target);
  if (index) return index;
  index = new Map();
  const inside = new Set(sidebarsIn(target));
  for (const [path, sidebars] of listings) {
    const sidebar = sidebars.find((id) => inside.has(id));
    if (sidebar === undefined) continue;
    const key = keyOf(path, markers);
    index.set(key, [...(index.get(key) ?? []), { path, sidebar }]);
  }
  known.set(target, index);
  return index;
}

function differences(first: string, second: string): number {
  const [a, b] = [first.split('/'), second.split('/')];
  return (
    a.filter((part) => !b.includes(part)).length + b.filter((part) => !a.includes(part)).length
  );
}

/**
 * Finds the copy of the page at `path` in the division `target`. Two paths match when they are
 * equal without the `markers` folders: with `v1` and `v2`, `/v1/setup` matches `/v2/setup`.
 */
export function matchPage(
  path: string,
  target: Division,
  markers: string[],
  listings: Listings,
): Match | undefined {
  const matches = indexOf(target, markers, listings).get(keyOf(path, markers)) ?? [];
  return [...matches].sort((a, b) => differences(a.path, path) - differences(b.path, path))[0];
}
