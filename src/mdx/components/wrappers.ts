import type { Parents, RootContent } from 'mdast';
import { createElement, isElement, type JsxElement } from '../jsx.js';
import { showsNothing } from './blocks.js';
import type { ComponentScope, ComponentTransform } from './scope.js';

/**
 * Components that need a wrapper, with the wrappers that they may appear in. A part that has no
 * wrapper gets the first one listed.
 */
const FAMILIES = [
  { parts: ['Tab'], wrappers: ['Tabs'] },
  { parts: ['Step'], wrappers: ['Steps'] },
  { parts: ['Color.Item', 'Color.Row'], wrappers: ['Color', 'Color.Row'] },
  {
    parts: ['Tree.File', 'Tree.Folder', 'FileTree.File', 'FileTree.Folder'],
    wrappers: ['Tree', 'FileTree', 'Tree.Folder', 'FileTree.Folder'],
  },
];
type Family = (typeof FAMILIES)[number];

function wrapOrphans(parent: Parents, family: Family, scope: ComponentScope): void {
  if (!parent.children.some((child) => scope.is(child, ...family.parts))) return;
  const children: RootContent[] = [];
  let wrapper: JsxElement | undefined;
  for (const child of parent.children) {
    if (scope.is(child, ...family.parts) || (wrapper && showsNothing(child))) {
      if (!wrapper) children.push((wrapper = createElement(family.wrappers[0] ?? null)));
      (wrapper.children as RootContent[]).push(child);
    } else {
      wrapper = undefined;
      children.push(child);
    }
  }
  parent.children = children;
}

function adopt(parent: Parents, family: Family, scope: ComponentScope, isHeld: boolean): void {
  if (!isHeld) wrapOrphans(parent, family, scope);
  for (const child of parent.children) {
    if (!('children' in child)) continue;
    const isWrapper = isElement(child, ...family.wrappers);
    // A component of the author's own may be a wrapper too.
    const isOwn = isElement(child) && !scope.isGlobal(child.name ?? '');
    const isPart = isElement(child, ...family.parts);
    adopt(child, family, scope, isWrapper || isOwn || (isHeld && !isPart));
  }
}

/** Brings tabs out of an element such as `<div>`, where `Tabs` would not find them. */
function liftTabs(parent: Parents, scope: ComponentScope): void {
  const holdsTab = (node: RootContent): node is JsxElement =>
    isElement(node) &&
    /^(?:[a-z]|UnknownTag$|Variation$|MDX$)/.test(node.name ?? '') &&
    node.children.some((child) => scope.is(child, 'Tab') || holdsTab(child));
  const lift = (node: RootContent): RootContent[] =>
    holdsTab(node) ? (node.children as RootContent[]).flatMap(lift) : [node];
  if (scope.is(parent, 'Tabs')) {
    (parent as Parents).children = (parent.children as RootContent[]).flatMap(lift);
  }
  for (const child of parent.children) if ('children' in child) liftTabs(child, scope);
}

/**
 * Wraps a `Tab`, `Step` or other part that was written without its wrapper. Other content inside a
 * wrapper stays where it is, and the wrapper shows it.
 */
export const repairWrappers: ComponentTransform = (tree, scope) => {
  liftTabs(tree, scope);
  // A Docusaurus partial may hold bare `Step`s whose `Steps` is in the file that imports it.
  const isPartial = scope.context.mode === 'code' && /(?:^|\/)_/.test(scope.context.file);
  for (const family of FAMILIES) {
    if (scope.isGlobal(family.wrappers[0] ?? '')) adopt(tree, family, scope, isPartial);
  }
};
