import type { Program } from 'estree';
import type { MdxjsEsm } from 'mdast-util-mdx';
import type { PaintedCode } from '../../code/render/painter.js';

export const POPUP_TABLE_NAME = '_spearmintPopups';

// This cannot match the sample's own text, in which `<` is escaped.
const RE_HOVER = /(?<=<span data-twoslash-hover=")\d+/g;

/** The hover popups of one page, without duplicates. */
export class PopupTable {
  readonly #indexes = new Map<string, number>();

  /** Returns the block's HTML, with its hovers pointing into this table. */
  add({ html, popups }: PaintedCode): string {
    if (popups.length === 0) return html;
    for (const popup of popups) {
      if (!this.#indexes.has(popup)) this.#indexes.set(popup, this.#indexes.size);
    }
    return html.replace(RE_HOVER, (own) => String(this.#indexes.get(popups[Number(own)] ?? '')));
  }

  /** The statement that declares the table, if it has any entry. */
  declaration(): MdxjsEsm[] {
    if (this.#indexes.size === 0) return [];
    const elements = [...this.#indexes.keys()].map((value) => ({
      type: 'Literal' as const,
      value,
    }));
    const estree: Program = {
      type: 'Program',
      sourceType: 'module',
      body: [
        {
          type: 'VariableDeclaration',
          kind: 'const',
          declarations: [
            {
              type: 'VariableDeclarator',
              id: { type: 'Identifier', name: POPUP_TABLE_NAME },
              init: { type: 'ArrayExpression', elements },
            },
          ],
        },
      ],
    };
    return [{ type: 'mdxjsEsm', value: '', data: { estree } }];
  }
}
