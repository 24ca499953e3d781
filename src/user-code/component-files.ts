import type { Project } from '../project/project.js';

/** The project's React files that are found by name, with no import. */
export interface ComponentFiles {
  /** Each template's file, by the name that a page's `template` front matter uses. */
  templates: Map<string, string>;
  /** Each component's file, by its tag name. */
  components: Map<string, string>;
}

/** When several files give the same name, the later folder wins, and then the later extension. */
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
