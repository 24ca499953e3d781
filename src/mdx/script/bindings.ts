import type { Expression } from 'estree';
import { valueToEstree } from 'estree-util-value-to-estree';
import { identifier } from './references.js';

/** What a name that a file declares or imports refers to, once the file is linked into a page. */
export type Binding =
  /** A variable of the page's module. `value` is set for a constant made of literals. */
  | { kind: 'variable'; name: string; value?: unknown }
  /** A Markdown file, which is spliced in wherever the name is a tag. */
  | { kind: 'markdown'; file: string }
  /** An import that failed, and has been reported. */
  | { kind: 'missing' };

export type Bindings = Map<string, Binding>;

/**
 * Prefixes a variable with its file's number, so that names from different files cannot clash. The
 * prefix starts with a capital letter, because JSX treats a lower-case tag as HTML.
 */
export function linkedName(moduleNumber: number, name: string): string {
  return `M${moduleNumber}$${name}`;
}

export function isLinkedName(name: string): boolean {
  return /^M\d+\$/.test(name);
}

/** The object that `import * as` gives. */
export function namespaceOf(exports: Bindings): Expression {
  return {
    type: 'ObjectExpression',
    properties: [...exports].flatMap(([name, binding]) => {
      if (binding.kind !== 'variable') return [];
      const flags = { kind: 'init', method: false, shorthand: false, computed: false } as const;
      return {
        type: 'Property',
        key: valueToEstree(name),
        value: identifier(binding.name),
        ...flags,
      } as const;
    }),
  };
}
