import type { Root } from 'mdast';
import type { PageContext } from '../mdx/context.js';
import type { PageOutputs } from '../site/page-facts.js';
import { collectFeedItems } from './feeds/items.js';
import { createSimplifier } from './markdown/simplify.js';
import { stringifyMarkdown } from './markdown/syntax.js';

/**
 * Collects a page's Markdown copy and feed items, without changing the tree. Snippets, embeds, ids
 * and links must already be resolved.
 */
export function collectPageOutputs(
  tree: Root,
  context: PageContext & { isCheck?: boolean },
): PageOutputs {
  const simplifier = createSimplifier(tree, context);
  return {
    markdown: context.isCheck ? '' : stringifyMarkdown(simplifier.blocks(tree.children)),
    feedItems: collectFeedItems(tree, simplifier),
  };
}
