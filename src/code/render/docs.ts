import type { ElementContent } from 'hast';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { element, text } from './hast.js';

type Highlight = (code: string, language: string) => ElementContent[];

const TAGS: Partial<Record<Nodes['type'], string>> = {
  paragraph: 'p',
  heading: 'p',
  blockquote: 'blockquote',
  listItem: 'li',
  emphasis: 'em',
  strong: 'strong',
};

const RE_INLINE_LINK = /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g;
const RE_WEB_URL = /^https?:\/\//i;

function convert(node: Nodes, highlight: Highlight): ElementContent[] {
  const children =
    'children' in node ? node.children.flatMap((child) => convert(child, highlight)) : [];
  switch (node.type) {
    // HTML is shown as text: it is often a type such as `Array<T>`, and a package's comments cannot
    // be trusted.
    case 'html':
    case 'text':
      return [text(node.value)];
    case 'inlineCode':
      return [element('code', {}, node.value)];
    case 'code':
      return [element('pre', {}, ...highlight(node.value, node.lang ?? ''))];
    case 'break':
      return [element('br', {})];
    case 'image':
      return [text(node.alt ?? '')];
    case 'list':
      return [element(node.ordered ? 'ol' : 'ul', {}, ...children)];
    case 'link':
      if (!RE_WEB_URL.test(node.url)) return children;
      return [element('a', { href: node.url, target: '_blank', rel: ['noreferrer'] }, ...children)];
    default: {
      const tagName = TAGS[node.type];
      return tagName ? [element(tagName, {}, ...children)] : children;
    }
  }
}

/** Renders a JSDoc comment's Markdown with a few harmless elements. */
export function renderDocs(markdown: string, highlight: Highlight): ElementContent[] {
  const source = markdown.replace(RE_INLINE_LINK, (_, target: string, label: string) =>
    RE_WEB_URL.test(target)
      ? `[${label.trim() || target}](${target})`
      : `\`${label.trim() || target}\``,
  );
  return convert(fromMarkdown(source), highlight);
}
