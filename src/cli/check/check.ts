import path from 'node:path';
import { SpearmintError } from '../../diagnostics/error.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { createDocsVersion } from '../../docusaurus/site-mode/docs-content.js';
import { findOtherRoutes } from '../../docusaurus/site-mode/environment.js';
import { type LoadedSite, loadSite } from '../../pipeline/load-site.js';
import { findConfigFile } from '../../project/config/find-config-file.js';
import { loadProject } from '../../project/load-project.js';
import type { Environment } from '../../site/site.js';
import { EXIT, type ExitCode, type Invocation } from '../command.js';
import { noProjectError, requireFolder } from '../find-project.js';
import { withHarmlessCache } from '../scratch-cache.js';
import { PLACEHOLDER_URL, readSiteSettings, type SiteSettings } from '../site-config.js';
import { colorsOf, type Terminal, withProgress } from '../terminal.js';
import { formatAnnotations } from './annotations.js';
import { compareSitemap } from './compare-sitemap.js';
import { formatResult } from './format-result.js';
import { readSitemap } from './read-sitemap.js';
import { type Findings, judge } from './result.js';

interface Flags {
  strict: boolean;
  json: boolean;
  sitemap: string;
}

function environmentOf({ config = {}, options }: SiteSettings): Environment {
  const { url = PLACEHOLDER_URL, baseUrl = '/', staticDirectories = ['static'] } = config;
  return {
    options,
    url: url.replace(/\/$/, ''),
    baseUrl: `/${baseUrl}/`.replace(/\/+/g, '/'),
    trailingSlash: config.trailingSlash,
    isDev: false,
    isCheck: true,
    staticDirectories: staticDirectories.map((folder) => path.resolve(options.siteDir, folder)),
    otherRoutes: findOtherRoutes(options, config.plugins),
  };
}

function load(settings: SiteSettings, reporter: Reporter, terminal: Terminal): Promise<LoadedSite> {
  const { report } = reporter;
  return withHarmlessCache(settings.options, (options) =>
    withProgress(terminal, 'Checking pages', async (onProgress) => {
      const environment = environmentOf({ ...settings, options });
      const project = loadProject(options, report);
      const loaded = await loadSite(project, environment, report, { onProgress });
      createDocsVersion(loaded, report);
      return loaded;
    }),
  );
}

async function examine({ dir, flags, terminal }: Invocation<Flags>): Promise<Findings> {
  const reporter = new Reporter();
  const findings = { siteDir: dir, root: dir, isStrict: flags.strict ?? false, pages: 0 };
  try {
    const settings = await readSiteSettings(dir, reporter.report);
    const { root, strict, offline } = settings.options;
    if (!findConfigFile(root)) {
      throw noProjectError(
        root,
        settings.config
          ? 'Set the option "root" to its folder. In code mode, `docusaurus build` does the checking.'
          : 'Name the folder that has one, or start a project with `spearmint init`.',
      );
    }
    Object.assign(findings, { root, isStrict: findings.isStrict || strict });
    const oldUrls =
      flags.sitemap === undefined
        ? undefined
        : await readSitemap(flags.sitemap, { cwd: terminal.cwd, offline });
    const loaded = await load(settings, reporter, terminal);
    const sitemap =
      oldUrls && compareSitemap(oldUrls, loaded, { knowsBaseUrl: Boolean(settings.config) });
    return {
      ...findings,
      pages: loaded.site.pages.size,
      sitemap,
      diagnostics: reporter.diagnostics,
    };
  } catch (error) {
    if (!(error instanceof SpearmintError)) throw error;
    error.diagnostics.forEach(reporter.report);
    return { ...findings, diagnostics: reporter.diagnostics };
  }
}

export async function check(invocation: Invocation<Flags>): Promise<ExitCode> {
  const { dir, flags, terminal } = invocation;
  requireFolder(dir);
  const findings = await examine(invocation);
  const result = judge(findings);
  if (terminal.env.GITHUB_ACTIONS === 'true') {
    const workspace = terminal.env.GITHUB_WORKSPACE ?? terminal.cwd;
    // GitHub's runner reads annotations from either stream. With `--json` they go to stderr, so
    // that stdout stays valid JSON.
    (flags.json ? terminal.stderr : terminal.stdout).write(
      formatAnnotations(result, findings, workspace),
    );
  }
  terminal.stdout.write(
    flags.json ? `${JSON.stringify(result, null, 2)}\n` : formatResult(result, colorsOf(terminal)),
  );
  return result.ok ? EXIT.ok : EXIT.problems;
}
