import type { SourceLocation } from '../diagnostics/diagnostic.js';
import type { Dialect } from '../options/options.js';
import type { DocsConfig } from './config/schema.js';
import type { DialectRules } from './dialect.js';
import type { FrontMatter } from './front-matter-schema.js';
import type { PageApi } from './page-api.js';

/** Keys from the top of a JSON document down to one value. */
export type JsonPath = readonly PropertyKey[];

/** What `getStaticPaths` said of a page, apart from its front matter and body. */
export interface TemplateInput {
  params: Record<string, string>;
  props: Record<string, unknown>;
}

export interface Page {
  /** The source's path without its extension, as the navigation names it: `guides/index`. */
  id: string;
  /** The URL path, not encoded and without `baseUrl`: `/guides`. */
  path: string;
  /** The path that the dialect's platform gave it, if a static host cannot serve that one. */
  formerPath?: string;
  /** The source, from the project root. For a generated page, the file that it came from. */
  file: string;
  isGenerated?: boolean;
  /** With the defaults of its folders applied. */
  frontMatter: FrontMatter;
  /** The front matter's, or else one made from the file's name. */
  title: string;
  /** The MDX. Blank lines stand where the front matter was, so that line numbers hold. */
  body: string;
  /** The badge of an API page: `GET`, `WEBHOOK`. */
  method?: string;
  api?: PageApi;
  /** Set on a page that a template's `getStaticPaths` generated. */
  templateInput?: TemplateInput;
}

export interface Project {
  /** Absolute. */
  root: string;
  /** `docs.json` or `mint.json`. */
  configFile: string;
  config: DocsConfig;
  dialect: Dialect;
  rules: DialectRules;
  /** Where a value of the configuration was written, through any `$ref`. */
  locate(path: JsonPath): SourceLocation;
  /** Every file that is not ignored, from the root, with `/` separators, sorted. */
  files: string[];
  /** The files that are published at their own paths. */
  assets: ReadonlySet<string>;
  /** By id. `loadProject` gives the written pages, and `outlineSite` those that are published. */
  pages: ReadonlyMap<string, Readonly<Page>>;
  /** A file's decoded text. Undefined when it is missing or leads out of the project. */
  readText(file: string): string | undefined;
  /** The absolute path of a file. Undefined when it is missing or leads out of the project. */
  realPath(file: string): string | undefined;
}
