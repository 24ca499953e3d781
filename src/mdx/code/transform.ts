import type { Code, Parent, RootContent } from 'mdast';
import { type FenceMeta, parseFenceMeta } from '../../code/fence/meta.js';
import { includeNameOf, Includes } from '../../twoslash/index.js';
import type { ContentContext, Transform } from '../context.js';
import { isElement } from '../jsx.js';
import { declaredNames } from '../script/declared-names.js';
import { createBlockElement, type FileState } from './block-element.js';
import { codeBlockAsFence, packageManagerAsGroup } from './literal-components.js';
import { PopupTable } from './popup-table.js';

const GROUPS = ['CodeGroup', 'RequestExample', 'ResponseExample'];

interface State extends FileState {
  declared: Map<string, string | undefined>;
}

function readMeta(fence: Code, { mode, rules, code, options }: ContentContext): FenceMeta {
  const hasTransformers = Boolean(options.transformers?.length);
  const meta = parseFenceMeta(fence, {
    ...rules,
    hasTransformers,
    isDocusaurusFile: mode === 'code',
  });
  return { ...meta, language: meta.language || code.defaultLanguage };
}

/** Diagrams, formulas and live editors are rendered by other transforms and themes. */
function hasOtherOwner({ language, live, raw }: FenceMeta, { options }: ContentContext): boolean {
  const isIgnored = options.ignoreCodeblocksWithCodefenceMeta?.some((word) =>
    raw.split(/[\s=]/).includes(word),
  );
  return Boolean(language === 'mermaid' || language === 'math' || live || isIgnored);
}

/**
 * Replaces a `<PackageManager>` or `<CodeBlock>` with fences, unless the file imports or declares
 * its own component of that name.
 */
function expand(node: RootContent, { declared, context }: State): RootContent {
  if (isElement(node, 'PackageManager') && !declared.has('PackageManager')) {
    return packageManagerAsGroup(node) ?? node;
  }
  const isOurs = !declared.has('CodeBlock') || declared.get('CodeBlock') === '@theme/CodeBlock';
  const fence = isElement(node, 'CodeBlock') && isOurs ? codeBlockAsFence(node) : undefined;
  return fence && !hasOtherOwner(readMeta(fence, context), context) ? fence : node;
}

async function transformChildren(parent: Parent, state: State, isInGroup: boolean): Promise<void> {
  const { context } = state;
  const { children } = parent;
  for (let index = 0; index < children.length; index += 1) {
    const node = (children[index] = expand(children[index] as RootContent, state));
    if (node.type !== 'code') {
      const holdsTabs =
        isElement(node) && (node.name === null ? isInGroup : GROUPS.includes(node.name));
      if ('children' in node) await transformChildren(node, state, holdsTabs);
      continue;
    }
    const includeName = includeNameOf(node.lang, node.meta);
    if (includeName !== undefined) {
      state.includes.add(includeName, node.value);
      children.splice(index--, 1);
      continue;
    }
    const meta = readMeta(node, context);
    if (hasOtherOwner(meta, context)) {
      // `@theme/CodeBlock` reads its options from these properties. Only Docusaurus's own MDX
      // loader sets them, so they are set here instead.
      if (meta.live)
        node.data = { ...node.data, hProperties: { live: true, metastring: meta.raw } };
      continue;
    }
    const next = children[index + 1];
    const notes = meta.annotate && next?.type === 'list' && next.ordered ? next : undefined;
    const element = await createBlockElement({ fence: node, meta, notes, isInGroup }, state);
    children.splice(index, notes ? 2 : 1, element);
    if (notes) await transformChildren(notes, state, false);
  }
}

/** Replaces each fence, and each component that stands for fences, with a highlighted block. */
export const transformCode: Transform = async (tree, context) => {
  const state = {
    context,
    includes: new Includes(),
    popups: new PopupTable(),
    declared: declaredNames(tree),
  };
  await transformChildren(tree, state, false);
  tree.children.push(...state.popups.declaration());
};
