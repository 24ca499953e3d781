import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { InlineElement, InlineNode } from './data.js';

const BLOCKS = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'headingAtx',
  'htmlFlow',
  'list',
  'setextUnderline',
  'thematicBreak',
];

const HTML_TAGS = new Map<string, InlineElement['tag']>([
  ['a', 'a'],
  ['b', 'strong'],
  ['strong', 'strong'],
  ['i', 'em'],
  ['em', 'em'],
  ['code', 'code'],
  ['del', 'del'],
  ['u', 'u'],
  ['br', 'br'],
]);

const RE_MARKUP = /[*_`[<&\\]/;
const RE_TAG = /^<(\/?)([a-z]+)\b/i;
const RE_HREF = /\shref\s*=\s*(?:"([^"]*)"|'([^']*)')/i;

interface Options {
  resolveHref: (href: string) => string;
  /** Whether the HTML tags in `HTML_TAGS` are rendered. Any other tag is always shown as text. */
  allowsTags?: boolean;
}

function convert(node: Nodes, options: Options): InlineNode[] {
  const children = 'children' in node ? convertAll(node.children, options) : [];
  switch (node.type) {
    case 'strong':
      return [{ tag: 'strong', children }];
    case 'emphasis':
      return [{ tag: 'em', children }];
    case 'link':
      return [{ tag: 'a', href: options.resolveHref(node.url), children }];
    case 'inlineCode':
      return [{ tag: 'code', children: [node.value] }];
    case 'break':
      return [{ tag: 'br', children }];
    case 'image':
      return [node.alt ?? ''];
    case 'paragraph':
      return node.position?.start.line === 1 ? children : [' ', ...children];
    default:
      return 'value' in node ? [node.value] : children;
  }
}

/**
 * The Markdown parser returns an opening and a closing HTML tag as two sibling nodes. This pairs
 * them into one element around the nodes between them.
 */
function convertAll(nodes: Nodes[], options: Options): InlineNode[] {
  const result: InlineNode[] = [];
  const open: InlineElement[] = [];
  for (const node of nodes) {
    const siblings = open.at(-1)?.children ?? result;
    const html = node.type === 'html' && options.allowsTags ? node.value : '';
    const [, closes, name = ''] = RE_TAG.exec(html) ?? [];
    const tag = HTML_TAGS.get(name.toLowerCase());
    if (!tag || (closes && open.at(-1)?.tag !== tag)) {
      siblings.push(...convert(node, options));
    } else if (closes) {
      open.pop();
    } else {
      const element: InlineElement = { tag, children: [] };
      const href = RE_HREF.exec(html);
      if (tag === 'a' && href) {
        element.href = options.resolveHref((href[1] ?? href[2] ?? '').replaceAll('&amp;', '&'));
      }
      siblings.push(element);
      if (tag !== 'br') open.push(element);
    }
  }
  return result;
}

/** Reads a line of Markdown into data, so that no part of it is ever inserted as HTML. */
export function parseInline(text: string, options: Options): InlineNode[] {
  if (!RE_MARKUP.test(text)) return [text];
  return convert(fromMarkdown(text, { extensions: [{ disable: { null: BLOCKS } }] }), options);
}

export function inlineText(nodes: InlineNode[]): string {
  return nodes
    .map((node) => (typeof node === 'string' ? node : inlineText(node.children)))
    .join('');
}
