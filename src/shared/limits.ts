/** Bounds on what one page may cost. Each is far above real use; the manual lists them. */
export const LIMITS = {
  pageCharacters: 2_000_000,
  /**
   * The processor time for parsing one file. It gets a second more for each
   * `parseCharactersPerSecond` characters that it has.
   */
  parseSeconds: 5,
  parseCharactersPerSecond: 50_000,
  /** How deeply one file's elements may nest. A list and its item count as two levels. */
  markupDepth: 200,
  /** How deeply navigation entries, `$ref`s, snippets and embeds may nest. */
  nestingDepth: 64,
  /** How many snippets and embeds one page may use, counting each repeat. */
  inclusions: 5_000,
  includedCharacters: 10_000_000,
  /** How many values docs.json or a page's front matter may expand to, by `$ref`s and aliases. */
  values: 1_000_000,
  /** The size of one file for `check --sitemap`. It is the sitemap protocol's own limit. */
  sitemapBytes: 52_428_800,
  sitemapFiles: 1_000,
} as const;
