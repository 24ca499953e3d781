import type { Nodes, Root } from 'mdast';
import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import { LIMITS } from '../../shared/limits.js';
import { withCpuLimit } from '../../shared/time-limit.js';

function refuse(at: SourceLocation, message: string, fix: string): never {
  throw new SpearmintError({ ...at, code: 'limit', message, fix });
}

function findTooDeep(node: Nodes, depth = 0): Nodes | undefined {
  if (depth > LIMITS.markupDepth) return node;
  for (const child of 'children' in node ? node.children : []) {
    const found = findTooDeep(child, depth + 1);
    if (found) return found;
  }
  return undefined;
}

function refuseDepth(at: SourceLocation): never {
  const message = `Lists, quotes, emphasis and tags nest more than ${LIMITS.markupDepth} levels deep.`;
  refuse(at, message, 'Nest them less deeply, or put the text in a code block.');
}

/**
 * Parses with limits on size, time and depth. Markdown parsing takes quadratic time on some input,
 * and later steps recurse over the tree, so a very deep one would overflow the stack.
 */
export function parseWithinLimits(source: string, file: string, parse: () => Root): Root {
  if (source.length > LIMITS.pageCharacters) {
    const message = `The file has ${source.length} characters, and the limit is ${LIMITS.pageCharacters}.`;
    refuse({ file }, message, 'Split it into several pages, or list it in .mintignore.');
  }
  const seconds = Math.round(LIMITS.parseSeconds + source.length / LIMITS.parseCharactersPerSecond);
  let tree: Root | undefined;
  try {
    tree = withCpuLimit(seconds, parse);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    refuseDepth({ file });
  }
  if (!tree) {
    refuse(
      { file },
      `Parsing this file takes more than ${seconds} seconds.`,
      'Look for thousands of *, _, [ or list markers in a row, and put them in a code block. Split a very long list or table.',
    );
  }
  const tooDeep = findTooDeep(tree);
  if (!tooDeep) return tree;
  const { line, column } = tooDeep.position?.start ?? {};
  return refuseDepth({ file, line, column });
}
