import type { Expression, Node, Program } from 'estree';
import { walk } from 'estree-walker';
import type { Nodes, Root } from 'mdast';
import type { MdxjsEsm } from 'mdast-util-mdx';
import { programsOf } from '../../mdx/html/tags.js';
import { expressionOf } from '../../mdx/jsx.js';
import { parseScript } from '../../mdx/script/parse-script.js';
import { eachNode } from '../../mdx/walk.js';

/** Parses an expression in which `$0`, `$1`... stand for `parts`. */
export function expression(source: string, ...parts: Node[]): Expression {
  const program = parseScript(`(${source})`);
  const placeholders: Node[] = [];
  walk(program, {
    enter(node) {
      if (node.type === 'Identifier' && /^\$\d$/.test(node.name)) placeholders.push(node);
    },
  });
  for (const node of placeholders) {
    const part = parts[Number(Reflect.get(node, 'name').slice(1))];
    Reflect.deleteProperty(node, 'name');
    Object.assign(node, part);
  }
  return expressionOf(program) as Expression;
}

export function moduleCode(source: string): MdxjsEsm {
  return { type: 'mdxjsEsm', value: '', data: { estree: parseScript(source) } };
}

export interface FoundProgram {
  program: Program;
  holder: Nodes;
  parent?: Nodes;
}

/** Every piece of JavaScript in a tree. */
export function findPrograms(tree: Root): FoundProgram[] {
  const found: FoundProgram[] = [];
  eachNode(tree, (holder, parent) => {
    if (!holder.type.startsWith('mdx')) return;
    for (const program of programsOf(holder)) found.push({ program, holder, parent });
  });
  return found;
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, {
    enter(node) {
      isFound ||= test(node);
      if (isFound) this.skip();
    },
  });
  return isFound;
}
