import { escapeMarkdown } from '../../shared/escape.js';
import type { Site, SitePage } from '../../site/site.js';
import { paragraph } from '../markdown/nodes.js';
import { parseInline, stringifyMarkdown } from '../markdown/syntax.js';

export function joinBlocks(blocks: (string | false | undefined)[]): string {
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/**
 * Writes a description as one line of Markdown. Inline formatting is kept, and anything that would
 * start a block or an HTML tag is escaped.
 */
export function describe(description = ''): string {
  return stringifyMarkdown(paragraph(parseInline(description)));
}

export function quote(markdown: string): string {
  return markdown.replace(/^(?=.)/gm, '> ').replace(/\n(?=\n)/g, '\n>');
}

export function instructionsOf({ project }: Site): string {
  const lines = [project.config.markdown?.instructions ?? []].flat().join('\n').split('\n');
  const written = lines.map((line) => describe(line)).filter(Boolean);
  return written.length > 0 ? quote(['## Agent Instructions', ...written].join('\n')) : '';
}

/** `extras` go between the description and the body. */
export function renderPageMarkdown(page: SitePage, ...extras: string[]): string {
  const { facts, frontMatter } = page;
  const [, ownTitle, rest] =
    (facts.hasOwnTitle && /^(# .*)\n*([^]*)$/.exec(facts.outputs.markdown)) || [];
  return joinBlocks([
    ownTitle ?? `# ${escapeMarkdown(page.title)}`,
    quote(describe(frontMatter.description)),
    ...extras,
    describe(frontMatter.aiContext),
    rest ?? facts.outputs.markdown,
  ]);
}
