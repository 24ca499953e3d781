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
  /** Set when the import's types are still to be fetched, or could not be fetched. */
  shortfall?: Shortfall;
  /** The import has no installed types, and `acquireTypes` would look for them if it were on. */
  isAcquirable?: boolean;
  /** The import is a Node built-in, which only `@types/node` declares. */
  isBuiltin?: boolean;
  /** The version that the sample asks for, when the installed version does not match it. */
  overruled?: string;
}
