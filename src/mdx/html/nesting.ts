import type { Nodes, Paragraph, Parents, Root, RootContent, Text } from 'mdast';
import { createElement, isElement, type JsxElement } from '../jsx.js';
import { isLinkedName } from '../script/bindings.js';
import { isNativeTag, rootOfTag, VOID_TAGS } from '../tag-names.js';
import { isBlank, joinAdjacentText, replaceNodes, setChildren, someNode } from '../walk.js';

const words = (text: string): Set<string> => new Set(text.split(' '));

/** The tags that end a `<p>` when a browser parses the page. */
const BLOCK_TAGS = words(
  'address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section summary table ul',
);
const BLOCK_NODES = words(
  'paragraph heading code list table blockquote thematicBreak math defList',
);
const INLINE_COMPONENTS = words('Badge Icon Tooltip Kbd Link GlossaryTerm LightboxImage Latex');
/**
 * These tags must not hold a paragraph, but MDX makes one when their text is on a line of its own.
 */
const PHRASING_HOLDERS = words(
  'p h1 h2 h3 h4 h5 h6 span a b i em strong small sub sup code kbd button label summary option title text tspan figcaption textarea style script svg g select picture video audio Heading Badge Tooltip Kbd Link',
);
const TABLE_PARTS = words('table thead tbody tfoot tr colgroup');

/** The project's own component may render a block or inline content, so it counts as `maybe`. */
function blockness(node: Nodes): 'block' | 'maybe' | 'inline' {
  if (!isElement(node))
    return BLOCK_NODES.has(node.type)
      ? 'block'
      : node.type === 'mdxTextExpression' && node.value.includes('<')
        ? 'maybe'
        : 'inline';
  const name = node.name ?? '';
  if (!name || name === 'UnknownTag' || isLinkedName(name)) return 'maybe';
  if (isNativeTag(name) || /^[a-z]/.test(name)) return BLOCK_TAGS.has(name) ? 'block' : 'inline';
  return INLINE_COMPONENTS.has(rootOfTag(name)) ? 'inline' : 'block';
}

function mayHoldBlock(parent: Parents): boolean {
  return parent.children.some((child) => someNode(child, (node) => blockness(node) !== 'inline'));
}

/** Lifts the blocks out of a paragraph, leaving paragraphs of the text between them. */
function splitParagraph(paragraph: Parents): RootContent[] {
  const parts: RootContent[] = [];
  let run: RootContent[] = [];
  const endRun = (): void => {
    const rest = { ...paragraph, children: run } as RootContent & Parents;
    if (mayHoldBlock(rest)) {
      rest.data = {
        ...rest.data,
        hName: 'div',
        hProperties: { className: ['spearmint-paragraph'] },
      };
    }
    if (!run.every(isBlank)) parts.push(rest);
    run = [];
  };
  for (const child of paragraph.children) {
    if (blockness(child) !== 'block') run.push(child);
    else {
      endRun();
      parts.push(
        isElement(child) ? ({ ...child, type: 'mdxJsxFlowElement' } as RootContent) : child,
      );
    }
  }
  endRun();
  return parts;
}

function unwrapParagraphs(element: JsxElement): void {
  const children = element.children.flatMap((child, index): RootContent[] => {
    if (child.type !== 'paragraph') return [child];
    const isAfterAnother = element.children[index - 1]?.type === 'paragraph';
    return [...(isAfterAnother ? [{ type: 'text', value: '\n' } as const] : []), ...child.children];
  });
  setChildren(element, children);
}

/**
 * A browser moves stray text out of a table and wraps rows in a `<tbody>`. The tree must match
 * that, or hydration fails.
 */
function repairTable(element: JsxElement): void {
  unwrapParagraphs(element);
  const children: RootContent[] = [];
  let body: JsxElement | undefined;
  for (const child of element.children.filter((one) => !isBlank(one))) {
    if (element.name === 'table' && isElement(child, 'tr')) {
      if (!body) children.push((body = createElement('tbody')));
      body.children.push(child as never);
    } else {
      body = undefined;
      children.push(child);
    }
  }
  setChildren(element, children);
}

function unwrapInnerLinks(link: Parents): void {
  replaceNodes(link, (node) =>
    node.type === 'link' || isElement(node, 'a', 'Link') ? node.children : undefined,
  );
}

function repairElement(element: JsxElement): RootContent[] | undefined {
  const name = element.name ?? '';
  if (VOID_TAGS.has(name)) return [element, ...element.children.splice(0)];
  if (TABLE_PARTS.has(name)) repairTable(element);
  if (name === 'a' || name === 'Link') unwrapInnerLinks(element);
  const paragraphs = element.children.filter((child) => child.type === 'paragraph').length;
  const isCell = name === 'td' || name === 'th' || name === 'li';
  if ((PHRASING_HOLDERS.has(name) || isCell) && paragraphs === 1) unwrapParagraphs(element);
  if (name === 'p' && mayHoldBlock(element)) element.name = 'div';
  return undefined;
}

/**
 * MDX makes no paragraph for a line that holds only expressions, such as `{name}`. Once those have
 * been replaced with text, the line needs one.
 */
function wrapLooseText(tree: Root): void {
  const lineOf = (node: RootContent): string =>
    `${node.data?.sourceFile} ${node.position?.start.line}`;
  const lines = new Set(tree.children.filter((node) => node.type === 'text').map(lineOf));
  const children: RootContent[] = [];
  let open: { line: string; paragraph: Paragraph } | undefined;
  for (const node of tree.children) {
    const isLoose =
      (node.type === 'text' || node.type === 'mdxFlowExpression') && lines.has(lineOf(node));
    if (!isLoose) children.push(node);
    else if (open?.line === lineOf(node) && children.at(-1) === open.paragraph) {
      open.paragraph.children.push({ type: 'text', value: ' ' }, node as Text);
    } else {
      open = { line: lineOf(node), paragraph: { type: 'paragraph', children: [node as Text] } };
      children.push(open.paragraph);
    }
  }
  tree.children = children;
}

/** Repairs nesting that a browser's HTML parser would rearrange, which would break hydration. */
export function repairNesting(tree: Root): void {
  wrapLooseText(tree);
  replaceNodes(tree, (node) => {
    if (isElement(node)) return repairElement(node);
    if (node.type === 'link') unwrapInnerLinks(node);
    return node.type === 'paragraph' && mayHoldBlock(node) ? splitParagraph(node) : undefined;
  });
  joinAdjacentText(tree);
}
