import type { JSXAttribute, JSXOpeningElement, Literal, Node, Program } from 'estree-jsx';
import { walk } from 'estree-walker';
import type { Problem } from '../diagnostics/diagnostic.js';
import type { UsedIcons } from './used-icons.js';

type StringLiteral = Literal & { value: string };

export interface ProgramSource {
  program: Program;
  file?: string;
  /** `line` is undefined if the program was parsed without source locations. */
  report(problem: Problem, line?: number): void;
}

export interface ComputedIcons {
  /** The `iconType` beside each icon prop whose value only the browser can work out. */
  iconTypes: Set<string | undefined>;
  /** Every string literal in the code, since a computed icon name may be any of them. */
  candidates: Set<string>;
}

const RE_ICON_HOLDER = /icon(?:Name)?$/i;
const RE_POSSIBLE_NAME = /^(?:(?:lucide|tabler|fontawesome):)?[a-z][a-z\d-]*$/;

function asString(node: Node | null | undefined): StringLiteral | undefined {
  const inner = node?.type === 'JSXExpressionContainer' ? node.expression : node;
  return inner?.type === 'Literal' && typeof inner.value === 'string'
    ? (inner as StringLiteral)
    : undefined;
}

function attributeValue(element: JSXOpeningElement, name: string): JSXAttribute['value'] {
  const found = element.attributes.findLast(
    (attribute) => attribute.type === 'JSXAttribute' && attribute.name.name === name,
  );
  return (found as JSXAttribute | undefined)?.value ?? null;
}

/** The value in `icon: 'x'`, `icon = 'x'` and `icon="x"`, or under a name such as `leftIcon`. */
function heldValue(node: Node): Node | null | undefined {
  const holds = (key: Node): boolean => 'name' in key && RE_ICON_HOLDER.test(String(key.name));
  if (node.type === 'Property' && holds(node.key)) return node.value;
  if (node.type === 'AssignmentPattern' && holds(node.left)) return node.right;
  if (node.type === 'JSXAttribute' && holds(node.name)) return node.value;
  return undefined;
}

/** Whether an `icon` prop's expression may give a name that only the browser can work out. */
export function isComputedIcon(expression: Node | undefined): boolean {
  return expression !== undefined && !/^(?:Literal|JSX)/.test(expression.type);
}

/**
 * Adds the icons that a program names with string literals. For icon names that are computed in the
 * browser, it fills in `computed`, which `addComputedIcons` then uses.
 */
export function collectProgramIcons(
  { program, file, report }: ProgramSource,
  icons: UsedIcons,
  computed: ComputedIcons,
  isBuiltIn: (tag: string) => boolean,
): void {
  const taken = new Set<Node>();

  function readElement(element: JSXOpeningElement, tag: string): void {
    const value =
      attributeValue(element, 'icon') ?? (tag === 'Icon' ? attributeValue(element, 'name') : null);
    const iconType = asString(attributeValue(element, 'iconType'))?.value;
    const literal = asString(value);
    if (literal) {
      const warn = (problem: Problem): void => report(problem, literal.loc?.start.line);
      const name = icons.add({ icon: literal.value, iconType, file }, warn);
      if (name !== literal.value) Object.assign(literal, { value: name, raw: undefined });
      taken.add(literal);
    } else if (value?.type === 'JSXExpressionContainer' && isComputedIcon(value.expression)) {
      computed.iconTypes.add(iconType);
    }
  }

  walk(program, {
    enter(visited) {
      const node = visited as Node;
      if (node.type === 'JSXOpeningElement' && node.name.type === 'JSXIdentifier') {
        if (isBuiltIn(node.name.name)) readElement(node, node.name.name);
      }
      const held = asString(heldValue(node));
      if (held && !taken.has(held)) icons.add({ icon: held.value, file });
      const text = asString(node)?.value;
      if (text) computed.candidates.add(text);
    },
  });
}

/**
 * A computed name such as `icon={item.symbol}` is unknown at build time. So when a page has one,
 * every string in its code that is the name of an icon is added.
 */
export function addComputedIcons({ iconTypes, candidates }: ComputedIcons, icons: UsedIcons): void {
  for (const iconType of iconTypes) {
    for (const icon of candidates) if (RE_POSSIBLE_NAME.test(icon)) icons.add({ icon, iconType });
  }
}
