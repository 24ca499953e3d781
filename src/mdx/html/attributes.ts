import { valueToEstree } from 'estree-util-value-to-estree';
import type { Root } from 'mdast';
import { find, hastToReact, html, svg } from 'property-information';
import parseStyle from 'style-to-js';
import type { ContentContext } from '../context.js';
import { isNativeTag } from '../tag-names.js';
import { eachTag, type Tag, type TagAttribute } from './tags.js';

function styleObject(css: string): { style: Record<string, string>; refused: string[] } {
  const parse = (text: string): Record<string, string> | undefined => {
    try {
      return parseStyle(text, { reactCompat: true });
    } catch {
      return undefined;
    }
  };
  const whole = parse(css);
  if (whole) return { style: whole, refused: [] };
  const declarations = css.split(';');
  return {
    style: Object.assign({}, ...declarations.map(parse)) as Record<string, string>,
    refused: declarations.filter((one) => !parse(one)),
  };
}

function convertStyle(tag: Tag, attribute: TagAttribute, { report }: ContentContext): void {
  if (attribute.value === true) return attribute.remove();
  if (typeof attribute.value !== 'string') return;
  const { style, refused } = styleObject(attribute.value);
  attribute.set(valueToEstree(style));
  if (refused.length === 0) return;
  const message = `The style "${refused.join(';').trim()}" is not valid CSS, and is left out.`;
  report({ code: 'invalid-attribute', message, fix: 'Write it as `property: value`.' }, tag.at);
}

function convertClass(tag: Tag, attribute: TagAttribute): void {
  const other = tag.attributes.find(({ name }) => name === 'className');
  if (typeof other?.value === 'string' && typeof attribute.value === 'string') {
    other.set(valueToEstree(`${attribute.value} ${other.value}`));
    attribute.remove();
  } else attribute.rename('className');
}

function convertNative(tag: Tag, attribute: TagAttribute, { report }: ContentContext): void {
  const { name, value } = attribute;
  if (/^(data|aria)-/.test(name)) return;
  if ((/^on[a-z]{3,}$/i.test(name) || name === 'ref') && typeof value === 'string') {
    const message = `React cannot run ${name}="${value.slice(0, 60)}" on <${tag.name}>, so it is left out.`;
    report(
      { code: 'invalid-attribute', message, fix: 'Give a function: onClick={() => ...}.' },
      tag.at,
    );
    return attribute.remove();
  }
  const info = [find(html, name), find(svg, name)].find(({ defined }) => defined);
  if (!info) return;
  // A name with a capital letter is assumed to be React's spelling already.
  if (name === name.toLowerCase()) attribute.rename(hastToReact[info.property] ?? info.property);
  if (info.boolean && typeof value === 'string') attribute.set(valueToEstree(value !== 'false'));
}

/** Browsers autoplay a video only when it is muted. */
function completeAutoplay(tag: Tag): void {
  const has = (wanted: string): boolean =>
    tag.attributes.some(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const autoplay = tag.attributes.find(({ name }) => name.toLowerCase() === 'autoplay');
  if (!autoplay || autoplay.value === false || autoplay.value === 'false') return;
  for (const name of ['muted', 'loop', 'playsInline']) if (!has(name)) tag.add(name, true);
}

/**
 * Docusaurus's HTML minifier rewrites the text of `<style>` and `<script>`, and merges adjacent
 * tags with equal attributes. Both would break hydration, so React is told to accept the changed
 * text, and each tag gets a distinct attribute.
 */
function allowMinifying(tag: Tag, order: number): void {
  tag.add('suppressHydrationWarning', true);
  tag.add('data-order', String(order));
}

/** Turns attributes that were written as in HTML into those that React takes. */
export function convertHtmlAttributes(tree: Root, context: ContentContext): void {
  let minified = 0;
  eachTag(tree, context.file, (tag) => {
    for (const attribute of tag.attributes) {
      if (attribute.name === 'class') convertClass(tag, attribute);
      else if (attribute.name === 'style') convertStyle(tag, attribute, context);
      else if (isNativeTag(tag.name)) convertNative(tag, attribute, context);
    }
    if (tag.name === 'video') completeAutoplay(tag);
    if (tag.name === 'style' || tag.name === 'script') allowMinifying(tag, minified++);
  });
}
