import { parse } from 'acorn';
import type { Program } from 'estree';
import type { Problem } from '../diagnostics/diagnostic.js';
import type { IconData } from './icon-data.js';
import type { IconScope } from './icon-scope.js';
import { rootedIconPath } from './image-icon.js';
import { resolveIcon } from './resolve-icon.js';

export interface IconUse {
  icon: string;
  iconType?: string;
  /** Where it was written, if not in the scope's file. */
  file?: string;
}

/** The icons that one module names, and the code that hands them to the theme. */
export class UsedIcons {
  readonly #icons = new Map<string, IconData>();
  readonly #scope: IconScope;

  constructor(scope: IconScope) {
    this.#scope = scope;
  }

  /** Returns the name under which the theme finds the icon. With no `report`, a miss is quiet. */
  add({ icon, iconType, file }: IconUse, report: (problem: Problem) => void = () => {}): string {
    // Names are shared by the whole site, so a relative path cannot be one.
    const name = /^\.\.?\//.test(icon) ? rootedIconPath(icon, file ?? this.#scope.file) : icon;
    const key = iconType ? `${name}|${iconType}` : name;
    const data = this.#icons.get(key) ?? resolveIcon({ icon: name, iconType }, this.#scope, report);
    if (data) this.#icons.set(key, data);
    return name;
  }

  /** Undefined when there are no icons. */
  toProgram(): Program | undefined {
    if (this.#icons.size === 0) return undefined;
    const source = `import { registerIcons as _registerIcons } from 'docusaurus-preset-spearmint/client';
      _registerIcons(${JSON.stringify(Object.fromEntries(this.#icons))});`;
    return parse(source, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;
  }
}
