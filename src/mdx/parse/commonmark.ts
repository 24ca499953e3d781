import type { Html, Parents, Root, RootContent } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { LIMITS } from '../../shared/limits.js';
import { createElement, createInlineElement, isElement, type JsxElement } from '../jsx.js';
import { BUILT_IN_COMPONENTS, isNativeTag, rootOfTag, VOID_TAGS } from '../tag-names.js';
import { eachNode, replaceNodes, setChildren } from '../walk.js';
import { parseAs } from './processors.js';

const TAG = /<!--[^]*?-->|<(\/?)([A-Za-z][\w.-]*)((?:\s(?:"[^"]*"|'[^']*'|[^<>"'])*)?\/?)>/g;
const ATTRIBUTE = /([\w:-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'/]\S*)))?/g;
const RAW_TEXT = /^\s*<(script|style|pre|textarea)\b/i;

interface Closing {
  closes: string;
}
type Piece = RootContent | Closing | { opens: JsxElement };

function tryMdx(source: string): RootContent[] | undefined {
  try {
    return parseAs('mdx', source).children;
  } catch {
    return undefined;
  }
}

function parseAttributes(text: string): JsxElement['attributes'] {
  const [element] = tryMdx(`<x ${text.replace(/\/$/, '')} />`) ?? [];
  if (isElement(element)) return element.attributes;
  return Array.from(text.matchAll(ATTRIBUTE), ([, name = '', ...values]): MdxJsxAttribute => {
    return {
      type: 'mdxJsxAttribute',
      name,
      value: values.find((one) => one !== undefined) ?? null,
    };
  });
}

function parseBetweenTags(text: string, html: Html, isInline: boolean): RootContent[] {
  if (isInline || RAW_TEXT.test(html.value)) return text ? [{ type: 'text', value: text }] : [];
  const tree = parseAs('commonmark', text.replace(/^[ \t]+/gm, ''));
  eachNode(tree, (node) => {
    node.position = html.position;
    // Any HTML that is left is not a known tag or component, such as `<T>`, so it is shown as text.
    if (node.type === 'html') Object.assign(node, { type: 'text' });
  });
  const [first, second] = tree.children;
  if (first?.type !== 'paragraph' || second) return tree.children;
  const space = (pattern: RegExp): RootContent[] =>
    pattern.test(text) ? [{ type: 'text', value: ' ' }] : [];
  return [...space(/^\s/), ...first.children, ...space(/\s$/)];
}

function splitHtml(html: Html, isInline: boolean, isTag: (name: string) => boolean): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const match of html.value.matchAll(TAG)) {
    const [written, slash, name, attributes = ''] = match;
    if (name && !isTag(name)) continue;
    pieces.push(...parseBetweenTags(html.value.slice(done, match.index), html, isInline));
    done = match.index + written.length;
    if (!name) continue;
    const element = (isInline ? createInlineElement : createElement)(name);
    Object.assign(element, { attributes: parseAttributes(attributes), position: html.position });
    if (slash) pieces.push({ closes: name });
    else
      pieces.push(VOID_TAGS.has(name) || attributes.endsWith('/') ? element : { opens: element });
  }
  return [...pieces, ...parseBetweenTags(html.value.slice(done), html, isInline)];
}

/** As in a browser, an element that is left open ends with its parent. */
function nest(parent: Parents, isTag: (name: string) => boolean): void {
  const isInline = !['root', 'blockquote', 'listItem', 'footnoteDefinition'].includes(parent.type);
  const children: RootContent[] = [];
  const open: JsxElement[] = [];
  for (const child of parent.children) {
    if ('children' in child) nest(child, isTag);
    for (const piece of child.type === 'html' ? splitHtml(child, isInline, isTag) : [child]) {
      if ('closes' in piece) {
        const index = open.findLastIndex(({ name }) => name === piece.closes);
        if (index >= 0) open.length = index;
      } else {
        // HTML lets `<td>` and `<li>` go unclosed, so a long table could otherwise nest without
        // limit.
        if ('opens' in piece && open.length >= LIMITS.nestingDepth) open.pop();
        ((open.at(-1)?.children ?? children) as RootContent[]).push(
          'opens' in piece ? piece.opens : piece,
        );
        if ('opens' in piece) open.push(piece.opens);
      }
    }
  }
  setChildren(parent, children);
}

/**
 * Parses a file that is not valid MDX as CommonMark. Its imports, HTML and components are kept
 * wherever they can be parsed on their own.
 */
export function parseCommonMark(source: string): Root {
  const tree = parseAs('commonmark', source);
  let imports = '';
  replaceNodes(tree, (node, parent) => {
    if (parent !== tree || node.type !== 'paragraph' || !node.position) return undefined;
    const text = source.slice(node.position.start.offset, node.position.end.offset);
    const padding = '\n'.repeat(node.position.start.line - 1);
    const parsed = /^(import|export)\s/.test(text) ? tryMdx(padding + text) : undefined;
    if (parsed) imports += ` ${text}`;
    return parsed;
  });
  const declared = new Set(imports.match(/\b[A-Z]\w*/g));
  nest(
    tree,
    (name) => isNativeTag(name) || BUILT_IN_COMPONENTS.has(rootOfTag(name)) || declared.has(name),
  );
  return tree;
}
