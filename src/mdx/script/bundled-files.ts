import { createRequire } from 'node:module';
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/error.js';
import { findCssAddresses } from '../../shared/css-addresses.js';
import { decodeLeniently, splitUrl } from '../../shared/urls.js';
import type { CompileContext } from '../compile-context.js';

const require = createRequire(import.meta.url);

/** Above this many characters, the pages that import a JSON file share one copy of it. */
const LARGE_JSON = 10_000;
/**
 * In an import request, the bundler reads `!` as a loader, `?` as a query and `#` as a fragment.
 */
const REQUEST_SYNTAX = /[!?#]/;
const FETCHED_BY_BROWSER = /^(https?:|data:|\/\/|#|$)/i;

export const PROJECT_ALIAS = '@spearmint/project/';

export function isSharedJson(file: string, { site }: CompileContext): boolean {
  const text = file.endsWith('.json') && !REQUEST_SYNTAX.test(file) ? site.readText(file) : '';
  if (!text || text.length <= LARGE_JSON) return false;
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    // The linker reports the invalid JSON when it reads the file.
    return false;
  }
}

function findFlaw(
  file: string,
  context: CompileContext,
  seen: Set<string>,
): Diagnostic | undefined {
  const { site } = context;
  const flaw = (line: number | undefined, reason: string, fix: string): Diagnostic => {
    const message = `This stylesheet is left out where it is imported: ${reason}.`;
    return { file, line, code: 'missing-import', message, fix };
  };
  if (REQUEST_SYNTAX.test(file)) return flaw(1, 'its name holds !, ? or #', 'Rename it.');
  const css = site.readText(file) ?? '';
  try {
    (require('postcss') as typeof import('postcss')).parse(css, { map: false });
  } catch (error) {
    const { line, reason = messageOf(error) } = error as { line?: number; reason?: string };
    return flaw(line, reason, 'Correct the syntax.');
  }
  for (const { address, index } of findCssAddresses(css)) {
    if (FETCHED_BY_BROWSER.test(address)) continue;
    const written = decodeLeniently(splitUrl(address).path);
    const wanted = path.posix.join(
      written.startsWith('/') ? '.' : path.posix.dirname(file),
      written,
    );
    const isOwn = !/[!\\]/.test(address) && site.resolveImport(`./${wanted}`, '') === wanted;
    if (isOwn && wanted.endsWith('.css') && !seen.has(wanted)) {
      const inner = findFlaw(wanted, context, seen.add(wanted));
      if (inner) return inner;
    }
    if (isOwn || (!/^[./\\]/.test(written) && site.isInstalled(address))) continue;
    const line = css.slice(0, index).split('\n').length;
    return flaw(line, `"${address}" is not in the project`, 'Add the file, or correct its path.');
  }
  return undefined;
}

/**
 * Whether a stylesheet can be bundled: it must parse, and refer only to project files, installed
 * packages and URLs. Reports the first problem otherwise.
 */
export function checkStylesheet(file: string, context: CompileContext): boolean {
  const flaw = findFlaw(file, context, new Set([file]));
  if (flaw) context.report(flaw, flaw);
  return !flaw;
}
