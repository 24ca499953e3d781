import type { Link, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { own } from '../../shared/json.js';
import type { CompileContext } from '../compile-context.js';
import type { ContentContext } from '../context.js';
import { findAttribute, getString, setExpression } from '../jsx.js';
import { eachNode, someNode } from '../walk.js';
import { toInlineJsx } from './inline-jsx.js';
import type { ComponentTransform } from './scope.js';

const MARKDOWN_PROPS: Record<string, string[]> = {
  Accordion: ['title', 'description'],
  Card: ['title', 'description'],
  'Color.Row': ['title'],
  Frame: ['caption', 'hint'],
  Prompt: ['description'],
  Step: ['title'],
  Tab: ['title'],
  Tile: ['title', 'description'],
};

// A title such as "1. Install" or "Promise<T>" is text, not a list or a tag.
// prettier-ignore
const NOT_INLINE = [
  'blockQuote', 'codeFenced', 'codeIndented', 'definition', 'headingAtx', 'htmlFlow', 'htmlText',
  'labelStartImage', 'list', 'setextUnderline', 'thematicBreak',
];
const RE_MARKUP = /[`*_]|\]\(/;

function parseInline(markdown: string): RootContent[] {
  const { children } = fromMarkdown(markdown.replace(/\s*\n\s*/g, ' '), {
    extensions: [{ disable: { null: NOT_INLINE } }],
  });
  return children[0]?.type === 'paragraph' ? children[0].children : [];
}

function withoutLinks(node: RootContent): RootContent[] {
  if (!('children' in node)) return [node];
  const children = node.children.flatMap(withoutLinks);
  return node.type === 'link' ? children : [{ ...node, children } as RootContent];
}

/** Rewrites a prop's links to their final paths, since the pass over the body never sees them. */
function resolveLinks(content: RootContent[], context: ContentContext): void {
  const { site } = context as Partial<CompileContext>;
  visit({ type: 'root', children: content }, 'link', (link: Link) => {
    if (!site || link.url.startsWith('#')) return;
    const { kind, href } = site.resolveLink(link.url, context.file);
    link.url = kind === 'file' ? `pathname://${href}` : href;
  });
}

/** Renders the Markdown in titles and captions. A value with no Markdown stays a string. */
export const renderInlineMarkdown: ComponentTransform = (tree, scope) => {
  const tags = Object.keys(MARKDOWN_PROPS);
  eachNode(tree, (node) => {
    if (!scope.is(node, ...tags)) return;
    for (const prop of own(MARKDOWN_PROPS, node.name ?? '') ?? []) {
      const written = getString(node, prop);
      if (written === undefined || !RE_MARKUP.test(written)) continue;
      let content = parseInline(written);
      if (content.every(({ type }) => type === 'text')) continue;

      const isControl = prop === 'title' && (node.name === 'Tab' || findAttribute(node, 'href'));
      if (isControl && content.some((part) => someNode(part, ({ type }) => type === 'link'))) {
        content = content.flatMap(withoutLinks);
        scope.warn(node, {
          code: 'bad-prop',
          message: `The title "${written}" is itself clickable, so its link is shown as text.`,
          fix: `Move the link into the body of the <${node.name}>.`,
        });
      }
      resolveLinks(content, scope.context);
      setExpression(node, prop, toInlineJsx(content));
    }
  });
};
