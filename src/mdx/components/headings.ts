import type { Nodes } from 'mdast';
import { findAttribute, getAttribute, isElement, removeAttribute, setAttribute } from '../jsx.js';
import { COMMON_PROPS } from './prop-rules.js';
import type { ComponentScope, ComponentTransform } from './scope.js';

function anchor(node: Nodes, mayLink: boolean, isInLink: boolean, scope: ComponentScope): void {
  if (node.type === 'heading' && isInLink && scope.context.mode === 'site') {
    node.data = { ...node.data, hProperties: { ...node.data?.hProperties, noAnchor: true } };
  }
  if (isElement(node, 'h1', 'h2', 'h3', 'h4', 'h5', 'h6')) {
    const isOptedOut = String(getAttribute(node, 'noAnchor') ?? false) !== 'false';
    removeAttribute(node, 'noAnchor');
    const fitsHeading = node.attributes.every(
      (one) => 'name' in one && COMMON_PROPS.includes(one.name),
    );
    if (mayLink && !isOptedOut && fitsHeading && node.name !== 'h1' && findAttribute(node, 'id')) {
      setAttribute(node, 'as', node.name);
      node.name = 'Heading';
    }
  }
  if (!('children' in node)) return;
  // Links cannot be nested, and the author's own component may render a link.
  const mayBeLink =
    node.type === 'link' ||
    (isElement(node) &&
      (findAttribute(node, 'href') !== undefined || !scope.isGlobal(node.name ?? '')));
  const isLink = isElement(node, 'a', 'Link');
  for (const child of node.children)
    anchor(child, mayLink && !mayBeLink, isInLink || isLink, scope);
}

/** Gives every heading a link to itself, unless it has `noAnchor` or is inside another link. */
export const anchorHeadings: ComponentTransform = (tree, scope) => {
  anchor(tree, scope.context.mode === 'site', false, scope);
};
