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
      // Of a path, only the package or the last part: the site may well live in `/research`.
      const inPackage = name.split(/node_modules[\\/]/).at(-1) ?? '';
      return /^(?:[\\/]|\w:)/.test(inPackage)
        ? inPackage.split(/[\\/]/).slice(-2).join('/')
        : inPackage;
    })
    .find((name) => RE_SEARCH_PACKAGE.test(name.replace(/research|opensearch/gi, '')));
}
