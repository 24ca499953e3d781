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
  // Shiki's own time limit leaves the rest of a line uncoloured on a busy machine, without a word.
  tokenizeTimeLimit: 0,
  tokenizeMaxLineLength: MAX_LINE_LENGTH,
} as const;

let engine: Promise<RegexEngine> | undefined;

/**
 * A highlighter for each set of grammars. In a shared one, a sample's colours would depend on the
 * samples before it: loading Vue, for one, changes how Markdown is read.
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

  /** For after an interruption, which may have left a grammar half compiled. */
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
