import type { Problem } from '../diagnostics/diagnostic.js';

/** A problem in a sample. If it has no `severity`, `onTwoslashError` decides the severity. */
export interface SampleProblem extends Problem {
  /** An index into the sample's lines, or `config` for a fault in the preset's options. */
  at?: number | 'config';
  /** The 0-based column in that line. */
  character?: number;
}
