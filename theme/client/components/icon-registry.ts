import type { IconData } from '../../../src/icons/icon-data';

const icons = new Map<string, IconData>();

/**
 * Each compiled page and snippet calls this with the icons that it uses, keyed by `name` or
 * `name|iconType`. An `icon` prop can therefore stay a plain name, and still works when an author's
 * own component passes it on.
 */
export function registerIcons(used: Record<string, IconData>): void {
  for (const [key, icon] of Object.entries(used)) icons.set(key, icon);
}

export function findIcon(name: string, iconType?: string): IconData | undefined {
  return icons.get(`${name}|${iconType}`) ?? icons.get(name);
}
