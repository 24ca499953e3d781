import { visit } from 'unist-util-visit';
import { getString } from '../jsx.js';
import type { ComponentTransform } from './scope.js';

/**
 * Removes `<Visibility for="agents">` content, so that it is in neither the HTML nor the bundle.
 */
export const applyVisibility: ComponentTransform = (tree, scope) => {
  visit(tree, (node, index, parent) => {
    if (!scope.is(node, 'Visibility') || !parent || index === undefined) return undefined;
    const audience = getString(node, 'for');
    if (audience === undefined) return undefined;
    parent.children.splice(index, 1, ...(audience === 'agents' ? [] : node.children));
    return index;
  });
};
