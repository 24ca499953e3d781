import type { Expression, FunctionDeclaration, Program } from 'estree';
import type { Root as HastRoot } from 'hast';
import { toEstree } from 'hast-util-to-estree';
import type { RootContent } from 'mdast';
import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import { createElement, expressionOf } from '../jsx.js';
import { identifier } from '../script/references.js';

declare module 'unist' {
  interface Data {
    /** Marks an element as the body of the component with this name. */
    definesComponent?: string;
  }
}

interface Use {
  name: string;
  file: string;
  props: string[];
  at: SourceLocation;
}

/**
 * The Markdown snippets that are used as tags inside JavaScript. Markdown cannot be spliced into
 * JavaScript, so each snippet is appended to the page's tree, transformed with the page, and then
 * turned into a component by `liftSnippetComponents`.
 */
export class SnippetComponents {
  readonly uses = new Map<string, Use>();

  /** Records a use of a snippet, and returns the name of its component. */
  use(file: string, props: string[], at: SourceLocation): string {
    const use = this.uses.get(file) ?? { name: `M0$snippet${this.uses.size}`, file, props: [], at };
    use.props.push(...props);
    this.uses.set(file, use);
    return use.name;
  }
}

export function runtimeProps({ props }: Use): Map<string, Expression> {
  const read = (name: string): [string, Expression] => [
    name,
    {
      type: 'MemberExpression',
      object: identifier('props'),
      property: identifier(name),
      computed: false,
      optional: false,
    },
  ];
  return new Map([...['children', ...props].map(read), ['props', identifier('props')]]);
}

export function defineComponent({ name }: Use, content: RootContent[]): RootContent {
  return { ...createElement('SnippetComponent', {}, content), data: { definesComponent: name } };
}

/** A rehype transform that turns each element made by `defineComponent` into a function. */
export function liftSnippetComponents(tree: HastRoot): void {
  tree.children = tree.children.map((node) => {
    const name = node.data?.definesComponent;
    if (!name) return node;
    const argument = expressionOf(toEstree({ ...node, name: null } as typeof node));
    const declaration: FunctionDeclaration = {
      type: 'FunctionDeclaration',
      id: identifier(name),
      params: [identifier('props')],
      body: { type: 'BlockStatement', body: [{ type: 'ReturnStatement', argument }] },
    };
    const estree: Program = { type: 'Program', sourceType: 'module', body: [declaration] };
    return { type: 'mdxjsEsm', value: '', data: { estree } };
  });
}
