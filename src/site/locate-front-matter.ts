import type { SourceLocation } from '../diagnostics/diagnostic.js';
import type { Page } from '../project/project.js';
import type { Site } from './site.js';

/** The line of a front matter key, or the top of the file for one that a page inherits. */
export function locateFrontMatter({ project }: Site, { file }: Page, key: string): SourceLocation {
  const lines = project.readText(file)?.split('\n') ?? [];
  const index = lines.findIndex((line) => line.replace(/["']/g, '').startsWith(`${key}:`));
  return { file, line: Math.max(index, 0) + 1, column: 1 };
}
