import type { Nodes } from 'mdast';
import type { Options } from 'mdast-util-to-markdown';
import { toString } from 'mdast-util-to-string';
import { didYouMean } from '../../diagnostics/suggest.js';
import { expressionOf, getAttribute, setAttribute, type JsxElement } from '../jsx.js';
import { literalValue } from '../literal-value.js';
import { eachNode } from '../walk.js';
import type { ComponentScope, ComponentTransform } from './scope.js';

const ACTIONS = ['copy', 'cursor'];

/** The Markdown is meant for a language model to read, so special characters are not escaped. */
async function createSerializer(): Promise<(nodes: JsxElement['children']) => string> {
  const [{ toMarkdown }, { mdxToMarkdown }, { unified }, { default: remarkGfm }] =
    await Promise.all([
      import('mdast-util-to-markdown'),
      import('mdast-util-mdx'),
      import('unified'),
      import('remark-gfm'),
    ]);
  const gfm = unified().use(remarkGfm).freeze().data() as { toMarkdownExtensions: Options[] };
  const expression = (node: Extract<Nodes, { type: 'mdxTextExpression' }>): string =>
    node.data?.estree?.body.length === 0
      ? ''
      : String(literalValue(expressionOf(node.data?.estree)) ?? `{${node.value}}`);
  const handlers = {
    text: (node: Nodes) => toString(node),
    mdxFlowExpression: expression,
    mdxTextExpression: expression,
    inlineMath: (node: Nodes) => `$${toString(node)}$`,
    math: (node: Nodes) => `$$\n${toString(node)}\n$$`,
    defList: (list: { children: Nodes[] }) =>
      list.children.map((part) => toString(part)).join('\n'),
  };
  const extensions = [mdxToMarkdown(), ...gfm.toMarkdownExtensions];
  return (children) =>
    toMarkdown({ type: 'root', children }, { bullet: '-', rule: '-', extensions, handlers })
      .replaceAll('](pathname://', '](')
      .trim();
}

function checkActions(prompt: JsxElement, scope: ComponentScope): void {
  const actions = getAttribute(prompt, 'actions');
  for (const action of Array.isArray(actions) ? actions.map(String) : []) {
    if (ACTIONS.includes(action)) continue;
    scope.warn(prompt, {
      code: 'bad-prop',
      message: `"${action}" is not an action of <Prompt>.`,
      fix: didYouMean(action, ACTIONS, 'Use "copy" or "cursor".'),
    });
  }
}

/** Gives each `Prompt` its content as Markdown, which is what a reader copies. */
export const attachPromptText: ComponentTransform = async (tree, scope) => {
  const prompts: JsxElement[] = [];
  eachNode(tree, (node) => {
    if (scope.is(node, 'Prompt')) prompts.push(node);
  });
  if (prompts.length === 0) return;
  const serialize = await createSerializer();
  for (const prompt of prompts) {
    checkActions(prompt, scope);
    setAttribute(prompt, 'text', serialize(prompt.children));
  }
};
