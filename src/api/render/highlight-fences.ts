import type { CodeRenderer } from '../../code/renderer.js';
import type { RichElement } from '../../shared/api-model.js';
import { Fence } from './markdown.js';

async function highlight(
  { props, children }: RichElement,
  code: CodeRenderer,
): Promise<RichElement> {
  const language = props?.language ?? '';
  const languageName = code.languages.find(language)?.label ?? language;
  const html = await code.highlight(children.join('').trimEnd(), language);
  return { tag: 'pre', props: { language, languageName, html }, children: [] };
}

/**
 * Serializes the output of `presentOperation` or `presentShape` as JSON, with the code fences in
 * its descriptions highlighted.
 */
export async function toHighlightedJson(data: unknown, code: CodeRenderer): Promise<string> {
  const fences = new Map<unknown, RichElement>();
  const plain = JSON.stringify(data, (_key, value: unknown) => {
    if (value instanceof Fence) fences.set(value, value);
    return value;
  });
  if (fences.size === 0) return plain;
  for (const [key, fence] of fences) fences.set(key, await highlight(fence, code));
  return JSON.stringify(data, (_key, value: unknown) => fences.get(value) ?? value);
}
