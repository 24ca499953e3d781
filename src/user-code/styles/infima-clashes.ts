import { WEIGHTLESS_CONTENT } from './scope.js';

/** Infima's classes that are ordinary words, each with the properties that Infima sets on it. */
const INFIMA_CLASSES: Record<string, string> = {
  alert: 'background-color border border-radius box-shadow color padding',
  avatar: 'display',
  badge:
    'background-color border border-radius color display font-size font-weight line-height padding',
  button:
    'background-color border border-radius color display font-size font-weight line-height padding text-align vertical-align white-space',
  card: 'background-color border-radius box-shadow display flex-direction overflow',
  close: 'color float font-size font-weight line-height opacity padding',
  col: 'flex margin-left max-width padding width',
  container: 'margin max-width padding width',
  dropdown: 'display font-weight position vertical-align',
  footer: 'background-color color padding',
  hero: 'align-items background-color color display padding',
  menu: 'font-weight overflow-x',
  navbar: 'background-color box-shadow display height padding',
  pagination: 'column-gap display font-size list-style padding-left',
  pills: 'display gap font-weight padding-left',
  row: 'display flex-wrap margin',
  tabs: 'color display font-weight margin-bottom overflow-x padding-left',
};

/**
 * Reverts Infima's styles where a page uses a name such as `card` for a class of its own. An
 * element that also has an Infima modifier, as in `button button--primary`, keeps them.
 */
export function undoInfimaClashes(classNames: ReadonlySet<string>): string {
  return Object.entries(INFIMA_CLASSES)
    .filter(([name]) => classNames.has(name))
    .map(([name, properties]) => {
      const isInfima = `[class*="${name}--"],[class*="padding--"],[role="tablist"],.row:has(>[class*="col--"]),.row:has(>[class*="col--"])>*`;
      const declarations = properties.split(' ').map((property) => `${property}:revert`);
      return `${WEIGHTLESS_CONTENT} .${name}:where(:not(${isInfima})){${declarations.join(';')}}\n`;
    })
    .join('');
}
