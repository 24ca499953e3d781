import type { Project } from '../project.js';

type Files = Pick<Project, 'assets' | 'readText' | 'realPath'>;

/** When both folders have a file of the same name, the first folder wins. */
const PUBLIC_FOLDERS = ['public/', 'theme/public/'];

/**
 * Also publishes the assets of Tangly's public folders at the site's root: `public/a.png` is served
 * at `/a.png`, unless the project has its own `a.png`.
 */
export function flattenPublicFolders({ assets, readText, realPath }: Files): Files {
  const sources = new Map<string, string>();
  for (const folder of PUBLIC_FOLDERS) {
    for (const file of assets) {
      const name = file.slice(folder.length);
      if (file.startsWith(folder) && !sources.has(name) && !realPath(name)) sources.set(name, file);
    }
  }
  return {
    assets: new Set([...assets, ...sources.keys()]),
    readText: (file) => readText(sources.get(file) ?? file),
    realPath: (file) => realPath(sources.get(file) ?? file),
  };
}
