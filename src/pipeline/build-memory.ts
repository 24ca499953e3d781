import { SpecMemory } from '../api/pages/library.js';
import { CodeEngines } from '../code/renderer.js';
import type { TextMemory } from '../project/files/project-folder.js';
import type { CompilePage } from './compile-page.js';
import type { PageResult } from './page-result.js';

/**
 * All that one build or dev server keeps because it is costly to make again. The dev server passes
 * the same memory to each load of the site. Use a new one if the preset's options change.
 */
export class BuildMemory {
  readonly codeEngines = new CodeEngines();
  readonly specs = new SpecMemory();
  /** The last result for each page, by its id. A build compiles a page once, so it keeps none. */
  readonly pages: Map<string, PageResult> | undefined;
  /** The text of the project's files. Only the dev server keeps it. */
  readonly texts: TextMemory | undefined;
  /** Made when the first page misses the cache. */
  compilePage: CompilePage | undefined;

  constructor({ isDev }: { isDev: boolean }) {
    this.pages = isDev ? new Map() : undefined;
    this.texts = isDev ? new Map() : undefined;
  }
}
