import type { Node, Program } from 'estree';
import type { Root } from 'mdast';
import { expressionOf } from '../../mdx/jsx.js';
import { literalValue } from '../../mdx/literal-value.js';

export type Evaluate = (program: Program | null | undefined) => unknown;

/** Makes a function that evaluates expressions built from literals and the page's constants. */
export function createEvaluator(tree: Root): Evaluate {
  const constants = new Map<string, unknown>();

  function evaluate(node: Node | null | undefined): unknown {
    if (node?.type === 'Identifier') return constants.get(node.name);
    if (
      node?.type === 'MemberExpression' &&
      !node.computed &&
      node.property.type === 'Identifier'
    ) {
      return (evaluate(node.object) as Record<string, unknown> | undefined)?.[node.property.name];
    }
    if (node?.type !== 'TemplateLiteral') return literalValue(node);
    const values = node.expressions.map(evaluate);
    if (values.includes(undefined)) return undefined;
    return node.quasis.map(({ value }, at) => `${value.cooked}${values[at] ?? ''}`).join('');
  }

  const statements = tree.children.flatMap((node) =>
    node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : [],
  );
  for (const statement of statements) {
    const declared =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declared?.type !== 'VariableDeclaration') continue;
    for (const { id, init } of declared.declarations) {
      if (id.type === 'Identifier') constants.set(id.name, evaluate(init));
    }
  }
  return (program) => evaluate(expressionOf(program));
}
