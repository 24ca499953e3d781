import type { Root, RootContent } from 'mdast';
import { eachNode } from '../walk.js';

/**
 * Adds a file's footnote definitions to a part of that file. Definitions that the part does not
 * cite are harmless, since they are never rendered.
 */
export function carryFootnotes(part: RootContent[], file: Root): RootContent[] {
  const others = file.children.filter(
    (node) => node.type === 'footnoteDefinition' && !part.includes(node),
  );
  return [...part, ...others];
}

/** Renames an included file's footnotes, so that its `[^1]` does not clash with the page's. */
export function isolateFootnotes(tree: Root, inclusion: number): void {
  eachNode(tree, (node) => {
    if (node.type !== 'footnoteDefinition' && node.type !== 'footnoteReference') return;
    node.identifier = node.label = `${node.identifier}-in-${inclusion}`;
  });
}
