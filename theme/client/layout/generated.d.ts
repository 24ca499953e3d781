declare module '@spearmint/generated/chrome.json' {
  const chrome: import('../../../src/layout/data').SiteChrome;
  export default chrome;
}

declare module '@spearmint/generated/page-exceptions.json' {
  const exceptions: import('../../../src/layout/data').PageExceptions;
  export default exceptions;
}

declare module '@spearmint/generated/not-found.js' {
  export const MDXContent: typeof import('@theme/MDXContent').default | null;
  const NotFound: import('react').ComponentType | null;
  export default NotFound;
  export const frontMatter: { title?: string; description?: string };
}

declare module '@spearmint/generated/languages.json' {
  const languages: import('../../../src/layout/languages/feature').SiteLanguages;
  export default languages;
}

declare module '@spearmint/generated/page-menu.json' {
  const menu: import('../../../src/layout/page-menu/menu-data').Menu;
  export default menu;
}

declare module '@spearmint/generated/page-menu-icons.json' {
  const icons: import('../../../src/layout/page-menu/menu-data').MenuIcons;
  export default icons;
}
