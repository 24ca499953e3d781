import type { Code, Nodes, Root } from 'mdast';
import { packageCommands } from '../../code/package-commands.js';
import { createElement, expressionOf, getAttribute, getString, type JsxElement } from '../jsx.js';
import { literalValue } from '../literal-value.js';

/** For each name that the file declares, the module that it comes from, if any. */
export function declaredNames(tree: Root): Map<string, unknown> {
  const names = new Map<string, unknown>();
  const statements = tree.children.flatMap(
    (node) => (node.type === 'mdxjsEsm' && node.data?.estree?.body) || [],
  );
  for (const statement of statements) {
    if (statement.type === 'ImportDeclaration') {
      for (const { local } of statement.specifiers) names.set(local.name, statement.source.value);
    } else if (statement.type === 'ExportNamedDeclaration' && statement.declaration) {
      const { declaration } = statement;
      for (const { id } of 'declarations' in declaration
        ? declaration.declarations
        : [declaration]) {
        if (id.type === 'Identifier') names.set(id.name, undefined);
      }
    }
  }
  return names;
}

/** The props, if every one is a literal. */
function literalProps(element: JsxElement): Map<string, unknown> | undefined {
  const props = new Map<string, unknown>();
  for (const attribute of element.attributes) {
    const value =
      attribute.type === 'mdxJsxAttribute' ? getAttribute(element, attribute.name) : undefined;
    if (value === undefined || attribute.type !== 'mdxJsxAttribute') return undefined;
    props.set(attribute.name, value);
  }
  return props;
}

function literalText(node: Nodes): string | undefined {
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
    const value = literalValue(expressionOf(node.data?.estree));
    return typeof value === 'string' ? value : undefined;
  }
  if (node.type === 'break') return '\n';
  if (node.type === 'inlineCode') return `\`${node.value}\``;
  if ('value' in node) return node.value;
  return 'children' in node && !('attributes' in node) ? joinText(node.children) : undefined;
}

function joinText(nodes: Nodes[]): string | undefined {
  const texts = nodes.map(literalText);
  if (texts.includes(undefined)) return undefined;
  return texts.join(nodes.some(({ type }) => type === 'paragraph') ? '\n\n' : '');
}

function fenceAt(element: JsxElement, fence: Omit<Code, 'type'>): Code {
  return {
    type: 'code',
    ...fence,
    position: element.position,
    data: { sourceFile: element.data?.sourceFile },
  };
}

/** The fence that says what a `<CodeBlock>` says. Undefined when only the browser can know that. */
export function codeBlockAsFence(element: JsxElement): Code | undefined {
  const props = literalProps(element);
  const given = getString(element, 'children') ?? getString(element, 'code');
  const code = given ?? joinText(element.children);
  if (!props || code === undefined) return undefined;
  const [first] = element.children;
  const inner = first?.type === 'code' ? first : undefined;
  const classLanguage = /\blanguage-(\S+)/.exec(getString(element, 'className') ?? '')?.[1];
  const lang = getString(element, 'language') ?? classLanguage ?? inner?.lang;
  const options = [...props]
    .filter(([name]) => !['language', 'children', 'code', 'metastring', 'key'].includes(name))
    .map(([name, value]) =>
      name === 'live' && value ? name : `${name}="${String(value).replaceAll('"', '\\"')}"`,
    );
  const meta = [inner?.meta ?? [], getString(element, 'metastring') ?? [], options]
    .flat()
    .join(' ');
  return fenceAt(element, { lang, meta, value: code.replace(/^\r?\n/, '').trimEnd() });
}

/** The group of fences that a `<PackageManager>` stands for, if its props are literals. */
export function packageManagerAsGroup(element: JsxElement): JsxElement | undefined {
  const props = literalProps(element);
  if (!props) return undefined;
  const fences = packageCommands(Object.fromEntries(props)).map(({ program, code }) =>
    fenceAt(element, { lang: 'bash', meta: program, value: code }),
  );
  return createElement('CodeGroup', { name: props.get('syncName') }, fences);
}
