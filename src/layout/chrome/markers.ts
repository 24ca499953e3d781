import { type NavSection, walkPages } from '../../navigation/tree.js';

function folderShares(section: NavSection): Map<string, number> {
  const ids = new Set([...walkPages(section)].map(({ page }) => page.id));
  const shares = new Map<string, number>();
  for (const id of ids) {
    for (const folder of new Set(id.split('/').slice(0, -1))) {
      shares.set(folder, (shares.get(folder) ?? 0) + 1 / ids.size);
    }
  }
  return shares;
}

/**
 * Finds the folder names that tell sibling divisions apart, such as `v1` and `v2`. The theme treats
 * paths that differ only in these folders as the same page, so that switching version or language
 * keeps the reader's place. A folder counts if one division is named after it or has most of its
 * pages in it, and some division has no more than half of its pages in it.
 */
export function findMarkers(siblings: NavSection[]): string[] {
  const divisions = siblings
    .filter((section) => section.children.length > 0)
    .map((section) => ({ name: section.label.toLowerCase(), shares: folderShares(section) }));
  const markers = divisions.flatMap(({ name, shares }) =>
    [...shares]
      .filter(([folder, share]) => share > 0.5 || folder.toLowerCase() === name)
      .map(([folder]) => folder),
  );
  return [...new Set(markers)].filter((folder) =>
    divisions.some(({ shares }) => (shares.get(folder) ?? 0) <= 0.5),
  );
}
