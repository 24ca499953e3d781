import { useMemo, useSyncExternalStore } from 'react';
import { useThemeConfig } from '@docusaurus/theme-common';
import type { TocEntry } from '../../../src/shared/toc-entry';

function watchView(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['data-view'] });
  return () => observer.disconnect();
}

/**
 * Filters a contents list to the given heading levels, and drops the headings of hidden `View`s.
 */
export function useVisibleToc(
  toc: readonly TocEntry[],
  minLevel = 1,
  maxLevel?: number,
): TocEntry[] {
  const { maxHeadingLevel } = useThemeConfig().tableOfContents;
  const deepest = maxLevel ?? maxHeadingLevel;
  const chosen = useSyncExternalStore(
    watchView,
    () => document.documentElement.dataset.view,
    () => undefined,
  );
  return useMemo(() => {
    const shown = chosen ?? toc.find(({ view }) => view)?.view;
    return toc.filter(
      ({ level, view }) => level >= minLevel && level <= deepest && (!view || view === shown),
    );
  }, [toc, minLevel, deepest, chosen]);
}
