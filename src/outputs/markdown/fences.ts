import type { Code, RootContent } from 'mdast';
import { plainFence } from '../../code/plain-fence.js';
import type { ContentContext } from '../../mdx/context.js';
import { Includes } from '../../twoslash/index.js';
import { paragraph, text, wrap } from './nodes.js';

export function titledCode(
  title: string | undefined,
  lang: string | undefined,
  value: string,
): RootContent[] {
  return [
    ...paragraph(wrap('strong', [text(title ?? '')])),
    { type: 'code', lang: lang || null, value },
  ];
}

/**
 * Makes a function that converts fences to plain Markdown. Call it on one page's fences in order,
 * because a fence may include an earlier one. A fence's title is kept, as it may be a tab's label.
 */
export function createFenceSimplifier({
  rules,
  options,
}: Pick<ContentContext, 'rules' | 'options'>): (fence: Code) => RootContent[] {
  const includes = new Includes();
  return (fence) => {
    const plain = plainFence(fence, rules, includes, options);
    return plain ? titledCode(plain.title, plain.language, plain.code) : [];
  };
}
