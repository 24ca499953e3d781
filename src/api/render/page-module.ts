import { parse } from 'acorn';
import type { Program } from 'estree';
import type { RootContent } from 'mdast';
import type { CodeRenderer } from '../../code/renderer.js';
import { createElement, setExpression } from '../../mdx/jsx.js';
import type { OperationView } from '../../shared/api-model.js';
import { toHighlightedJson } from './highlight-fences.js';

/**
 * The imports and data that an API page needs. The page imports the components itself, so other
 * pages do not load them.
 */
export class PageModule {
  readonly #components = new Set<string>();
  readonly #views = new Map<string, OperationView>();

  /** Adds a view, and returns the name of the variable that holds it in the page's module. */
  addView(view: OperationView): string {
    const name = `spearmintApiView${this.#views.size}`;
    this.#views.set(name, view);
    return name;
  }

  element(
    component: string,
    props: Record<string, unknown>,
    data: RootContent['data'],
    view?: string,
  ): RootContent {
    this.#components.add(component);
    const element = createElement(`Spearmint${component}`, props);
    if (view) setExpression(element, 'view', { type: 'Identifier', name: view });
    return { ...element, data };
  }

  async declarations(code: CodeRenderer): Promise<RootContent[]> {
    const lines = [...this.#components].map(
      (name) => `import Spearmint${name} from '@theme/Spearmint/${name}';`,
    );
    for (const [name, view] of this.#views) {
      // A string passed to `JSON.parse` is far cheaper than an object literal for the MDX compiler,
      // the bundler and the browser to process.
      const json = JSON.stringify(await toHighlightedJson(view, code));
      lines.push(`export const ${name} = JSON.parse(${json});`);
    }
    const value = lines.join('\n');
    if (value === '') return [];
    const estree = parse(value, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;
    return [{ type: 'mdxjsEsm', value, data: { estree } }];
  }
}
