import type { Bindings } from '../../mdx/script/bindings.js';

/**
 * The variable of a file's component: the default export, or else the export named like the file.
 */
export function pickComponent(exports: Bindings, name: string): string | undefined {
  const fold = (text: string): string => text.replace(/^.*\/|[^a-z\d]/gi, '').toLowerCase();
  const named = [...exports].find(([key]) => fold(key) === fold(name))?.[1];
  const binding = exports.get('default') ?? named;
  return binding?.kind === 'variable' && binding.value === undefined ? binding.name : undefined;
}
