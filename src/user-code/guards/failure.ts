import type { SourceLocation } from '../../diagnostics/diagnostic.js';

/** A piece of the project's code that may throw. */
export interface Origin extends SourceLocation {
  /** What a warning calls it. */
  subject: string;
}

/** What the static HTML records, in `data-render-failures`, of code that threw on the server. */
export interface Failure extends Origin {
  reason: string;
}
