import type { createTimeBudget } from '../../shared/time-limit.js';
import type { Mounts } from '../acquire/mounts.js';
import type { Need } from '../acquire/need.js';
import type { SampleFile } from '../markup/files.js';
import type { Markup } from '../markup/parse.js';
import type { Resolution } from './import-model.js';
import { createProgram, type SampleProgram, type Workspace } from './program.js';

const RE_NODE_GLOBAL =
  /(?<![\w$.])(?:process\.\w|Buffer\b|NodeJS\.|__(?:dir|file)name\b|require\()/;
/**
 * The errors that advise installing `@types/node`. A sample that expects one of them must not get
 * Node's types.
 */
const MISSING_NODE_ERRORS = [2580, 2591];
const NOTHING: Resolution = {};

export function sourcesOf(files: Map<string, SampleFile>): string[] {
  return [...files.keys()].filter((file) => /\.([cm]?[jt]s|[jt]sx)$/.test(file));
}

/**
 * Builds the sample's program and passes it to `use`. With `acquireTypes`, the missing types are
 * fetched and the program is rebuilt, until nothing is left to fetch. This fetches only what the
 * compiler reaches, and needs no special handling of import cycles.
 */
export async function withProgram(
  workspace: Workspace,
  files: Map<string, SampleFile>,
  setup: {
    markup: Markup;
    mounts: Mounts | undefined;
    limited: ReturnType<typeof createTimeBudget>;
  },
  use: (compiled: SampleProgram) => void,
): Promise<void> {
  const { markup, mounts, limited } = setup;
  const { isLegacy, root } = workspace.settings;
  const expectsNoNode = markup.flags.errors?.some((code) => MISSING_NODE_ERRORS.includes(code));
  const mayLoadNode = (!isLegacy || mounts !== undefined) && !expectsNoNode;
  let needsNode = mayLoadNode && [...files.values()].some(({ text }) => RE_NODE_GLOBAL.test(text));
  const nodeTypes = {
    specifier: 'node',
    from: `${root}/index.ts`,
    mode: undefined,
    isReference: true,
  };

  /** Builds the program once. Calls `use` if nothing is pending, or else returns what to fetch. */
  function attempt(): Need[] {
    const { module, shortfall, isAcquirable } = needsNode
      ? workspace.resolver.resolve(nodeTypes)
      : NOTHING;
    const roots = [...sourcesOf(files), ...(module ? [module.resolvedFileName] : [])];
    const compiled = createProgram(workspace, roots);
    if (mayLoadNode && !needsNode && compiled.openImports.some(({ isBuiltin }) => isBuiltin)) {
      needsNode = true;
      return attempt();
    }
    const openImports = compiled.openImports.map((open) =>
      open.isBuiltin ? { ...open, shortfall, isAcquirable } : open,
    );
    const shortfalls = [shortfall, ...openImports.map((open) => open.shortfall)];
    const pending = mounts?.pendingAmong(shortfalls) ?? [];
    if (pending.length === 0) use({ ...compiled, openImports });
    return pending;
  }

  for (let pending = limited(attempt); pending.length > 0; pending = limited(attempt)) {
    await mounts?.fetch(pending);
  }
}
