import type { SearchHit } from '@theme/Spearmint/SearchResult';
import { type Fragment, toHits } from './search-hits';

interface Result {
  score: number;
  data(): Promise<Fragment>;
}

interface Pagefind {
  init(): Promise<void>;
  filters(): Promise<{ boost?: Record<string, number> }>;
  search(query: string, options: { filters: object }): Promise<{ results: Result[] }>;
}

const indexes = new Map<string, Promise<{ pagefind: Pagefind; boosts: string[] }>>();

async function connect(baseUrl: string): Promise<{ pagefind: Pagefind; boosts: string[] }> {
  const basePath = `${baseUrl}pagefind/`;
  const library = (await import(/* webpackIgnore: true */ `${basePath}pagefind.js`)) as {
    createInstance(options: object): Pagefind;
  };
  const pagefind = library.createInstance({ basePath, baseUrl, excerptLength: 22 });
  await pagefind.init();
  return { pagefind, boosts: Object.keys((await pagefind.filters()).boost ?? {}) };
}

/**
 * A Pagefind instance loads the index for the document's language when it is created. Navigation
 * may change that language, so there is one instance per language.
 */
export function openIndex(baseUrl: string): ReturnType<typeof connect> {
  const { lang } = document.documentElement;
  const index = indexes.get(lang) ?? connect(baseUrl);
  indexes.set(lang, index);
  index.catch(() => indexes.delete(lang));
  return index;
}

export async function findHits(
  query: string,
  { baseUrl, versions, limit }: { baseUrl: string; versions: string[]; limit: number },
): Promise<{ hits: SearchHit[]; hasMore: boolean }> {
  const { pagefind, boosts } = await openIndex(baseUrl);
  // A Pagefind result does not show its page's boost until its data is fetched. To rank results
  // without fetching them all, there is one filtered search for each boost value.
  const groups = await Promise.all(
    boosts.map(async (boost) => {
      const filters = { boost, version: { any: versions } };
      const { results } = await pagefind.search(query, { filters });
      return results.map((result) => ({ ...result, score: result.score * Number(boost) }));
    }),
  );
  const ranked = groups.flat().sort((a, b) => b.score - a.score);
  const fragments = await Promise.all(ranked.slice(0, limit).map((result) => result.data()));
  return { hits: fragments.flatMap(toHits), hasMore: ranked.length > limit };
}
