import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SiteQueries } from '../mdx/compile-context.js';
import type { CompiledPage } from './compile-page.js';

export type Question = [query: keyof SiteQueries, ...parameters: string[]];

/** A compiled page as the cache holds it, with all that decides whether it is still right. */
export interface PageResult {
  key: string;
  /** What the page asked about the site, each with a hash of the answer. */
  answers: [Question, string][];
  /**
   * The files outside the project that the page read, with their modification times. Even an empty
   * list keeps the page out of the disk cache.
   */
  outsideFiles?: [string, number][];
  diagnostics: Diagnostic[];
  /** Undefined when an error stopped the work. */
  compiled?: CompiledPage;
}
