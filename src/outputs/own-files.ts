import fs from 'node:fs';
import path from 'node:path';
import type { PublishedFile, SiteOutput } from '../site/feature.js';
import type { Site } from '../site/site.js';

/** The file that Docusaurus publishes by this name from one of the site's static folders. */
export function findStaticFile({ staticDirectories }: Site, name: string): string | undefined {
  return staticDirectories
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file));
}

/**
 * The absolute path of the user's own file of this name. The project's root and its `public` folder
 * are searched first, and then the site's static folders.
 */
export function findOwnFile(site: Site, name: string): string | undefined {
  const { project } = site;
  const inProject = [name, `public/${name}`].find((file) => project.files.includes(file));
  return inProject ? project.realPath(inProject) : findStaticFile(site, name);
}

/** Publishes the project's own file of this name if it has one, and else the generated one. */
export function publishUnlessOwn(
  site: Site,
  output: SiteOutput,
  name: string,
  generated: PublishedFile,
): PublishedFile {
  const own = findOwnFile(site, name);
  const file = own ? { copyOf: own } : generated;
  output.publish(name, file);
  return file;
}
