import type { PhrasingContent, RootContent } from 'mdast';

/** A JSX element as the rules of the Markdown copy see it. */
export interface ElementView {
  name: string;
  /** Whether it was written inside a line of text. */
  isInline: boolean;
  /** The element's children as plain Markdown. List items are loose until `gatherItems` runs. */
  children(): RootContent[];
  /** A prop's value, if it is known without running the page. */
  value(name: string): unknown;
  string(name: string): string | undefined;
  /** A prop's value, parsed as inline Markdown. */
  label(name: string): PhrasingContent[];
  /** A prop's value as an absolute URL, for a prop that holds a link or a file's path. */
  url(name: string): string | undefined;
}

export type ElementRule = (element: ElementView) => RootContent[];

/** Registers one rule under each of several space-separated names. */
export function forNames(names: string, rule: ElementRule): Record<string, ElementRule> {
  return Object.fromEntries(names.split(' ').map((name) => [name, rule]));
}
