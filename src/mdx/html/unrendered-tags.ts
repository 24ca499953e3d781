import type { Parents, RootContent } from 'hast';

const UNRENDERED = new Set(['script', 'style', 'template', 'noscript', 'link', 'meta']);

function isUnrendered(node: RootContent | undefined): boolean {
  return Boolean(node && 'name' in node && UNRENDERED.has(node.name ?? ''));
}

/**
 * A rehype transform that removes the whitespace around tags such as `<style>`. Docusaurus's HTML
 * minifier strips that whitespace, so hydration would fail if React still expected it.
 */
export function trimAroundUnrenderedTags(parent: Parents): void {
  parent.children = parent.children.filter((node, index, siblings) => {
    if ('children' in node) trimAroundUnrenderedTags(node);
    if (node.type !== 'text' || node.value.trim() !== '') return true;
    return !isUnrendered(siblings[index - 1]) && !isUnrendered(siblings[index + 1]);
  });
}
