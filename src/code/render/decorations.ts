import type { Element, Properties } from 'hast';
import type { Annotation } from '../../twoslash/index.js';
import type { Line } from '../fence/lines.js';
import type { Listing } from '../fence/listing.js';
import { MAX_LINE_LENGTH } from '../limits.js';
import { renderNote } from './notes.js';
import type { Wrapper } from './tokens.js';
import type { TypeInfoRenderer } from './type-info.js';

export interface Decorations {
  wrappers: Wrapper[];
  above: Element[];
  below: Element[];
}

/** From the outermost element to the innermost. */
const NESTING = ['error', 'highlight', 'completion', 'link', 'hover'];

function wordWrappers({ text, words }: Line): Wrapper[] {
  const wrappers: Wrapper[] = [];
  for (const word of text.length < MAX_LINE_LENGTH ? words : []) {
    for (
      let start = text.indexOf(word);
      start !== -1;
      start = text.indexOf(word, start + word.length)
    ) {
      wrappers.push({
        start,
        end: start + word.length,
        tagName: 'mark',
        properties: { class: 'code-word' },
      });
    }
  }
  return wrappers;
}

/** The range that an annotation covers on each line. Only an error can cover several lines. */
function* partsOf(
  annotation: Annotation,
  written: string[],
): Generator<[line: number, start: number, end: number]> {
  let { line, character: start, length: left } = annotation;
  if (annotation.type === 'completion')
    [start, left] = [start - annotation.prefix.length, annotation.prefix.length];
  if (left === 0 && annotation.type !== 'tag') {
    // An empty span, such as a missing token or a bare cursor, would be invisible, so the adjacent
    // character is marked instead.
    const isBefore = annotation.type === 'completion' || start >= (written[line]?.length ?? 0);
    [start, left] = [Math.max(0, isBefore ? start - 1 : start), 1];
  }
  for (let text = written[line]; text !== undefined && left > 0; text = written[++line]) {
    const indentation = line === annotation.line ? start : text.length - text.trimStart().length;
    yield [line, indentation, Math.min(text.length, start + left)];
    left -= text.length - start + 1;
    start = 0;
  }
}

function wrapperOf(
  annotation: Annotation,
  popupIndex: (html: string) => number,
  types: TypeInfoRenderer,
): [tagName: string, Properties] | undefined {
  switch (annotation.type) {
    case 'hover':
      return ['span', { 'data-twoslash-hover': String(popupIndex(types.popup(annotation))) }];
    case 'error':
      return ['span', { class: 'twoslash-underline', 'data-level': annotation.level }];
    case 'highlight':
      return ['mark', { class: 'code-word' }];
    case 'completion':
      return ['span', { class: 'twoslash-cursor' }];
    case 'link':
      return ['a', { class: 'twoslash-link', href: annotation.href }];
    default:
      return undefined;
  }
}

/** The elements that go around, above and below each line's tokens, and the hover popups. */
export function decorate(
  { lines, annotations, written }: Listing,
  types: TypeInfoRenderer | undefined,
): { decorations: Decorations[]; popups: string[] } {
  const decorations = lines.map((line): Decorations => ({
    wrappers: wordWrappers(line),
    above: [],
    below: [],
  }));
  if (!types) return { decorations, popups: [] };
  const popups = new Map<string, number>();
  const popupIndex = (html: string): number =>
    popups.get(html) ?? popups.set(html, popups.size).size - 1;
  const indexOfSource = new Map(lines.map(({ source }, index) => [source, index]));

  const outerFirst = annotations.toSorted(
    (a, b) => NESTING.indexOf(a.type) - NESTING.indexOf(b.type),
  );
  for (const annotation of outerFirst) {
    const [tagName, properties] = wrapperOf(annotation, popupIndex, types) ?? [];
    if (!tagName || !properties) continue;
    for (const [line, start, end] of partsOf(annotation, written)) {
      decorations[indexOfSource.get(line) ?? -1]?.wrappers.push({
        start,
        end,
        tagName,
        properties,
      });
    }
  }

  for (const annotation of annotations) {
    const note = renderNote(annotation, written[annotation.line] ?? '', types);
    if (!note) continue;
    const last = [...partsOf(annotation, written)].at(-1)?.[0] ?? annotation.line;
    // If the annotated line held only markup and was removed, the note goes under the line before.
    const index = indexOfSource.get(last) ?? lines.findLastIndex(({ source }) => source < last);
    const isAbove = index === -1 || (annotation.type === 'tag' && annotation.above);
    decorations[Math.max(0, index)]?.[isAbove ? 'above' : 'below'].push(note);
  }
  return { decorations, popups: [...popups.keys()] };
}
