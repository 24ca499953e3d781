import type { Expression, ObjectExpression } from 'estree';
import { valueToEstree } from 'estree-util-value-to-estree';
import { expressionOf, type JsxElement } from '../jsx.js';

/**
 * Turns a snippet tag's attributes into the snippet's variables: one for each attribute, and
 * `props`, which holds them all.
 */
export function propsOf(element: JsxElement): Map<string, Expression> {
  const props = new Map<string, Expression>();
  const all: ObjectExpression = { type: 'ObjectExpression', properties: [] };
  for (const attribute of element.attributes) {
    if (attribute.type === 'mdxJsxExpressionAttribute') {
      const spread = expressionOf(attribute.data?.estree);
      if (spread?.type === 'ObjectExpression') all.properties.push(...spread.properties);
      continue;
    }
    const written = attribute.value ?? true;
    const value =
      typeof written === 'object' ? expressionOf(written.data?.estree) : valueToEstree(written);
    if (!value) continue;
    props.set(attribute.name, value);
    const flags = { kind: 'init', method: false, shorthand: false, computed: false } as const;
    all.properties.push({ type: 'Property', key: valueToEstree(attribute.name), value, ...flags });
  }
  return props.set('props', all);
}
