import type { ResolutionMode } from 'typescript';
import type { Shortfall } from '../acquire/mounts.js';
import type { Resolved } from './lookup.js';

export interface Import {
  specifier: string;
  from: string;
  mode: ResolutionMode;
  /** A `/// <reference types>`, or an entry of the `types` option. */
  isReference: boolean;
  /** From a `// types:` comment. */
  range?: string;
}

export interface Resolution {
  module?: Resolved;
  /** What acquisition has yet to fetch, or failed to. */
  shortfall?: Shortfall;
  /** It has no types here, and `acquireTypes` would look for them. */
  isAcquirable?: boolean;
  /** Only `@types/node` can declare it. */
  isBuiltin?: boolean;
  /** The version that the sample asks for, when the installed one is another. */
  overruled?: string;
}
