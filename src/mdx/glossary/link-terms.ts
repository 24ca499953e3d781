import type { Nodes, Parents, Root, RootContent, Text } from 'mdast';
import type { CompileContext } from '../compile-context.js';
import {
  createInlineElement,
  findAttribute,
  getString,
  isElement,
  type JsxElement,
  setAttribute,
} from '../jsx.js';
import { isLinkedName } from '../script/bindings.js';
import { eachNode, setChildren } from '../walk.js';
import { createMatcher, type Match } from './matcher.js';
import type { GlossaryPage } from './pages.js';
import { readTerms, type Term } from './terms.js';

/**
 * Terms are not linked inside these tags, whose text is code, a control's label, already a link, or
 * data for the component.
 */
const CLOSED_TAGS = new Set(
  `a button label summary select textarea code pre kbd samp style script svg math title video audio
  h1 h2 h3 h4 h5 h6 Head Heading Link GlossaryTerm Tooltip Badge Kbd Prompt CodeBlock CodeGroup Mermaid
  Tree FileTree`.split(/\s+/),
);

interface Glossary {
  pages: GlossaryPage[];
  terms: Term[];
  find(text: string): Match[];
}

function isClosed(node: Nodes): boolean {
  if (!isElement(node)) return node.type === 'link' || node.type === 'heading';
  const name = node.name ?? '';
  return (
    CLOSED_TAGS.has(name) ||
    findAttribute(node, 'href') !== undefined ||
    (name === 'Visibility' && getString(node, 'for') === 'agents') ||
    // The project's own component may render a link, or need its children as a plain string.
    (isLinkedName(name) && !node.children.some(({ type }) => type === 'paragraph'))
  );
}

function propsOf({ slug, term, definition, href }: Term): Record<string, string> {
  return { slug, term, definition, href };
}

/** Fills in the missing props of a `<GlossaryTerm>` that the author wrote. */
function complete(element: JsxElement, terms: Term[]): Term | undefined {
  const [slug, name] = [getString(element, 'slug'), getString(element, 'term')?.toLowerCase()];
  const found = terms.find((term) =>
    slug ? term.slug === slug : term.term.toLowerCase() === name,
  );
  for (const [key, value] of Object.entries(found ? propsOf(found) : {})) {
    if (!findAttribute(element, key)) setAttribute(element, key, value);
  }
  return found;
}

function linkTerms(tree: Root, { terms, find }: Glossary, { page }: CompileContext): void {
  if (terms.length === 0) return;
  const linked = new Set<Term | undefined>(terms.filter(({ pageId }) => pageId === page.id));
  eachNode(tree, (node) => {
    if (isElement(node, 'GlossaryTerm')) linked.add(complete(node, terms));
  });
  if (page.frontMatter.glossary === false) return;

  function split(node: Text): RootContent[] {
    const parts: RootContent[] = [];
    let done = 0;
    for (const { term, start, end } of find(node.value)) {
      if (linked.has(term)) continue;
      linked.add(term);
      const label: Text = { type: 'text', value: node.value.slice(start, end) };
      parts.push({ ...node, value: node.value.slice(done, start) });
      parts.push(createInlineElement('GlossaryTerm', propsOf(term), [label]));
      done = end;
    }
    return done === 0 ? [node] : [...parts, { ...node, value: node.value.slice(done) }];
  }

  (function visit(parent: Parents): void {
    const children = parent.children.flatMap((child) => {
      if (child.type === 'text') return split(child);
      if ('children' in child && !isClosed(child)) visit(child);
      return [child];
    });
    setChildren(parent, children);
  })(tree);
}

/** Makes the transform that links the first use of each glossary term in a page's prose. */
export function createGlossaryLinker(): (tree: Root, context: CompileContext) => void {
  let glossary: Glossary | undefined;
  return (tree, context) => {
    if (!context.rules.linksGlossaryTerms) return;
    // `glossaryPages` returns the same array until the site is reloaded, so terms are parsed once.
    const pages = context.site.glossaryPages();
    if (glossary?.pages !== pages) {
      const terms = readTerms(pages, context);
      glossary = { pages, terms, find: createMatcher(terms) };
    }
    linkTerms(tree, glossary, context);
  };
}
