import type { Highlighted, SearchHit } from '@theme/Spearmint/SearchResult';

interface Section {
  title: string;
  url: string;
  excerpt: string;
  anchor?: { element: string };
  weighted_locations: { balanced_score: number }[];
}

export interface Fragment {
  url: string;
  excerpt: string;
  meta: { title?: string; trail?: string };
  sub_results: Section[];
}

const SECTIONS_A_PAGE = 3;

function toRuns(html: string): Highlighted {
  const characters: Record<string, string> = { '&lt;': '<', '&gt;': '>', '\u200B': '' };
  return html
    .split(/<\/?mark>/)
    .map((run) => run.replace(/&lt;|&gt;|\u200B/g, (found) => characters[found] ?? found));
}

function slice(runs: Highlighted, start: number, end = Infinity): Highlighted {
  let offset = 0;
  return runs.map((run) => {
    const part = run.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += run.length;
    return part;
  });
}

/**
 * Pagefind's excerpt often starts with the heading. The heading is then cut from the excerpt, and
 * its matches are highlighted in the title.
 */
function describe(heading: string, html: string): Pick<SearchHit, 'title' | 'excerpt'> {
  const title = heading.replaceAll('\u200B', '').trim();
  const runs = toRuns(html);
  const text = runs.join('');
  const gap = text.startsWith(title) && /^\.?(?: |$)/.exec(text.slice(title.length))?.[0];
  if (typeof gap !== 'string') return { title: [title], excerpt: runs };
  return { title: slice(runs, 0, title.length), excerpt: slice(runs, title.length + gap.length) };
}

function weigh({ weighted_locations: words }: Section): number {
  return words.reduce((sum, word) => sum + word.balanced_score, 0);
}

/** The hits for one page: the top of the page if it matches, and then its best sections. */
export function toHits({ url: indexed, excerpt, meta, sub_results: parts }: Fragment): SearchHit[] {
  // The build adds `#<language>` to each URL, because Pagefind keeps one document per URL.
  const url = indexed.replace(/#.*/, '');
  const { title = url, trail } = meta;
  const isSection = ({ anchor }: Section): boolean => !!anchor && anchor.element !== 'h1';
  const opening = parts.find((part) => !isSection(part));
  const sections = parts
    .filter(isSection)
    .sort((a, b) => weigh(b) - weigh(a))
    .slice(0, SECTIONS_A_PAGE)
    .map((part) => ({ url: part.url, ...describe(part.title, part.excerpt), isNested: true }));

  const [best, ...others] = sections;
  if (best && !opening) {
    return [
      { ...best, trail: [trail, title].filter(Boolean).join(' › '), isNested: false },
      ...others,
    ];
  }
  return [
    { url, ...describe(title, opening?.excerpt ?? excerpt), trail, isNested: false },
    ...sections,
  ];
}
