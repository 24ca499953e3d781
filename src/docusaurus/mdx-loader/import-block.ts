import type { Program } from 'estree';
import type { Root } from 'mdast';
import { EXIT, visit } from 'unist-util-visit';
import { BLOCK_ELEMENT_NAME } from '../../code/names.js';
import { isElement } from '../../mdx/jsx.js';

/**
 * Adds an import of the code block component to each file that has a code block. The file cannot
 * count on `MDXComponents` for it: a site may have ejected that, and a React page may show a
 * partial with no MDX provider around it.
 */
export function importBlockComponent(tree: Root): void {
  const estree: Program = {
    type: 'Program',
    sourceType: 'module',
    body: [
      {
        type: 'ImportDeclaration',
        specifiers: [
          {
            type: 'ImportDefaultSpecifier',
            local: { type: 'Identifier', name: BLOCK_ELEMENT_NAME },
          },
        ],
        source: { type: 'Literal', value: '@theme/Spearmint/HighlightedCode' },
        attributes: [],
      },
    ],
  };
  visit(tree, (node) => {
    if (!isElement(node, BLOCK_ELEMENT_NAME)) return undefined;
    tree.children.push({ type: 'mdxjsEsm', value: '', data: { estree } });
    return EXIT;
  });
}
