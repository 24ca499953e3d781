declare module '@spearmint/generated/meta-tags.json' {
  const tags: import('../../../src/outputs/seo/head-data').MetaTags;
  export default tags;
}

declare module '@spearmint/generated/redirects.json' {
  const table: import('../../../src/outputs/redirects/table').RedirectTable;
  export default table;
}

declare module '@spearmint/generated/search.json' {
  const settings: import('../../../src/outputs/search/feature').SearchSettings;
  export default settings;
}
