import type * as ts from 'typescript';
import type { QuickInfo } from '../sample.js';

function linkAsMarkdown(name: string, text: string): string {
  const [, url, label] = /^(https?:\/\/[^\s|]+)[\s|]*(.*)$/s.exec(`${name}${text}`.trim()) ?? [];
  if (url) return label ? `[${label}](${url})` : `<${url}>`;
  const words = text.replace(/^[\s|]+/, '').trim();
  return name && words ? words : `\`${name || words}\``;
}

/** TypeScript splits `{@link Name text}` into parts: an opener, the name, the text and a closer. */
function asMarkdown(parts: ts.SymbolDisplayPart[] = []): string {
  let markdown = '';
  let link: { name: string; text: string } | undefined;
  for (const { kind, text } of parts) {
    if (kind === 'link') {
      if (link) markdown += linkAsMarkdown(link.name, link.text);
      link = link ? undefined : { name: '', text: '' };
    } else if (link) {
      link[kind === 'linkName' ? 'name' : 'text'] += text;
    } else {
      markdown += text;
    }
  }
  return markdown.replaceAll('\r\n', '\n');
}

export function describeSymbol(info: ts.QuickInfo, withDocs: boolean): QuickInfo {
  const text = (info.displayParts ?? []).map((part) => part.text).join('');
  if (!withDocs) return { text };
  const docs = asMarkdown(info.documentation);
  const tags = info.tags?.map(({ name, text: parts }): [string, string?] =>
    parts?.length ? [name, asMarkdown(parts)] : [name],
  );
  return { text, ...(docs && { docs }), ...(tags?.length && { tags }) };
}
