import type { Root } from 'mdast';
import { createElement, getAttribute, getString, setAttribute, type JsxElement } from '../jsx.js';
import { eachNode } from '../walk.js';
import type { ComponentScope, ComponentTransform } from './scope.js';

/**
 * Finds the elements with a name. `start` is the index of the top-level node that holds the first.
 */
function findAll(
  tree: Root,
  name: string,
  scope: ComponentScope,
): { elements: JsxElement[]; start: number } {
  const elements: JsxElement[] = [];
  let start = 0;
  tree.children.forEach((child, index) => {
    if (elements.length === 0) start = index;
    eachNode(child, (node) => {
      if (scope.is(node, name)) elements.push(node);
    });
  });
  return { elements, start };
}

/** Puts the page's one view menu before its first `View`, and tells each view about the others. */
export const addViewPicker: ComponentTransform = (tree, scope) => {
  const { elements, start } = findAll(tree, 'View', scope);
  const views = new Map<string, object>();
  for (const view of elements) {
    const title = getString(view, 'title');
    if (title === undefined || views.has(title)) continue;
    views.set(title, {
      title,
      icon: getString(view, 'icon'),
      iconType: getString(view, 'iconType'),
    });
  }
  if (views.size === 0) return;
  for (const view of elements) setAttribute(view, 'titles', [...views.keys()]);
  tree.children.splice(start, 0, createElement('ViewPicker', { views: [...views.values()] }));
};

/** Puts a filter with every tag before the page's first `Update`. */
export const addUpdateFilter: ComponentTransform = (tree, scope) => {
  const { elements, start } = findAll(tree, 'Update', scope);
  const tagsOfEach = elements.map((update) => {
    const tags = getAttribute(update, 'tags');
    return Array.isArray(tags) ? tags.map(String) : [];
  });
  const tags = [...new Set(tagsOfEach.flat())];
  if (tags.length === 0) return;
  for (const update of elements) setAttribute(update, 'pageTags', tags);
  tree.children.splice(start, 0, createElement('UpdateFilter', { tags, updates: tagsOfEach }));
};
