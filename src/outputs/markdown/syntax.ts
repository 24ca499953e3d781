import type { PhrasingContent, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { type Options, toMarkdown } from 'mdast-util-to-markdown';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { unified } from 'unified';
import { oneLine } from '../../shared/escape.js';
import { text } from './nodes.js';

const RE_INLINE_MARKUP = /[`*_[\\]/;

const { toMarkdownExtensions: extensions } = unified()
  .use(remarkGfm, { tablePipeAlign: false })
  .use(remarkMath)
  .freeze()
  .data() as { toMarkdownExtensions: Options[] };

export function stringifyMarkdown(children: RootContent[]): string {
  return toMarkdown({ type: 'root', children }, { bullet: '-', rule: '-', extensions }).trim();
}

/** Parses a title or a description as inline Markdown. Block syntax and HTML stay plain text. */
export function parseInline(markdown: string): PhrasingContent[] {
  const line = oneLine(markdown);
  if (!RE_INLINE_MARKUP.test(line)) return line ? [text(line)] : [];
  const disable = { null: ['htmlFlow', 'htmlText', 'definition'] };
  const [block] = fromMarkdown(line, { extensions: [{ disable }] }).children;
  return block?.type === 'paragraph' ? block.children : [text(line)];
}

export function plainText(markdown: string): string {
  return toString(parseInline(markdown));
}
