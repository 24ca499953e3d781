import type { Program } from 'estree';
import type { Root } from 'hast';
import { parseScript } from './parse-script.js';
import { findReferences } from './references.js';

const PLACEHOLDER = '$declaredLater';

/**
 * When a component is declared below its first use, MDX assumes that the theme must provide it.
 * This rehype transform declares every name at the top of the module, and `removeAnnouncement`
 * removes that declaration once MDX has resolved the tags.
 */
export function announceDeclarations(tree: Root): void {
  const names = tree.children.flatMap((node) =>
    node.type === 'mdxjsEsm' && node.data?.estree ? findReferences(node.data.estree).declared : [],
  );
  if (names.length === 0) return;
  const estree = parseScript(`var ${[PLACEHOLDER, ...names].join()}`);
  tree.children.unshift({ type: 'mdxjsEsm', value: '', data: { estree } });
}

export function removeAnnouncement(program: Program): void {
  program.body = program.body.filter((node) => {
    const id = node.type === 'VariableDeclaration' ? node.declarations[0]?.id : undefined;
    return id?.type !== 'Identifier' || id.name !== PLACEHOLDER;
  });
}
