import type { DocsConfig } from '../project/config/schema.js';
import type { DialectRules } from '../project/dialect.js';

/** The facts about the site that resolving an icon needs. A `ContentContext` has all of them. */
export interface IconScope {
  config: DocsConfig;
  rules: DialectRules;
  baseUrl: string;
  /** The file that names the icon, from which `./` paths start. Default: the project's root. */
  file?: string;
  readText(file: string): string | undefined;
}
