import type { PluginModule } from '@docusaurus/types';
import type { DocsConfig } from '../../../project/config/schema.js';
import { compiledThemePath } from '../../paths.js';

/** Segment has to be told of each navigation inside the site. The other providers notice one. */
export function listAnalyticsPlugins({ analytics, integrations }: DocsConfig): PluginModule[] {
  if (!analytics?.segment && !integrations?.segment) return [];
  const getClientModules = (): string[] => [
    compiledThemePath('client', 'outputs', 'announce-navigation.js'),
  ];
  return [() => ({ name: 'spearmint-analytics', getClientModules })];
}
