import type {
  Declaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Expression,
  Identifier,
  ImportDeclaration,
  Literal,
  Node,
  Program,
  Statement,
} from 'estree';
import { literalValue } from '../literal-value.js';
import { findReferences, identifier } from './references.js';

export interface ImportRequest {
  specifier: string;
  /** Maps each local name to the export that it imports: a name, `default` or `*`. */
  names: Map<string, string>;
  node: Node;
}

/** A module with its `import` and `export` syntax taken off. */
export interface ModuleParts {
  imports: ImportRequest[];
  statements: Statement[];
  /** Maps each exported name to its local name. */
  exports: Map<string, string>;
  /** The placeholder local name of each `export * from`, as it appears in `imports`. */
  stars: string[];
}

export function declareConstant(name: string, init: Expression): Statement {
  return {
    type: 'VariableDeclaration',
    kind: 'const',
    declarations: [{ type: 'VariableDeclarator', id: identifier(name), init }],
  };
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

function toRequest(node: ImportDeclaration): ImportRequest {
  const names = node.specifiers.map((one): [string, string] => {
    if (one.type === 'ImportSpecifier') return [one.local.name, nameOf(one.imported)];
    return [one.local.name, one.type === 'ImportDefaultSpecifier' ? 'default' : '*'];
  });
  return { specifier: String(node.source.value), names: new Map(names), node };
}

function takeDefault({ declaration }: ExportDefaultDeclaration, parts: ModuleParts): void {
  const isDeclaration = declaration.type.endsWith('Declaration');
  const name = isDeclaration
    ? (declaration as Declaration & { id?: Identifier }).id?.name
    : undefined;
  const value = { ...declaration, type: declaration.type.replace('Declaration', 'Expression') };
  parts.statements.push(
    name ? (declaration as Statement) : declareConstant('$default', value as Expression),
  );
  parts.exports.set('default', name ?? '$default');
}

function takeNamed(node: ExportNamedDeclaration, parts: ModuleParts): void {
  if (node.declaration) {
    parts.statements.push(node.declaration);
    const program: Program = { type: 'Program', sourceType: 'module', body: [node.declaration] };
    for (const name of findReferences(program).declared) parts.exports.set(name, name);
  }
  const names = new Map<string, string>();
  for (const { local, exported } of node.specifiers) {
    const name = node.source ? `$export${parts.exports.size}` : nameOf(local);
    names.set(name, nameOf(local));
    parts.exports.set(nameOf(exported), name);
  }
  if (node.source) parts.imports.push({ specifier: String(node.source.value), names, node });
}

export function takeApart(body: Program['body']): ModuleParts {
  const parts: ModuleParts = { imports: [], statements: [], exports: new Map(), stars: [] };
  for (const node of body) {
    if (node.type === 'ImportDeclaration') parts.imports.push(toRequest(node));
    else if (node.type === 'ExportDefaultDeclaration') takeDefault(node, parts);
    else if (node.type === 'ExportNamedDeclaration') takeNamed(node, parts);
    else if (node.type === 'ExportAllDeclaration') {
      const name = `$all${parts.imports.length}`;
      parts.imports.push({
        specifier: String(node.source.value),
        names: new Map([[name, '*']]),
        node,
      });
      if (node.exported) parts.exports.set(nameOf(node.exported), name);
      else parts.stars.push(name);
    } else if (!('directive' in node)) parts.statements.push(node);
  }
  return parts;
}

/** The value of each constant that is made of literals. */
export function constantsOf(statements: Statement[]): Map<string, unknown> {
  const declarators = statements.flatMap((one) =>
    one.type === 'VariableDeclaration' && one.kind === 'const' ? one.declarations : [],
  );
  return new Map(
    declarators.flatMap(({ id, init }) =>
      id.type === 'Identifier' ? [[id.name, literalValue(init)]] : [],
    ),
  );
}
