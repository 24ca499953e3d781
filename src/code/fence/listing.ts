import type { Annotation } from '../../twoslash/index.js';
import { markDiffLines } from './copy-text.js';
import { includesLine } from './line-ranges.js';
import { type Line, type LineProblem, markClass, readLines } from './lines.js';
import type { MagicComment } from './magic-comments.js';
import { takeMarkers } from './markers.js';
import type { FenceMeta } from './meta.js';

/** Everything that determines a block's HTML. It is plain JSON, so it can serve as a cache key. */
export interface Listing {
  grammar: string;
  lines: Line[];
  annotations: Annotation[];
  /**
   * The lines before notations were removed, which is what the annotations' positions refer to.
   * Empty when there are no annotations.
   */
  written: string[];
  firstLine?: number;
  wrap?: boolean;
  rawMeta: string;
}

function rangeProblems(meta: FenceMeta, lineCount: number): LineProblem[] {
  return [...meta.highlight, ...meta.focus]
    .filter(([first, last]) => first > lineCount || last < 1)
    .map(([first]) => ({
      source: -1,
      code: 'invalid-fence-option',
      message: `Line ${first} cannot be marked: the code block has lines 1 to ${lineCount}.`,
      fix: 'Correct the line numbers after the language.',
    }));
}

export function createListing(input: {
  code: string;
  grammar: string;
  meta: FenceMeta;
  magicComments: readonly MagicComment[];
  annotations?: Annotation[];
  hasNote?: (number: number) => boolean;
}): { listing: Listing; problems: LineProblem[] } {
  const { code, grammar, meta, annotations = [], hasNote = () => false } = input;
  const { lines, problems } = readLines(code, grammar, input.magicComments);
  if (meta.annotate) problems.push(...takeMarkers(lines, hasNote));
  if (grammar === 'diff') markDiffLines(lines);
  for (const { source, classes } of lines) {
    for (const mark of ['highlight', 'focus'] as const) {
      const className = markClass(mark);
      if (includesLine(meta[mark], source + 1) && !classes.includes(className)) {
        classes.push(className);
      }
    }
  }
  problems.push(...rangeProblems(meta, code.split('\n').length));
  const { firstLine, wrap, raw: rawMeta } = meta;
  const written = annotations.length > 0 ? code.split('\n') : [];
  return { listing: { grammar, lines, annotations, written, firstLine, wrap, rawMeta }, problems };
}
