import type { Root } from 'mdast';
import type { PageContext } from '../mdx/context.js';
import type { PageOutputs } from '../site/page-facts.js';
import { collectFeedItems } from './feeds/items.js';
import { createSimplifier } from './markdown/simplify.js';
import { stringifyMarkdown } from './markdown/syntax.js';

/** Reads the tree, with snippets, embeds, ids and links resolved, and leaves it as it is. */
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
