import type { Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type {} from 'mdast-util-math';
import { isElement } from '../jsx.js';
import { replaceNodes } from '../walk.js';

const DELIMITED = /^(\$\$?)([^$]*)\1$|^\{\s*(["'])([^]*)\3\s*\}$/;

function unwrapFormula(written: string): string {
  const [, , inDollars, , inString] = DELIMITED.exec(written.trim()) ?? [];
  return inDollars ?? inString?.replaceAll('\\\\', '\\') ?? written.trim();
}

/** Turns `<Latex>`, `<latex>` and `math` fences into the same math nodes as `$x$` and `$$x$$`. */
export function convertLatexElements(tree: Root): void {
  replaceNodes(tree, (node, parent): RootContent[] | undefined => {
    const common = { position: node.position, data: { sourceFile: node.data?.sourceFile } };
    if (node.type === 'code' && node.lang === 'math')
      return [{ type: 'math', value: node.value, ...common }];
    if (isElement(node, 'Latex', 'latex')) {
      const type = node.type === 'mdxJsxTextElement' ? 'inlineMath' : 'math';
      const written = toString(node).replace(/^`([^]*)`$/, '$1');
      return [{ type, value: unwrapFormula(written), ...common }];
    }
    // remark-math parses `$$x$$` on a line of its own as inline math, but authors mean a block.
    const [only] = node.type === 'paragraph' && node.children.length === 1 ? node.children : [];
    if (only?.type !== 'inlineMath' || parent.type === 'listItem') return undefined;
    const length = (only.position?.end.offset ?? 0) - (only.position?.start.offset ?? 0);
    return length >= only.value.length + 4
      ? [{ type: 'math', value: only.value, ...common }]
      : undefined;
  });
}
