import type { Code, Nodes } from 'mdast';
import { packageCommands } from '../../code/package-commands.js';
import { COMMON_PROPS, RE_ALWAYS_ALLOWED } from '../components/prop-rules.js';
import { createElement, expressionOf, getAttribute, getString, type JsxElement } from '../jsx.js';
import { literalValue } from '../literal-value.js';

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

/** Converts a `<CodeBlock>` to a fence. Undefined if its code or props are computed at run time. */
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
  const common = [...props].filter(
    ([name]) => COMMON_PROPS.includes(name) || RE_ALWAYS_ALLOWED.test(name),
  );
  return createElement(
    'CodeGroup',
    { ...Object.fromEntries(common), name: props.get('syncName') },
    fences,
  );
}
