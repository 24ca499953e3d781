import fs from 'node:fs';
import path from 'node:path';
import type { DocusaurusConfig } from '@docusaurus/types';
import type { Report } from '../diagnostics/diagnostic.js';
import { messageOf, SpearmintError } from '../diagnostics/error.js';
import { type ResolvedOptions, resolveOptions } from '../options/options.js';

/** In the order in which Docusaurus looks for them. */
const CONFIG_FILES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map(
  (extension) => `docusaurus.config.${extension}`,
);
const OUR_PRESET = /^spearmint$|docusaurus-preset-spearmint|[\\/]lib[\\/]src[\\/]preset\.cjs$/;

export const PLACEHOLDER_URL = 'https://docs.example.com';

export interface SiteSettings {
  /** Undefined when the folder has no Docusaurus config that could be loaded. */
  config?: Partial<DocusaurusConfig>;
  options: ResolvedOptions;
}

export function findSiteConfig(siteDir: string): string | undefined {
  return CONFIG_FILES.find((name) => fs.existsSync(path.join(siteDir, name)));
}

async function loadSiteConfig(
  siteDir: string,
  file: string,
  report: Report,
): Promise<Partial<DocusaurusConfig> | undefined> {
  const { loadFreshModule } = (await import('@docusaurus/utils')).default;
  try {
    const loaded = await loadFreshModule(path.join(siteDir, file));
    return Object(
      await (typeof loaded === 'function' ? loaded() : loaded),
    ) as Partial<DocusaurusConfig>;
  } catch (error) {
    const reason = messageOf((error as Error).cause ?? error).replace(/\nRequire stack:[^]*/, '');
    const common = { file, code: 'site-config' } as const;
    if (!/^Cannot find (module|package) '[^./]/.test(reason)) {
      const message = `This file could not be loaded: ${reason.trim()}`;
      throw new SpearmintError({ ...common, message, fix: 'Correct it. A build stops here too.' });
    }
    const message = `This file could not be loaded, so the default options are used: ${reason}.`;
    report({ ...common, message, fix: "Install the site's dependencies." });
    return undefined;
  }
}

/** The site's config and the options that it gives the preset. Without a config, the defaults. */
export async function readSiteSettings(siteDir: string, report: Report): Promise<SiteSettings> {
  const file = findSiteConfig(siteDir);
  const config = file ? await loadSiteConfig(siteDir, file, report) : undefined;
  const entry = config?.presets
    ?.map((preset) => [preset].flat())
    .find(([name]) => OUR_PRESET.test(String(name)));
  if (file && config && !entry) {
    report({
      file,
      code: 'site-config',
      message: 'The presets do not include Spearmint, so its default options are used.',
      fix: "Add 'spearmint' to the presets.",
    });
  }
  return { config, options: resolveOptions(entry?.[1], siteDir, file) };
}
