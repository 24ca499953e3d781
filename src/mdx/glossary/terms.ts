import type { Nodes, Root, RootContent } from 'mdast';
import { encodePath } from '../../shared/urls.js';
import type { PageContext } from '../context.js';
import { explicitIdOf } from '../ids/component-ids.js';
import { headingText } from '../ids/markers.js';
import { assignIds } from '../ids/page-ids.js';
import { parseMarkdown } from '../parse/parse-markdown.js';
import { eachNode } from '../walk.js';
import { GLOSSARY_ID, type GlossaryPage } from './pages.js';

export interface Term {
  slug: string;
  term: string;
  aliases: string[];
  definition: string;
  /** With `baseUrl`. */
  href: string;
  /** The page that defines the term. */
  pageId: string;
}

const LONGEST_DEFINITION = 200;
const ALIAS_LINE = /^Alias(?:es)?\s*:(.*)$/im;
const AKA = /\s*\(\s*a\.?k\.?a\.?:?\s+([^)]*)\)/i;

function splitNames(text: string): string[] {
  return text
    .split(/[,;]/)
    .map((name) => name.trim().replace(/^["“]|["”]$/g, ''))
    .filter(Boolean);
}

function shorten(text: string): string {
  const characters = [...text];
  if (characters.length <= LONGEST_DEFINITION) return text;
  const start = characters.slice(0, LONGEST_DEFINITION - 1).join('');
  return `${start.replace(/[\s,;:]+\S{0,30}$/, '')}…`;
}

/**
 * Reads a term's aliases and definition. The definition is the first paragraph that holds more than
 * aliases.
 */
function readEntry(nodes: Nodes[]): Pick<Term, 'aliases' | 'definition'> {
  const paragraphs: string[] = [];
  for (const node of nodes) {
    eachNode(node, (one) => {
      if (one.type === 'paragraph') paragraphs.push(headingText(one));
    });
  }
  const listed = paragraphs.map((text) => ALIAS_LINE.exec(text)?.[1]).find(Boolean);
  const [first = '', ...rest] = paragraphs
    .map((text) => text.replace(ALIAS_LINE, '').trim())
    .filter(Boolean);
  const definition = first.replace(AKA, '').trim() || (rest[0] ?? '');
  return {
    aliases: splitNames(`${listed ?? ''},${AKA.exec(first)?.[1] ?? ''}`),
    definition: shorten(definition.replace(/\s+/g, ' ')),
  };
}

function termsOfSections(tree: Root, href: string): Omit<Term, 'pageId'>[] {
  const sections: [RootContent, ...RootContent[]][] = [];
  for (const node of tree.children) {
    if (node.type === 'heading' && node.depth <= 2) sections.push([node]);
    else sections.at(-1)?.push(node);
  }
  return sections.flatMap(([heading, ...body]) => {
    const term = headingText(heading);
    if (heading.type !== 'heading' || heading.depth !== 2 || !term) return [];
    const slug = explicitIdOf(heading) ?? '';
    return { slug, term, href: `${href}#${encodePath(slug)}`, ...readEntry(body) };
  });
}

function termOfPage(
  { id, title, frontMatter }: GlossaryPage,
  tree: Root,
): Omit<Term, 'pageId' | 'href'> {
  const { term, aliases = [] } = frontMatter;
  const entry = readEntry(tree.children);
  const named = typeof aliases === 'string' ? splitNames(aliases) : aliases;
  return {
    slug: id.slice(`${GLOSSARY_ID}/`.length),
    term: term?.trim() || title,
    aliases: [...named, ...entry.aliases],
    definition: entry.definition || shorten(frontMatter.description ?? ''),
  };
}

export function readTerms(pages: GlossaryPage[], context: PageContext): Term[] {
  return pages.flatMap((page) => {
    // Problems are ignored here, because they are reported when the glossary page is compiled.
    const tree = parseMarkdown(page.body, page.file, () => {});
    const href = context.baseUrl + encodePath(page.path.slice(1));
    if (page.id !== GLOSSARY_ID) return { ...termOfPage(page, tree), href, pageId: page.id };
    assignIds(tree, { ...context, page, report() {} });
    return termsOfSections(tree, href).map((term) => ({ ...term, pageId: page.id }));
  });
}
