import type { LoadContext, Preset } from '@docusaurus/types';

// Docusaurus transpiles a preset's ES modules each time it loads them, which is slow. Through this
// CommonJS entry, Node imports them as they are.
export = async function spearmint(context: LoadContext, options: unknown): Promise<Preset> {
  const { default: preset } = await import('./index.js');
  return preset(context, options);
};
