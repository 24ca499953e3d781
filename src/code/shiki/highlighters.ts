import { LRUCache } from 'lru-cache';
import { createHighlighterCoreSync, type HighlighterCore, type RegexEngine } from 'shiki/core';
import { MAX_LINE_LENGTH } from '../limits.js';
import type { Languages } from './languages.js';
import type { ThemePair } from './themes.js';

const MAX_HIGHLIGHTERS = 48;

/** What every call to a highlighter passes. */
export const TOKENIZE_OPTIONS = {
  themes: { light: 'light', dark: 'dark' },
  defaultColor: false,
  // Shiki's own time limit is off: on a busy machine it silently leaves part of a line uncoloured.
  tokenizeTimeLimit: 0,
  tokenizeMaxLineLength: MAX_LINE_LENGTH,
} as const;

let engine: Promise<RegexEngine> | undefined;

/**
 * Keeps a separate highlighter for each set of grammars. With one shared highlighter, a sample's
 * colours would depend on earlier samples: loading Vue, for example, changes how Shiki tokenizes
 * Markdown.
 */
export class Highlighters {
  readonly #languages: Languages;
  readonly #themes: ThemePair;
  readonly #loaded = new LRUCache<string, Promise<HighlighterCore>, string[]>({
    max: MAX_HIGHLIGHTERS,
    memoMethod: (_key, _stale, { context: names }) => this.#create(names),
  });

  constructor(languages: Languages, themes: ThemePair) {
    this.#languages = languages;
    this.#themes = themes;
  }

  async for(grammar: string, code = ''): Promise<HighlighterCore> {
    const names = await this.#languages.namesFor(grammar, code);
    return this.#loaded.memo(names.join(), { context: names });
  }

  /** Call this after an interruption, which may have left a grammar half compiled. */
  reset(): void {
    this.#loaded.clear();
  }

  async #create(names: string[]): Promise<HighlighterCore> {
    // One engine, so that all highlighters share the patterns that it has compiled.
    engine ??= import('shiki/engine/javascript').then(({ createJavaScriptRegexEngine }) =>
      createJavaScriptRegexEngine({ forgiving: true }),
    );
    return createHighlighterCoreSync({
      engine: await engine,
      langs: await Promise.all(names.map((name) => this.#languages.load(name))),
      themes: Object.entries(this.#themes).map(([name, theme]) => ({ ...theme, name })),
      warnings: false,
    });
  }
}
