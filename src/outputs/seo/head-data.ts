/** Meta tags by name. Open Graph names such as `og:title` are rendered as `property`. */
export type MetaTags = Record<string, string>;

/** What a page adds to its `<head>`. Its meta tags override the site's. */
export interface PageHead {
  title: string;
  meta: MetaTags;
  canonical: string;
  alternates: { href: string; hrefLang?: string; type?: string; title?: string }[];
  /** JSON-LD, safe inside a script element. */
  structuredData?: string;
}
