import { didYouMean } from '../../diagnostics/suggest.js';
import type { ContentContext } from '../context.js';
import { getString, type JsxElement } from '../jsx.js';

const PROPS = new Map([
  ['CodeGroup', ['dropdown', 'name', 'sync', 'defaultLabel']],
  ['PackageManager', ['name', 'mode', 'command', 'syncName']],
]);

/** Warns of the props that a code group or a package manager would ignore. */
export function checkProps(element: JsxElement, context: ContentContext): void {
  const known = PROPS.get(element.name ?? '');
  if (!known) return;
  for (const attribute of element.attributes) {
    if (!('name' in attribute) || [...known, 'key'].includes(attribute.name)) continue;
    const message = `<${element.name}> has no prop "${attribute.name}".`;
    const fix = didYouMean(attribute.name, known, `Remove it. It takes ${known.join(', ')}.`);
    context.report({ code: 'unknown-prop', message, fix }, element);
  }
  const mode = known.includes('mode') ? getString(element, 'mode') : undefined;
  if (mode !== undefined && mode !== 'dev' && mode !== 'prod') {
    const message = `<${element.name}> has no mode "${mode}".`;
    context.report({ code: 'invalid-prop', message, fix: 'Use "dev" or "prod".' }, element);
  }
}
