import { htmlTagNames } from 'html-tag-names';
import { svgTagNames } from 'svg-tag-names';
import { CODE_COMPONENT_NAMES } from '../code/names.js';
import { API_COMPONENT_NAMES } from './api-tags.js';
import { COMPONENT_NAMES } from './components/names.js';

const NATIVE_TAGS = new Set([...htmlTagNames, ...svgTagNames]);
const MATH_TAG =
  /^(m(i|n|o|s|row|frac|sqrt|root|su[bp]|subsup|text|table|t[rd]|over|under|underover|space|style)|semantics|annotation)$/;

/** Components that our own transforms replace, and components that Docusaurus provides. */
const OTHER_COMPONENTS = ['Snippet', 'Embed', 'Latex', 'Head', 'Details'];

export const BUILT_IN_COMPONENTS = new Set([
  ...COMPONENT_NAMES,
  ...CODE_COMPONENT_NAMES,
  ...API_COMPONENT_NAMES,
  ...OTHER_COMPONENTS,
]);

export const BUILT_IN_MEMBERS = new Set([
  ...['Tree.File', 'Tree.Folder', 'FileTree.File', 'FileTree.Folder'],
  ...['Color.Row', 'Color.Item', 'GitHub.Repo', 'Github.Repo'],
]);

export const VOID_TAGS = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' '),
);

export function isNativeTag(name: string): boolean {
  return NATIVE_TAGS.has(name) || MATH_TAG.test(name);
}

/** The part of a tag's name before the first dot: `Tree` for `Tree.File`. */
export function rootOfTag(name: string): string {
  return name.split('.', 1)[0] ?? name;
}
