import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { visit } from 'unist-util-visit';
import { didYouMean } from '../../diagnostics/suggest.js';
import { own } from '../../shared/json.js';
import { getAttribute, removeAttribute, setAttribute, type JsxElement } from '../jsx.js';
import { COMPONENT_NAMES } from './names.js';
import { COMMON_PROPS, COMPONENT_RULES, type PropRule, RE_ALWAYS_ALLOWED } from './prop-rules.js';
import type { ComponentScope, ComponentTransform } from './scope.js';

/**
 * Converts a prop's value to the form that the component takes, or returns a fix if it is invalid.
 */
function read(value: unknown, rule: PropRule): { value: unknown } | { fix: string } {
  if (rule === 'any') return { value };
  if (rule === 'text') {
    return /^(?:string|number)$/.test(typeof value) ? { value } : { fix: 'Give it a string.' };
  }
  if (rule === 'list') {
    if (typeof value === 'string') return { value: [value] };
    return Array.isArray(value) ? { value } : { fix: 'Give it a list, such as {["a", "b"]}.' };
  }
  const text = String(value).trim().toLowerCase();
  if (rule === 'boolean') {
    if (['true', 'false', ''].includes(text)) return { value: text !== 'false' };
    return { fix: 'Use {true} or {false}.' };
  }
  if ('max' in rule) {
    const isValid = /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= rule.max;
    return isValid ? { value: Number(text) } : { fix: `Use a number from 1 to ${rule.max}.` };
  }
  if (rule.includes(text)) return { value: text };
  return { fix: didYouMean(text, rule, `Use one of ${rule.join(', ')}.`) };
}

function checkProp(
  element: JsxElement,
  attribute: MdxJsxAttribute,
  props: Record<string, PropRule>,
  scope: ComponentScope,
): void {
  const names = [...Object.keys(props), ...COMMON_PROPS];
  const name = names.find((known) => known.toLowerCase() === attribute.name.toLowerCase());
  if (name === undefined) {
    if (RE_ALWAYS_ALLOWED.test(attribute.name)) return;
    const own = Object.keys(props).join(', ');
    const fallback = own ? `Remove it. The props are ${own}.` : 'Remove it.';
    const message = `<${element.name}> has no prop "${attribute.name}".`;
    const fix = didYouMean(attribute.name, names, fallback);
    scope.warn(element, { code: 'unknown-prop', message, fix }, attribute);
    return;
  }
  attribute.name = name;
  const written = getAttribute(element, name);
  // A value that is not a literal is known only in the browser.
  if (written === undefined || written === null) return;
  const result = read(written, props[name] ?? 'any');
  if ('value' in result) {
    if (typeof written === 'string' && result.value !== written) {
      setAttribute(element, name, result.value);
    }
    return;
  }
  const message = `${JSON.stringify(written)} is not a valid value for "${name}" on <${element.name}>.`;
  const wasReported = scope.warn(
    element,
    { code: 'bad-prop', message, fix: result.fix },
    attribute,
  );
  // An invalid prop is removed, so that its default applies. A boolean prop is kept, so that
  // `required="yes"` still counts as true.
  if (wasReported && props[name] !== 'boolean') removeAttribute(element, name);
}

/**
 * Replaces an unknown member such as `<Tree.Fil>` with its children, since MDX would throw on it
 * when the page renders.
 */
function unwrapUnknownMember(element: JsxElement, scope: ComponentScope): void {
  const tag = element.name ?? '';
  const [owner = '', member] = tag.split('.');
  if (member === undefined || !COMPONENT_NAMES.includes(owner)) return;
  const wasReported = scope.warn(element, {
    code: 'unknown-component',
    message: `<${tag}> is not a component.`,
    fix: didYouMean(tag, Object.keys(COMPONENT_RULES), `Use <${owner}>.`),
  });
  if (wasReported) Object.assign(element, { name: null, attributes: [] });
}

/** Warns about unknown props and bad values, and converts strings such as `"false"` and `"2"`. */
export const checkProps: ComponentTransform = (tree, scope) => {
  visit(tree, (node) => {
    if (!scope.is(node) || !/^[A-Z]/.test(node.name ?? '')) return;
    const rules = own(COMPONENT_RULES, node.name ?? '');
    if (!rules) return unwrapUnknownMember(node, scope);

    const written = node.attributes.filter((attribute) => attribute.type === 'mdxJsxAttribute');
    const hasSpread = written.length < node.attributes.length;
    const isNeeded = (name: string): boolean =>
      rules.needs?.some((needed) => needed.toLowerCase() === name.toLowerCase()) ?? false;
    if (rules.needs && !hasSpread && !written.some(({ name }) => isNeeded(name))) {
      scope.warn(node, {
        code: 'missing-prop',
        message: `<${node.name}> has no "${rules.needs[0]}".`,
        fix: `Add ${rules.needs.map((name) => `${name}="..."`).join(' or ')}.`,
      });
    }
    for (const attribute of written) checkProp(node, attribute, rules.props, scope);
  });
};
