/** Bounds on what one page may cost. Each is far above real use; the manual lists them. */
export const LIMITS = {
  pageCharacters: 2_000_000,
  /** Of processor time for one file, and one more for each `parseCharactersPerSecond` in it. */
  parseSeconds: 5,
  parseCharactersPerSecond: 50_000,
  /** Of the elements of one file. A list and its item count as two. */
  markupDepth: 200,
  /** Of navigation entries, `$ref`s, snippets and embeds. */
  nestingDepth: 64,
  /** Snippets and embeds in one page, with repeats. */
  inclusions: 5_000,
  includedCharacters: 10_000_000,
  /** In docs.json or one page's front matter, once `$ref`s and aliases are expanded. */
  values: 1_000_000,
  /** Of one file of `check --sitemap`, as the sitemap protocol has it. */
  sitemapBytes: 52_428_800,
  sitemapFiles: 1_000,
} as const;
