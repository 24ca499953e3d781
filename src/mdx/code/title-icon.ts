import { titleIconOf } from '../../icons/file-icons.js';
import type { IconData } from '../../icons/icon-data.js';
import { resolveIcon } from '../../icons/resolve-icon.js';
import type { ContentContext } from '../context.js';

export function extensionOf(title: string): string | undefined {
  return /^\S*\.([a-z]\w*)$/i.exec(title)?.[1];
}

/** The icon for a title's extension or, failing that, for the block's language. */
export function titleIcon(
  title: string,
  grammar: string,
  context: ContentContext,
): IconData | undefined {
  const extension = extensionOf(title);
  const named = extension && context.code.languages.find(extension)?.grammar;
  const name = titleIconOf(named ?? grammar);
  return resolveIcon({ icon: { name, library: 'tabler' } }, context, context.report);
}
