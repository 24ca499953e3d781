import type { ElementContent } from 'hast';
import { LRUCache } from 'lru-cache';
import { hastToHtml, type HighlighterCore, stringifyTokenStyle } from 'shiki/core';
import type { QuickInfo } from '../../twoslash/index.js';
import { TOKENIZE_OPTIONS } from '../shiki/highlighters.js';
import type { Palette } from '../shiki/palette.js';
import { renderDocs } from './docs.js';
import { element, span, text } from './hast.js';
import { renderRuns, type Run } from './tokens.js';

const MAX_POPUPS = 5_000;

const RE_KIND = /^\([a-z ]+\) /;
const RE_DECLARATION =
  /^(?:const|let|var|using|function|class|interface|type|enum|namespace|module|import|export|abstract|new)\s/;
const RE_MEMBER = /^(?:[\w$]+(?:<.*?>)?\.)+(?=[\w$#]+\??[:(<])/;
const RE_SCRIPT = /^(?:|[cm]?[jt]sx?|typescript|javascript|json)$/;
const NAMED_TAGS = ['param', 'template', 'typeParam', 'property'];

/** Renders what the compiler says about a name. */
export class TypeInfoRenderer {
  readonly #highlighter: HighlighterCore;
  readonly #palette: Palette;
  readonly #popups = new LRUCache<string, string, QuickInfo>({
    max: MAX_POPUPS,
    memoMethod: (_key, _stale, { context: info }) => this.#renderPopup(info),
  });

  /** `highlighter` must have the TypeScript grammar loaded. */
  constructor(highlighter: HighlighterCore, palette: Palette) {
    this.#highlighter = highlighter;
    this.#palette = palette;
  }

  /**
   * A signature such as `(method) A.b(): void` is not valid TypeScript, so it is highlighted as the
   * declaration that it describes: `function b(): void`.
   */
  signature(signature: string): ElementContent[] {
    const kind = RE_KIND.exec(signature)?.[0] ?? '';
    const owner = RE_MEMBER.exec(signature.slice(kind.length))?.[0] ?? '';
    const rest = signature.slice(kind.length + owner.length);
    const keyword = /^[\w$#]+\??[(<]/.test(rest) ? 'function ' : 'let ';
    return [
      ...(kind ? [span('twoslash-kind', kind)] : []),
      ...(owner ? [text(owner)] : []),
      ...this.#highlight(rest, RE_DECLARATION.test(rest) ? '' : keyword),
    ];
  }

  popup(info: QuickInfo): string {
    const { text: signature, docs, tags = [] } = info;
    return this.#popups.memo(JSON.stringify([signature, docs, tags]), { context: info });
  }

  #renderPopup({ text: signature, docs, tags = [] }: QuickInfo): string {
    const notes = [...this.#docs(docs ?? ''), ...tags.map((tag) => this.#tag(...tag))];
    const children = [
      ...(signature ? [element('pre', {}, ...this.signature(signature))] : []),
      ...(notes.length > 0 ? [element('div', {}, ...notes)] : []),
    ];
    return hastToHtml({ type: 'root', children });
  }

  #docs(markdown: string): ElementContent[] {
    if (!markdown) return [];
    return renderDocs(markdown, (code, language) =>
      RE_SCRIPT.test(language) ? this.#highlight(code) : [text(code)],
    );
  }

  #tag(name: string, content = ''): ElementContent {
    let markdown = content;
    if (NAMED_TAGS.includes(name)) markdown = content.replace(/^([\w$.]+)(?:\s+-)?/, '`$1`');
    if (name === 'example' && !content.includes('```')) markdown = `~~~~\n${content}\n~~~~`;
    return element(
      'div',
      { class: 'twoslash-doc-tag' },
      element('i', {}, `@${name}`),
      ' ',
      ...this.#docs(markdown),
    );
  }

  /** `context` is a prefix that steers the grammar. It is left out of the result. */
  #highlight(code: string, context = ''): ElementContent[] {
    const options = { ...TOKENIZE_OPTIONS, lang: 'typescript' };
    const { tokens } = this.#highlighter.codeToTokens(context + code, options);
    const runs = tokens.flatMap((line, index): Run[] => [
      ...(index > 0 ? [{ text: '\n', className: '', style: '' }] : []),
      ...line.map(({ content, offset, htmlStyle }) => ({
        text: content.slice(Math.max(0, context.length - offset)),
        ...this.#palette.styleOf(stringifyTokenStyle(htmlStyle ?? {})),
      })),
    ]);
    return renderRuns(runs.filter((run) => run.text !== ''));
  }
}
