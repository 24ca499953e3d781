import type { RootContent } from 'mdast';
import type { PageContext } from '../context.js';
import { createElement, findAttribute, isElement } from '../jsx.js';
import type { ComponentTransform } from './scope.js';

const ORDER = ['Panel', 'RequestExample', 'ResponseExample'];
const MODES_WITHOUT_COLUMN = ['wide', 'center', 'custom', 'frame'];

function isAside(node: RootContent): boolean {
  return isElement(node, 'aside') && findAttribute(node, 'data-page-aside') !== undefined;
}

function contentOf(node: RootContent): RootContent[] {
  if (!isElement(node, 'aside')) return [node];
  return node.children.flatMap((child): RootContent[] =>
    isElement(child, 'div') ? child.children : [child],
  );
}

function rankOf(node: RootContent): number {
  return isElement(node) ? ORDER.indexOf(node.name ?? '') : -1;
}

/**
 * Gathers a page's top-level panels and examples into one aside, for the right column. The aside
 * takes the place of the first of them, which is where a phone shows it. Panels and examples inside
 * a tab or another component stay where they are.
 */
export const hoistIntoAside: ComponentTransform = (tree, scope) => {
  if (scope.context.mode !== 'site') return;
  const { page } = scope.context as Partial<PageContext>;
  if (!page || MODES_WITHOUT_COLUMN.includes(page.frontMatter.mode ?? '')) return;

  const isPinned = (node: RootContent): boolean => scope.is(node, ...ORDER);
  if (!tree.children.some(isPinned)) return;
  const belongs = (node: RootContent): boolean => isPinned(node) || isAside(node);
  const start = tree.children.findIndex(belongs);
  const content = tree.children.filter(belongs).flatMap(contentOf);
  content.sort((a, b) => rankOf(a) - rankOf(b));

  tree.children = tree.children.filter((node) => !belongs(node));
  const column = createElement('div', {}, content);
  tree.children.splice(start, 0, createElement('aside', { 'data-page-aside': '' }, [column]));
};
