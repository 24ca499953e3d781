import type { Root } from 'mdast';
import { messageOf } from '../../diagnostics/error.js';
import type { ContentContext } from '../context.js';
import { createElement, createInlineElement } from '../jsx.js';
import { replaceNodes, someNode } from '../walk.js';

/** Renders each formula with KaTeX, as a `<Formula>`, which loads the stylesheet. */
export async function renderMath(tree: Root, { report }: ContentContext): Promise<void> {
  if (!someNode(tree, ({ type }) => type === 'math' || type === 'inlineMath')) return;
  // package.json pins KaTeX: from 0.18.5 it depends on a package that needs Node 22.
  const { default: katex } = await import('katex');
  replaceNodes(tree, (node) => {
    if (node.type !== 'math' && node.type !== 'inlineMath') return undefined;
    const displayMode = node.type === 'math';
    try {
      const html = katex.renderToString(node.value, { displayMode, strict: false });
      return [
        (displayMode ? createElement : createInlineElement)('Formula', {
          html,
          block: displayMode,
        }),
      ];
    } catch (error) {
      const message = `This formula is shown as it was written. ${messageOf(error)}`;
      report(
        {
          code: 'invalid-math',
          message,
          fix: 'Correct the LaTeX, or write \\$ for a dollar sign.',
        },
        node,
      );
      return [{ type: 'text', value: displayMode ? node.value : `$${node.value}$` }];
    }
  });
}
