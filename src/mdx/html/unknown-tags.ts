import type { Root } from 'mdast';
import type { Problem } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { ContentContext } from '../context.js';
import { isElement, setAttribute } from '../jsx.js';
import { isLinkedName } from '../script/bindings.js';
import { BUILT_IN_COMPONENTS, BUILT_IN_MEMBERS, isNativeTag } from '../tag-names.js';
import { eachNode } from '../walk.js';

export function unknownTagProblem(name: string): Problem {
  const fallback = 'Import or define it. For literal text, write \\< or use backticks.';
  return {
    code: 'unknown-tag',
    message: `<${name}> is neither built in nor imported, so only its children are shown.`,
    fix: didYouMean(name, [...BUILT_IN_COMPONENTS, ...BUILT_IN_MEMBERS], fallback),
  };
}

function isKnown(name: string): boolean {
  const isCustomElement = /^[a-z][\w.]*-/.test(name);
  return (
    isNativeTag(name) ||
    isCustomElement ||
    isLinkedName(name) ||
    BUILT_IN_COMPONENTS.has(name) ||
    BUILT_IN_MEMBERS.has(name)
  );
}

/**
 * Replaces unknown tags, on which MDX would throw when the page renders. Elements that our
 * transforms generated have no position, and are skipped.
 */
export function replaceUnknownTags(tree: Root, { report }: ContentContext): void {
  eachNode(tree, (node) => {
    if (!isElement(node) || !node.name || !node.position || node.name === 'EmbeddedBlock') return;
    if (isKnown(node.name)) return;
    if (
      /^[A-Z]+\d?$/.test(node.name) &&
      isNativeTag(node.name.toLowerCase()) &&
      node.name.length > 1
    ) {
      node.name = node.name.toLowerCase();
      return;
    }
    report(unknownTagProblem(node.name), node);
    setAttribute(node, 'unknownTagName', node.name);
    node.name = 'UnknownTag';
  });
}
