import type { Identifier, Node, Program } from 'estree';
import type { JSXIdentifier } from 'estree-jsx';
import { createVisitors, type Scope } from 'estree-util-scope';
import { walk } from 'estree-walker';

/** A use or a declaration of a name that no inner scope binds. */
export interface Reference {
  node: Identifier | JSXIdentifier;
  parent: Node;
  /** Whether the reference is inside a function, which may run later or never. */
  isDeferred: boolean;
}

function namesVariable(node: Node, parent: Node, key: PropertyKey | null | undefined): boolean {
  if (node.type === 'JSXIdentifier') {
    if (parent.type === 'JSXMemberExpression') return key === 'object';
    return /^JSX(Opening|Closing)Element$/.test(parent.type) && !/^[a-z]|-/.test(node.name);
  }
  if (node.type !== 'Identifier' || parent.type === 'MetaProperty') return false;
  if (key === 'property' || key === 'key') return 'computed' in parent && parent.computed;
  return key !== 'label' && key !== 'imported' && key !== 'exported';
}

/**
 * The names that a program declares at its top level, and every reference to a top-level or global
 * name.
 */
export function findReferences(program: Program): { declared: string[]; references: Reference[] } {
  const visitors = createVisitors();
  const mentions: { reference: Reference; scopes: Scope[] }[] = [];
  let functionDepth = 0;
  walk(program, {
    enter(node, parent, key) {
      visitors.enter(node);
      if (node.type.includes('Function')) functionDepth++;
      if (!parent || !namesVariable(node, parent, key)) return;
      const reference = { node, parent, isDeferred: functionDepth > 0 } as Reference;
      mentions.push({ reference, scopes: visitors.scopes.slice(1) });
    },
    leave(node) {
      visitors.exit(node);
      if (node.type.includes('Function')) functionDepth--;
    },
  });
  // Declarations are hoisted, so a scope's names are all known only after the walk.
  const references = mentions
    .filter(
      ({ reference, scopes }) =>
        !scopes.some(({ defined }) => defined.includes(reference.node.name)),
    )
    .map(({ reference }) => reference);
  return { declared: visitors.scopes[0]?.defined ?? [], references };
}

/** Turns a node into another in place. */
export function overwrite(node: Node, replacement: Node): void {
  const { loc } = node;
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, { loc }, replacement);
}

export function replaceReference({ node, parent }: Reference, replacement: Node): void {
  if (parent.type === 'Property') parent.shorthand = false;
  overwrite(node, replacement);
}

export function identifier(name: string): Identifier {
  return { type: 'Identifier', name };
}
