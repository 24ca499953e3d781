import type { Project } from '../project/project.js';

/** The project's React files that are found by name, with no import. */
export interface ComponentFiles {
  /** By the name that `template` gives. */
  templates: Map<string, string>;
  /** By tag. */
  components: Map<string, string>;
}

/** Weakest first, as are the extensions. */
const COMPONENT_FOLDERS = ['theme', 'theme/components', 'components'];
const EXTENSIONS = ['js', 'ts', 'jsx', 'tsx'];

function findByName(files: string[], folders: string[], name: string): Map<string, string> {
  const patterns = folders.flatMap((folder) =>
    EXTENSIONS.map((extension) => new RegExp(`^${folder}/(${name})(?:/index)?\\.${extension}$`)),
  );
  const found = new Map<string, string>();
  for (const pattern of patterns) {
    for (const file of files) {
      const key = pattern.exec(file)?.[1];
      if (key) found.set(key, file);
    }
  }
  return found;
}

export function isInComponentFolder(file: string): boolean {
  return COMPONENT_FOLDERS.some((folder) => file.startsWith(`${folder}/`));
}

export function findComponentFiles({ files }: Project): ComponentFiles {
  const scripts = files.filter((file) => /(?<!\.d)\.[jt]sx?$/.test(file));
  return {
    templates: findByName(scripts, ['templates'], '.+?'),
    components: findByName(scripts, COMPONENT_FOLDERS, '[A-Z][\\w$]*'),
  };
}
