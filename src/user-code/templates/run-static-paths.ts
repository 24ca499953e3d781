import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ImportDeclaration, Program } from 'estree';
import { toJs } from 'estree-util-to-js';
import { walk } from 'estree-walker';
import type { CompileContext } from '../../mdx/compile-context.js';
import { PROJECT_ALIAS } from '../../mdx/script/bundled-files.js';
import { Linker } from '../../mdx/script/linker.js';
import { takeApart } from '../../mdx/script/module-parts.js';
import { findReachable } from '../script/reachable.js';
import type { StaticPathsContext } from './types.js';

const TIME_LIMIT_SECONDS = 120;
/** Imports that only the bundler can resolve. In Node they are loaded as empty modules. */
const BUNDLER_ALIAS =
  /^(@(theme[\w-]*|docusaurus|generated|spearmint|site)\/|docusaurus-preset-spearmint\/client)/;

async function load(specifier: string, { options, site }: CompileContext): Promise<object> {
  if (specifier.startsWith(PROJECT_ALIAS) && specifier.endsWith('.json')) {
    return { default: JSON.parse(site.readText(specifier.slice(PROJECT_ALIAS.length)) ?? '') };
  }
  if (BUNDLER_ALIAS.test(specifier)) return {};
  let address = specifier;
  try {
    const require = createRequire(path.join(options.siteDir, 'package.json'));
    address = pathToFileURL(require.resolve(specifier)).href;
  } catch {
    // `require.resolve` cannot find an ESM-only package. Importing it by name from this file works,
    // as long as Spearmint is installed in the same `node_modules`.
  }
  return import(address) as Promise<object>;
}

async function loadImports(
  declarations: ImportDeclaration[],
  context: CompileContext,
): Promise<Map<string, unknown>> {
  const values = new Map<string, unknown>();
  for (const { specifier, names } of takeApart(declarations).imports) {
    const exports = await load(specifier, context);
    for (const [local, name] of names) {
      values.set(local, name === '*' ? exports : Reflect.get(exports, name));
    }
  }
  return values;
}

async function withinTimeLimit(work: unknown): Promise<unknown> {
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise((_resolve, reject) => {
    const error = new Error(`it took more than ${TIME_LIMIT_SECONDS} seconds`);
    timer = setTimeout(reject, TIME_LIMIT_SECONDS * 1000, error);
  });
  return Promise.race([work, limit]).finally(() => clearTimeout(timer));
}

/**
 * Calls the `getStaticPaths` of `context.file` with only the code that it needs, so that nothing
 * meant for a browser runs. Gives undefined if the file exports none.
 */
export async function runStaticPaths(
  context: CompileContext,
  argument: StaticPathsContext,
): Promise<{ result: unknown } | undefined> {
  const { file, options } = context;
  const linker = new Linker(context);
  const exported = (await linker.link(file, { file })).exports.get('getStaticPaths');
  if (exported?.kind !== 'variable') return undefined;
  const statements = linker.code.flatMap((node) => node.data?.estree?.body ?? []);
  const reached = findReachable(statements, [exported.name]);
  const needed = statements.filter((statement) => reached.has(statement));
  const body = needed.filter(({ type }) => type !== 'ImportDeclaration');
  const program: Program = { type: 'Program', sourceType: 'module', body };
  walk(program, {
    enter(node) {
      // Node cannot run JSX. Nothing is lost, because the result has to be JSON.
      if (node.type.startsWith('JSX')) this.replace({ type: 'Literal', value: null });
    },
  });

  const imports = needed.filter((statement) => statement.type === 'ImportDeclaration');
  const variables = await loadImports(imports, context);
  if (options.offline) {
    variables.set('fetch', () =>
      Promise.reject(new Error('it calls fetch(), and `offline` is on')),
    );
  }
  const code = `return async ($context) => {\n${toJs(program).value}\nreturn ${exported.name}($context);\n}`;
  const run = new Function(...variables.keys(), `'use strict'; ${code}`)(...variables.values()) as (
    argument: StaticPathsContext,
  ) => unknown;
  return { result: await withinTimeLimit(run(argument)) };
}
