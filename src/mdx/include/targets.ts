// Finds the file, page or block that a `<Snippet>` or `<Embed>` names, and reports a missing one.
import type { Root, RootContent } from 'mdast';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { CompileContext, SiteQueries } from '../compile-context.js';
import { getString, type JsxElement } from '../jsx.js';
import { findBlocks } from './blocks.js';

export function findSnippetFile(
  element: JsxElement,
  { site, report }: CompileContext,
): string | undefined {
  const name = getString(element, 'file')?.replace(/^\/?(_?snippets\/)?/, '') ?? '';
  const file = ['/_snippets', '/snippets']
    .flatMap((folder) => [`${folder}/${name}`, `${folder}/${name}.mdx`, `${folder}/${name}.md`])
    .map((one) => (/\.mdx?$/i.test(one) ? site.resolveImport(one, '') : undefined))
    .find(Boolean);
  if (file || !name) return file;
  const nearest = site.nearestFile(`/_snippets/${name}`)?.replace(/^_?snippets\//, '');
  const message = `The snippet "${name}" does not exist.`;
  const fix = nearest
    ? `Did you mean "${nearest}"?`
    : 'Name a Markdown file in _snippets or snippets.';
  report({ code: 'missing-import', message, fix }, element);
  return undefined;
}

export function findEmbeddedPage(
  element: JsxElement,
  { site, report }: CompileContext,
): ReturnType<SiteQueries['findPage']> {
  const name = getString(element, 'page') ?? '';
  const page = name ? site.findPage(name) : undefined;
  if (page) return page;
  const nearest = site.nearestPage(name);
  const message = `<Embed> names the unknown page "${name}".`;
  const fix = nearest
    ? `Did you mean "${nearest}"?`
    : 'Give the path of a page, as the navigation does.';
  report({ code: 'missing-embed', message, fix }, element);
  return undefined;
}

/** Gives the whole page if the element has no `block` attribute. */
export function findEmbeddedBlock(
  element: JsxElement,
  file: string,
  tree: Root,
  { report }: CompileContext,
): { block?: string; nodes?: RootContent[] } {
  const block = getString(element, 'block')?.replace(/^#/, '');
  if (!block) return { nodes: tree.children };
  const blocks = findBlocks(tree);
  const nodes = blocks.get(block);
  if (!nodes) {
    const message = `<Embed> names the block "${block}", which ${file} does not have.`;
    const fix = didYouMean(
      block,
      blocks.keys(),
      `Mark a heading or a paragraph there with {#${block}}.`,
    );
    report({ code: 'missing-embed', message, fix }, element);
  }
  return { block, nodes };
}
