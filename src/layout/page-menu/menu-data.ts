import type { IconData } from '../../icons/icon-data.js';

export type BuiltInAction = 'copy' | 'copy-url' | 'view' | 'download-pdf' | 'download-spec';

export type MenuEntry =
  | { kind: BuiltInAction }
  /** `href` ends with the parameter that takes the prompt. */
  | { kind: 'assistant'; name: string; href: string }
  | {
      kind: 'custom';
      title: string;
      description?: string;
      href: string;
      /** Values may hold `$page` and `$path`. */
      query: { key: string; value: string }[];
    };

export interface Menu {
  entries: MenuEntry[];
  display: 'header' | 'toc';
}

/** An icon for each entry of a menu. The site's are apart from it, to load when it opens. */
export type MenuIcons = (IconData | null)[];

/** What differs from the site's menu on one page. Paths have `baseUrl`. */
export interface PageMenuData {
  menu?: Menu;
  icons?: MenuIcons;
  spec?: string;
  feed?: string;
}
