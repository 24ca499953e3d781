import type { Fact } from './findings.js';
import type { Flag } from './markup/directives.js';
import type { Point } from './markup/files.js';
import type { Line } from './markup/lines.js';
import { isShown, type Markup } from './markup/parse.js';
import type { Annotation, Span } from './sample.js';

/**
 * An `@annotate` text may start with `left` or `right` and the legacy renderer's arrow settings,
 * which are dropped.
 */
const RE_ANNOTATION_PLACEMENT = /^(?:(?:left|right)\s*(?:\{.*\})?|\{.*\}) - /;

/** The lines that a reader sees. Maps positions in the sample as written to positions in them. */
export class Display {
  readonly code: string;
  readonly sourceLines: number[];
  readonly #shown: [at: number, line: Line][];
  readonly #places = new Map<number, Span>();

  constructor({ lines, flags }: Markup) {
    this.#shown = [...lines.entries()].filter(([, line]) => isShown(line, flags));
    while (this.#shown.at(-1)?.[1].text.trim() === '') this.#shown.pop();
    let start = 0;
    for (const [line, [at, { text }]] of this.#shown.entries()) {
      this.#places.set(at, { start, length: text.length, line, character: 0 });
      start += text.length + 1;
    }
    this.code = this.#shown.map(([, { text }]) => text).join('\n');
    this.sourceLines = this.#shown.map(([, line]) => (line.origin === 'sample' ? line.source : -1));
  }

  place({ from, to, content }: Fact): Annotation | undefined {
    const start = this.#spanAt(from);
    if (!start) return undefined;
    const end = this.#spanAt(to) ?? this.endOfLineAbove(to[0]) ?? start;
    return { ...content, ...start, length: Math.max(0, end.start - start.start) };
  }

  placeTag({ name, value, at }: Flag): Annotation {
    const text = name === 'annotate' ? value.replace(RE_ANNOTATION_PLACEMENT, '') : value;
    const top = { start: 0, length: 0, line: 0, character: 0, above: true } as const;
    return { type: 'tag', name, text, ...(this.endOfLineAbove(at) ?? top) };
  }

  /** The end of the last displayed line before the sample's line `at`. */
  endOfLineAbove(at: number): Span | undefined {
    const above = this.#shown.findLast(([shown]) => shown < at);
    return above && this.#spanAt([above[0], Infinity]);
  }

  #spanAt([at, column]: Point): Span | undefined {
    const line = this.#places.get(at);
    if (!line) return undefined;
    const character = Math.min(column, line.length);
    return { start: line.start + character, length: 0, line: line.line, character };
  }
}
