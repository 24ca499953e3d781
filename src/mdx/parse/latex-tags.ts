import type { Root } from 'mdast';
import { eachNode } from '../walk.js';

const LATEX_ELEMENT = /(<([Ll]atex)>)((?:(?!<[Ll]atex>)[^`])*?)(<\/\2>)/g;
const SYNTAX = /[{}<>*_\\$[\]&~|#+-]/g;
/** The start of a private-use Unicode range, in which each ASCII character has a stand-in. */
const OFFSET = 0xf700;
const STAND_IN = /[\uf700-\uf77f]/g;

/**
 * Replaces Markdown and MDX syntax inside `<Latex>` with stand-ins, so that the parser ignores it.
 * The length is unchanged, so positions stay correct.
 */
export function maskLatex(source: string): string {
  return source.replace(
    LATEX_ELEMENT,
    (_all, opening: string, _name, formula: string, closing: string) =>
      opening +
      formula.replace(SYNTAX, (one) => String.fromCharCode(OFFSET + one.charCodeAt(0))) +
      closing,
  );
}

export function unmaskLatex(tree: Root): void {
  eachNode(tree, (node) => {
    if (!('value' in node)) return;
    node.value = node.value.replace(STAND_IN, (one) =>
      String.fromCharCode(one.charCodeAt(0) - OFFSET),
    );
  });
}
