import type { Report } from '../../diagnostics/diagnostic.js';
import { asArray, asObject, type JsonObject } from '../../shared/json.js';

const SET_BY_THE_THEME = 'Remove it. `theme` and `colors` in docs.json decide this.';

/** Reports the settings of the classic theme that ours does not follow. */
export function reportIdleThemeConfig(themeConfig: JsonObject, file: string, report: Report): void {
  const navbar = asObject(themeConfig.navbar);
  const leftItem = asArray(navbar.items).findIndex((item) => asObject(item).position === 'left');
  const settings: [name: string, isSet: unknown, fix: string][] = [
    ['navbar.title', navbar.title, 'Remove it, and set `name` in docs.json.'],
    ['navbar.hideOnScroll', navbar.hideOnScroll, 'Remove it. The navbar stays in view.'],
    ['navbar.style', navbar.style, SET_BY_THE_THEME],
    [
      `navbar.items[${leftItem}].position`,
      leftItem >= 0,
      'Remove it. Items stand on the right; for a tab, add one to the navigation in docs.json.',
    ],
    ['footer.style', asObject(themeConfig.footer).style, SET_BY_THE_THEME],
  ];
  for (const [name, isSet, fix] of settings) {
    const message = `"themeConfig.${name}" has no effect in site mode.`;
    if (isSet) report({ file, code: 'no-effect', message, fix });
  }
}
