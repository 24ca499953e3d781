import type { Root, RootContent } from 'mdast';
import type { CompileContext } from '../mdx/compile-context.js';
import type { Linker } from '../mdx/script/linker.js';
import { applyAstroDirectives } from './astro/directives.js';
import { OwnComponents } from './components/own-components.js';
import { guardPage } from './guards/guard-page.js';
import { confineRuntimeImports } from './script/runtime-imports.js';
import { exportTemplate, type LinkedTemplate, linkTemplate } from './templates/link-template.js';

export interface LinkedUserCode {
  components: OwnComponents;
  template?: LinkedTemplate;
}

/** Links what a page uses with no import, and puts all of the linked code at the top of its tree. */
export async function linkUserCode(
  tree: Root,
  linker: Linker,
  context: CompileContext,
): Promise<LinkedUserCode> {
  const template = await linkTemplate(linker, context);
  const components = new OwnComponents(linker, context);
  // Each round may link further files, which are the next round's work.
  let children: RootContent[] = [...linker.code, ...tree.children];
  while (children.length > 0) {
    const known = linker.code.length;
    const part: Root = { type: 'root', children };
    applyAstroDirectives(part, linker, context);
    await components.link(part);
    await confineRuntimeImports(part, linker, context);
    children = linker.code.slice(known);
  }
  tree.children.unshift(...linker.code);
  if (template) exportTemplate(tree, template);
  return { components, template };
}

/** The steps that must follow every transform that knows a tag by its name. */
export function finishUserCode(
  tree: Root,
  { components, template }: LinkedUserCode,
  context: CompileContext,
): { isGuarded: boolean } {
  components.replaceBuiltIns(tree);
  return { isGuarded: guardPage(tree, template ? [template.component] : [], context) };
}
