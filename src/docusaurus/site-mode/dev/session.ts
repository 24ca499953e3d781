import type { SiteState } from '../site-state.js';
import { type ProjectWatcher, watchProject } from './watch-project.js';

/**
 * By site folder. When the site's config changes, Docusaurus runs the preset again but keeps its
 * HTTP server. So the server finds the newest state here, and the earlier watcher is closed.
 */
const sessions = new Map<string, { state: SiteState; watcher: ProjectWatcher }>();

export async function startSession(state: SiteState, onRoutesChanged: () => void): Promise<void> {
  const { siteDir } = state.environment.options;
  await sessions.get(siteDir)?.watcher.close();
  sessions.set(siteDir, { state, watcher: watchProject(state, onRoutesChanged) });
}

export function currentState(siteDir: string): SiteState | undefined {
  return sessions.get(siteDir)?.state;
}
