import type { ListItem, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { treeIconOf } from '../../icons/file-icons.js';
import type { DialectRules } from '../../project/dialect.js';
import { createElement, findAttribute, getString, setAttribute, setExpression } from '../jsx.js';
import { eachNode } from '../walk.js';
import { toInlineJsx } from './inline-jsx.js';
import type { ComponentTransform } from './scope.js';

const RE_WHOLE_NAME = /(?:\/|\.\w+|^\.\.\.|^…)$/;

interface Entry {
  name: string;
  comment: PhrasingContent[];
  isBold: boolean;
}

/** Restores a file name such as `__init__.py`, whose `__init__` Markdown parses as bold text. */
function restoreDunder(content: PhrasingContent[]): PhrasingContent[] {
  const [first, second, ...rest] = content;
  if (first?.type !== 'strong' || second?.type !== 'text' || !/^\.py/.test(second.value)) {
    return content;
  }
  return [{ type: 'text', value: `__${toString(first)}__${second.value}` }, ...rest];
}

function readEntry(written: PhrasingContent[], rules: DialectRules): Entry {
  const content = restoreDunder(written);
  const entry: Entry = { name: '', comment: [], isBold: content[0]?.type === 'strong' };
  for (const [index, node] of content.entries()) {
    // A space inside code or bold text belongs to the name.
    const space = node.type === 'text' ? node.value.search(/\s/) : -1;
    if (node.type !== 'text' || space < 0) {
      entry.name += toString(node);
      continue;
    }
    entry.name += node.value.slice(0, space);
    entry.comment = [
      { type: 'text', value: node.value.slice(space + 1) },
      ...content.slice(index + 1),
    ];
    break;
  }
  if (rules.treeItemName === 'first-word' || RE_WHOLE_NAME.test(entry.name)) return entry;
  return { ...entry, name: toString(content).trim(), comment: [] };
}

function toTreeItem(item: ListItem, owner: string, rules: DialectRules): RootContent {
  const lines = item.children.filter((child) => child.type !== 'list');
  const content = lines.flatMap((line, index): PhrasingContent[] => [
    ...(index > 0 ? [{ type: 'text', value: ' ' } as const] : []),
    ...(line.type === 'paragraph'
      ? line.children
      : [{ type: 'text', value: toString(line) } as const]),
  ]);
  const { name, comment, isBold } = readEntry(content, rules);
  const children = expandLists(
    item.children.filter((child) => child.type === 'list'),
    owner,
    rules,
  );
  const isFolder = name.endsWith('/') || children.length > 0;
  const element = createElement(
    `${owner}.${isFolder ? 'Folder' : 'File'}`,
    {
      name: name.replace(/(?<=.)\/$/, ''),
      defaultOpen: children.length > 0 || undefined,
      highlight: (isBold && rules.boldHighlightsTreeItem) || undefined,
    },
    children,
  );
  if (comment.length > 0) setExpression(element, 'comment', toInlineJsx(comment));
  return element;
}

function expandLists(nodes: RootContent[], owner: string, rules: DialectRules): RootContent[] {
  return nodes.flatMap((node) =>
    node.type === 'list' ? node.children.map((item) => toTreeItem(item, owner, rules)) : [node],
  );
}

/** Turns a Markdown list in a tree into folders and files, and gives each file its icon. */
export const expandTreeLists: ComponentTransform = (tree, scope) => {
  eachNode(tree, (node) => {
    if (scope.is(node, 'Tree', 'FileTree', 'Tree.Folder', 'FileTree.Folder')) {
      const owner = node.name?.split('.')[0] ?? '';
      node.children = expandLists(
        node.children,
        owner,
        scope.context.rules,
      ) as typeof node.children;
    }
  });
  eachNode(tree, (node) => {
    if (scope.is(node, 'Tree.File', 'FileTree.File') && !findAttribute(node, 'icon')) {
      setAttribute(node, 'icon', treeIconOf(getString(node, 'name') ?? ''));
    }
  });
};
