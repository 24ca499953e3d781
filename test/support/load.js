import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { Reporter } from '../../src/diagnostics/reporter.js';
import { resolveOptions } from '../../src/options/options.js';
import { loadSite } from '../../src/pipeline/load-site.js';
import { loadProject } from '../../src/project/load-project.js';
import { emptyFolder, writeFiles } from './files.js';

/** Loads the project in `folder` as a build does, with no bundling. */
export async function loadFolder(folder, { options = {}, environment = {} } = {}) {
  const resolved = resolveOptions(options, folder);
  const reporter = new Reporter();
  const project = loadProject(resolved, reporter.report);
  const defaults = { url: 'https://docs.example.com', baseUrl: '/', isDev: false };
  const loaded = await loadSite(
    project,
    { ...defaults, staticDirectories: [], otherRoutes: [], options: resolved, ...environment },
    reporter.report,
  );
  return { ...loaded, folder, project: loaded.site.project, diagnostics: reporter.diagnostics };
}

/** Writes a project and loads it. Without a docs.json or mint.json, every page is listed. */
export function loadFiles(files, settings) {
  const folder = emptyFolder(path.join('projects', randomUUID()));
  writeFiles(folder, 'mint.json' in files ? files : { 'docs.json': { name: 'Docs' }, ...files });
  return loadFolder(folder, settings);
}
