import type { Element, ElementContent, Properties } from 'hast';
import type { Palette, TokenStyle } from '../shiki/palette.js';
import { element, text, textOf } from './hast.js';

/** Text of one style, or else a node that a transformer made. */
export interface Run extends TokenStyle {
  text: string;
  node?: ElementContent;
}

/** A range of a line to wrap in an element. In a list, earlier wrappers enclose later ones. */
export interface Wrapper {
  start: number;
  end: number;
  tagName: string;
  properties: Properties;
}

type Piece = Run & { wrappers: Wrapper[] };

const UNSTYLED = { className: '', style: '' };

/** Converts inline styles to palette classes, throughout a node that a transformer changed. */
function restyle(node: ElementContent, palette: Palette): ElementContent {
  if (node.type !== 'element') return node;
  const { style: inline, class: own, ...rest } = node.properties;
  const { className, style } = palette.styleOf(String(inline ?? ''));
  const classes = [own ?? [], className || []].flat().join(' ');
  const properties = { ...rest, class: classes || undefined, style: style || undefined };
  return { ...node, properties, children: node.children.map((child) => restyle(child, palette)) };
}

export function runsOf(line: Element, palette: Palette): Run[] {
  return line.children.map((node) => {
    if (node.type === 'element' && node.tagName === 'span' && node.children.length === 1) {
      const { style = '', ...others } = node.properties;
      const [child] = node.children;
      if (child?.type === 'text' && Object.keys(others).length === 0) {
        return { text: child.value, ...palette.styleOf(String(style)) };
      }
    }
    return { text: textOf(node), ...UNSTYLED, node: restyle(node, palette) };
  });
}

function slice(run: Run, from: number, to: number): Run {
  const part = run.text.slice(from, to);
  const node = run.node?.type === 'element' ? { ...run.node, children: [text(part)] } : undefined;
  return part === run.text ? run : { ...run, text: part, node };
}

function cut(runs: Run[], wrappers: Wrapper[]): Piece[] {
  const edges = [...new Set(wrappers.flatMap(({ start, end }) => [start, end]))].sort(
    (a, b) => a - b,
  );
  const pieces: Piece[] = [];
  let offset = 0;
  for (const run of runs) {
    const runEnd = offset + run.text.length;
    let from = offset;
    for (const to of [...edges.filter((edge) => edge > offset && edge < runEnd), runEnd]) {
      const around = wrappers.filter(({ start, end }) => start <= from && to <= end);
      pieces.push({ ...slice(run, from - offset, to - offset), wrappers: around });
      from = to;
    }
    offset = runEnd;
  }
  return pieces;
}

function styleProperties({ className, style }: TokenStyle): Properties {
  return { ...(className && { class: className }), ...(style && { style }) };
}

/** Merges adjacent runs of the same style into one element. Unstyled text gets no element. */
function nodesOf(runs: Run[]): ElementContent[] {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    const isSame = last?.className === run.className && last.style === run.style;
    if (last && isSame && !last.node && !run.node) last.text += run.text;
    else merged.push({ ...run });
  }
  return merged.map((run) => {
    const isPlain = !run.className && !run.style;
    return run.node ?? (isPlain ? text(run.text) : element('span', styleProperties(run), run.text));
  });
}

function nest(pieces: Piece[], depth: number): ElementContent[] {
  const nodes: ElementContent[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    const wrapper = pieces[start]?.wrappers[depth];
    while (end < pieces.length && pieces[end]?.wrappers[depth] === wrapper) end += 1;
    const group = pieces.slice(start, end);
    const [only] = group;
    if (!wrapper || !only) {
      nodes.push(...nodesOf(group));
    } else if (
      group.length === 1 &&
      only.wrappers.length === depth + 1 &&
      !only.node &&
      !wrapper.properties.class
    ) {
      // Most hovers cover exactly one token, so the hover and the token's style share one element.
      nodes.push(
        element(wrapper.tagName, { ...wrapper.properties, ...styleProperties(only) }, only.text),
      );
    } else {
      nodes.push(element(wrapper.tagName, wrapper.properties, ...nest(group, depth + 1)));
    }
  }
  return nodes;
}

export function renderRuns(runs: Run[], wrappers: Wrapper[] = []): ElementContent[] {
  return wrappers.length === 0 ? nodesOf(runs) : nest(cut(runs, wrappers), 0);
}
