import type { Element, ElementContent, RootContent as HastNode } from 'hast';
import { LRUCache } from 'lru-cache';
import type { Parent, Root, RootContent } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import type { RichElement, RichNode, RichText } from '../../shared/api-model.js';

// HTML parsing is off, so a tag stays plain text and the Markdown around it is still parsed.
const parser = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .data('micromarkExtensions', [{ disable: { null: ['htmlFlow', 'htmlText'] } }])
  .freeze();

const RE_MARKUP = /[\n*_`[<&~\\@#|]|^\s*([->+]|\d+[.)])|^\s|:\/\/|www\./;
const RE_BREAK = /<br\s*\/?>/i;
const MAX_REMEMBERED = 20_000;

function isSafeUrl(url: string): boolean {
  const scheme = /^([^/?#]*):/.exec(url)?.[1];
  return scheme === undefined || /^(https?|mailto|tel)$/i.test(scheme);
}

function replacementOf(node: RootContent): RootContent[] {
  if (node.type === 'text') {
    const lines = node.value.split(RE_BREAK);
    return lines
      .flatMap((value): RootContent[] => [{ type: 'break' }, { ...node, value }])
      .slice(1);
  }
  if (!('url' in node) || isSafeUrl(node.url)) return [node];
  if (node.type === 'definition') return [{ ...node, url: '#' }];
  return node.type === 'link' ? node.children : [{ type: 'text', value: node.alt ?? '' }];
}

/**
 * Parses a description as CommonMark with GitHub's extensions. The result holds no HTML, no JSX and
 * no link that could run a script.
 */
export function parseDescription(markdown: string): Root {
  const tree = parser.parse(markdown);
  visit(tree, (node) => {
    if ('children' in node) (node as Parent).children = node.children.flatMap(replacementOf);
  });
  return tree;
}

/** Splits off a description's first paragraph, which becomes the page's description. */
export function splitLead(markdown = ''): { lead?: string; rest?: string } {
  const text = markdown.trim();
  if (!RE_MARKUP.test(text)) return { lead: text || undefined };
  const [first] = parser.parse(text).children;
  const end = first?.position?.end.offset ?? 0;
  const lead = text.slice(0, end);
  // A page's description is one line of inline Markdown, and a different parser renders it. So a
  // paragraph with a tag, an image, a reference link or an unusual link target stays in the body.
  if (first?.type !== 'paragraph' || /<|!\[|\]\[|\]\((?!https?:|\/|#)/.test(lead))
    return { rest: text };
  return {
    lead: lead.replace(/\s+/g, ' '),
    rest: text.slice(end).replace(/^\s*\n/, '') || undefined,
  };
}

/**
 * A code fence in a description. It is a class so that `instanceof` can tell it from an example
 * value in the spec that happens to have the same keys.
 */
export class Fence implements RichElement {
  readonly tag = 'pre';

  constructor(
    readonly props: { language: string },
    readonly children: RichNode[],
  ) {}
}

function toRichNodes(nodes: (HastNode | ElementContent)[]): RichNode[] {
  return nodes.flatMap((node): RichNode[] => {
    if (node.type === 'text') return node.value === '\n' ? [] : [node.value];
    return node.type === 'element' ? [toRichNode(node)] : [];
  });
}

function toRichNode({ tagName, properties, children }: Element): RichNode {
  if (tagName === 'input') return properties.checked ? '☑' : '☐';
  const [first] = children;
  if (tagName === 'pre' && first?.type === 'element') {
    const language = /language-(.+)/.exec(String(first.properties.className))?.[1] ?? 'text';
    return new Fence({ language }, toRichNodes(first.children));
  }
  const isInline = /^(p|em|strong|a|del)$/.test(tagName);
  const inner = isInline
    ? children.flatMap((child) => (child.type === 'text' ? child.value : toRichNodes([child])))
    : toRichNodes(children);
  // A heading in a field's description becomes bold text, to keep it out of the page's outline.
  if (/^h\d$/.test(tagName)) return { tag: 'p', children: [{ tag: 'strong', children: inner }] };
  const props = ['href', 'src', 'alt', 'start']
    .filter((name) => properties[name] !== undefined)
    .map((name) => [name, String(properties[name])]);
  return {
    tag: tagName,
    ...(props.length > 0 && { props: Object.fromEntries(props) }),
    children: inner,
  };
}

const richTexts = new LRUCache<string, RichNode[]>({
  max: MAX_REMEMBERED,
  memoMethod(markdown) {
    const tree = toHast(parseDescription(markdown));
    return toRichNodes('children' in tree ? tree.children : []);
  },
});

export function toRichText(markdown: string): RichText {
  return RE_MARKUP.test(markdown) ? richTexts.memo(markdown) : markdown;
}
