import type { Node } from 'estree';
import type { Root } from 'mdast';
import { BUILT_IN_COMPONENTS } from '../tag-names.js';
import { parseScript } from './parse-script.js';
import { findReferences, identifier, type Reference, replaceReference } from './references.js';

/** The module that gives a script any component by its name. */
export const SCRIPT_TAGS = '@theme/Spearmint/ScriptTags';

/** Turns `Note` into `tags.Note`, as a tag or as a value. */
export function replaceWithLookup(reference: Reference, tags: string): void {
  const { type, name } = reference.node;
  const member =
    type === 'Identifier'
      ? {
          type: 'MemberExpression',
          object: identifier(tags),
          property: identifier(name),
          computed: false,
        }
      : { type: 'JSXMemberExpression', object: { type, name: tags }, property: { type, name } };
  replaceReference(reference, member as Node);
}

/**
 * Makes scripts take built-in components from `SCRIPT_TAGS`. MDX would get them from a React hook,
 * which fails in a function that is not a component.
 */
export function lookUpBuiltInTags(tree: Root): void {
  const references = tree.children
    .flatMap((node) =>
      node.type === 'mdxjsEsm' && node.data?.sourceFile ? (node.data.estree ?? []) : [],
    )
    .flatMap((program) => findReferences(program).references)
    .filter(({ node }) => node.type === 'JSXIdentifier' && BUILT_IN_COMPONENTS.has(node.name));
  if (references.length === 0) return;
  for (const reference of references) replaceWithLookup(reference, 'M$tags');
  const estree = parseScript(`import M$tags from '${SCRIPT_TAGS}'`);
  tree.children.unshift({ type: 'mdxjsEsm', value: '', data: { estree } });
}
