import type { Nodes, Parents, Root } from 'mdast';
import { createElement, createInlineElement } from '../jsx.js';
import { ID_MARKER } from '../parse/script-parser.js';
import { replaceNodes } from '../walk.js';

/**
 * Matches a trailing `{#id}` that is plain text, because the file was parsed as CommonMark or the
 * brace was escaped.
 */
const MARKER_AS_TEXT = /\s*\{#([^\s{}]+)\}\s*$/;

/** The id that a `{#id}` node sets. */
export function markerOf(node: Nodes): string | undefined {
  const isExpression = node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression';
  return isExpression ? ID_MARKER.exec(node.value)?.[1] : undefined;
}

/** The words of a heading, with `mapProse` applied to those outside code. */
export function headingText(node: Nodes, mapProse = (text: string): string => text): string {
  const collect = (one: Nodes): string => {
    if (one.type === 'text') return mapProse(one.value);
    if (one.type === 'inlineCode' || one.type === 'inlineMath') return one.value;
    return 'children' in one ? one.children.map(collect).join('') : '';
  };
  return collect(node).trim();
}

function setHeadingId(heading: Parents, id: string): void {
  heading.data = { ...heading.data, hProperties: { ...heading.data?.hProperties, id } };
}

/** Turns each `{#id}` into its heading's id, or elsewhere into an anchor. */
export function applyIdMarkers(tree: Root): void {
  replaceNodes(tree, (node, parent) => {
    const id = markerOf(node);
    if (id && parent.type === 'heading') setHeadingId(parent, id);
    else if (id) {
      const create = node.type === 'mdxFlowExpression' ? createElement : createInlineElement;
      return [{ ...create('span', { id }), data: { isEmbedded: node.data?.isEmbedded } }];
    }
    const last = node.type === 'heading' ? node.children.at(-1) : undefined;
    if (node.type === 'heading' && last?.type === 'text') {
      const written = MARKER_AS_TEXT.exec(last.value)?.[1];
      if (written) setHeadingId(node, written);
      last.value = last.value.replace(MARKER_AS_TEXT, '').trimEnd();
    }
    return id ? [] : undefined;
  });
}
