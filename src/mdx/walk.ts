import type { Nodes, Parents, RootContent } from 'mdast';

/** Visits each node, parents first. Returning false skips a node's children. */
export function eachNode(
  node: Nodes,
  visit: (node: Nodes, parent: Parents | undefined) => unknown,
  parent?: Parents,
): void {
  if (visit(node, parent) === false || !('children' in node)) return;
  for (const child of node.children) eachNode(child, visit, node);
}

export function someNode(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || ('children' in node && node.children.some((child) => someNode(child, test)));
}

/**
 * Visits each node, children first. If `replace` returns an array, that array replaces the node.
 */
export function replaceNodes(
  parent: Parents,
  replace: (node: RootContent, parent: Parents) => RootContent[] | undefined,
): void {
  const children: RootContent[] = [];
  for (const child of parent.children) {
    if ('children' in child) replaceNodes(child, replace);
    const replacement = replace(child, parent);
    if (replacement) for (const node of replacement) children.push(node);
    else children.push(child);
  }
  setChildren(parent, children);
}

/** MDX mixes blocks and phrasing more freely than mdast's types allow. */
export function setChildren(parent: Parents, children: RootContent[]): void {
  (parent as { children: RootContent[] }).children = children;
}

/** Merges adjacent text nodes, between which React would put a `<!-- -->` in the static HTML. */
export function joinAdjacentText(tree: Nodes): void {
  eachNode(tree, (node) => {
    if (!('children' in node) || node.type.startsWith('mdxJsxFlow') || node.type === 'root') return;
    let last: RootContent | undefined;
    const children = node.children.filter((child: RootContent) => {
      if (child.type !== 'text' || last?.type !== 'text') return (last = child);
      last.value += child.value;
      return false;
    });
    setChildren(node, children);
  });
}

export function isBlank(node: Nodes): boolean {
  return node.type === 'text' && node.value.trim() === '';
}
