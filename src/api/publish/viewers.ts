import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic.js';
import type { ResolvedOptions } from '../../options/options.js';
import type { Page, Project } from '../../project/project.js';
import type { ViewerName } from '../../shared/api-model.js';
import { endpointsOf } from '../pages/endpoints.js';

/** Each viewer's package, and its ready-made browser files. */
const VIEWERS: Record<ViewerName, { name: string; script: string; style?: string }> = {
  scalar: { name: '@scalar/api-reference', script: 'dist/browser/standalone.js' },
  redoc: { name: 'redoc', script: 'bundles/redoc.standalone.js' },
  stoplight: {
    name: '@stoplight/elements',
    script: 'web-components.min.js',
    style: 'styles.min.css',
  },
};

/**
 * The absolute paths of a viewer's files, if it is installed. `require.resolve` cannot find them,
 * because the packages' `exports` leave them out, so this searches the `node_modules` folders.
 */
export function findViewerFiles(
  viewer: ViewerName,
  siteDir: string,
): { script: string; style?: string } | undefined {
  const { name, script, style } = VIEWERS[viewer];
  const folder = (createRequire(path.join(siteDir, 'package.json')).resolve.paths(name) ?? [])
    .map((modules) => path.join(modules, name))
    .find((candidate) => fs.existsSync(path.join(candidate, script)));
  if (folder === undefined) return undefined;
  return { script: path.join(folder, script), style: style && path.join(folder, style) };
}

/** Shows the built-in reference in place of each viewer that is not installed. */
export function dropMissingViewers(
  pages: Iterable<Page>,
  project: Project,
  { siteDir }: ResolvedOptions,
  report: Report,
): void {
  const installed = new Map<ViewerName, boolean>();
  for (const page of pages) {
    for (const endpoint of endpointsOf(page)) {
      const { viewer } = endpoint;
      if (!viewer) continue;
      if (!installed.has(viewer)) installed.set(viewer, Boolean(findViewerFiles(viewer, siteDir)));
      if (installed.get(viewer)) continue;
      report({
        ...(viewer === project.config.api?.viewer
          ? project.locate(['api', 'viewer'])
          : { file: page.file }),
        code: 'missing-viewer',
        message: `The API viewer "${viewer}" is not installed, so the built-in reference is shown.`,
        fix: `Run: npm install ${VIEWERS[viewer].name}`,
      });
      endpoint.viewer = undefined;
    }
    // A viewer brings its own right column, so its page needs the full width.
    if (page.api?.endpoint?.viewer) page.frontMatter = { mode: 'wide', ...page.frontMatter };
  }
}
