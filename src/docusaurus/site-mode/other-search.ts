import type { DocusaurusConfig } from '@docusaurus/types';

const RE_SEARCH_PACKAGE = /search|typesense|lunr|orama|inkeep|pagefind/i;

/** The name of what already gives the site a search box, if anything does. */
export function findOtherSearch({
  themeConfig,
  themes,
  plugins,
}: DocusaurusConfig): string | undefined {
  if (themeConfig.algolia) return 'Algolia';
  return [...themes, ...plugins]
    .map((entry) => (Array.isArray(entry) ? entry[0] : entry))
    .map((module) => (typeof module === 'function' ? module.name : module || ''))
    .map((name) => {
      // Only the package's name or the end of a path is matched, since the folders above the site
      // may have "search" in their names.
      const inPackage = name.split(/node_modules[\\/]/).at(-1) ?? '';
      return /^(?:[\\/]|\w:)/.test(inPackage)
        ? inPackage.split(/[\\/]/).slice(-2).join('/')
        : inPackage;
    })
    .find((name) => RE_SEARCH_PACKAGE.test(name.replace(/research|opensearch/gi, '')));
}
