import { guessEmbeddedLanguages, type LanguageRegistration } from 'shiki/core';
import { bundledLanguagesInfo } from 'shiki/langs';
import { ALIASES, PLAIN } from './aliases.js';

export interface Language {
  /** The name under which Shiki knows it. */
  grammar: string;
  /** For the block's header. */
  label: string;
}

const BUNDLED = new Map(bundledLanguagesInfo.map((info) => [info.id, info]));
const LABELS = { bash: 'Bash', zsh: 'Zsh', curl: 'cURL', golang: 'Go', env: 'dotenv' };

/**
 * Embedded grammars that are always loaded, because the outer grammar relies on them for ordinary
 * text.
 */
const ALWAYS_EMBEDDED = new Map([
  ['mdx', ['tsx']],
  ['markdown', ['html']],
]);

/** The languages that a fence may name, and their grammars. */
export class Languages {
  readonly #byName = new Map<string, Language>();
  readonly #custom: Map<string, LanguageRegistration>;

  constructor(custom: LanguageRegistration[], aliases: Record<string, string> = {}) {
    this.#custom = new Map(custom.map((grammar) => [grammar.name, grammar]));
    for (const [name, grammar] of ALIASES)
      this.#add(grammar, grammar === PLAIN ? 'Text' : name, [name]);
    this.#add('ansi', 'Terminal', ['ansi']);
    for (const { id, name, aliases = [] } of BUNDLED.values())
      this.#add(id, name, [id, ...aliases]);
    for (const [name, label] of Object.entries(LABELS))
      this.#add(this.find(name)?.grammar, label, [name]);
    for (const { name, displayName = name, aliases = [] } of custom) {
      this.#add(name, displayName, [name, ...aliases]);
    }
    for (const [name, target] of Object.entries(aliases))
      this.#add(this.find(target)?.grammar, name, [name]);
  }

  find(name: string): Language | undefined {
    return this.#byName.get(name.toLowerCase() || PLAIN);
  }

  get names(): Iterable<string> {
    return this.#byName.keys();
  }

  /** The grammars that one sample needs: its own, and those of the languages that it embeds. */
  async namesFor(grammar: string, code: string): Promise<string[]> {
    const lazy = (await this.load(grammar)).find(({ name }) => name === grammar)?.embeddedLangsLazy;
    if (!lazy?.length) return [grammar];
    const guessed = guessEmbeddedLanguages(code, grammar).map((name) => this.find(name)?.grammar);
    const wanted = [...guessed, ...(ALWAYS_EMBEDDED.get(grammar) ?? [])];
    return [grammar, ...lazy.filter((name) => name !== grammar && wanted.includes(name))];
  }

  /** Loads a grammar. The list has its dependencies first, and grammars injected into it last. */
  async load(name: string, seen = new Set<string>()): Promise<LanguageRegistration[]> {
    if (seen.has(name)) return [];
    seen.add(name);
    const custom = this.#custom.get(name);
    const grammars = custom ? [] : [...((await BUNDLED.get(name)?.import())?.default ?? [])];
    if (custom) {
      const embedded = (custom.embeddedLangs ?? []).flatMap((one) => this.find(one)?.grammar ?? []);
      for (const one of embedded) grammars.push(...(await this.load(one, seen)));
      // Shiki rejects an alias that equals a grammar's name. This class resolves aliases itself, so
      // Shiki gets none.
      grammars.push({
        ...custom,
        aliases: [],
        embeddedLangs: embedded.filter((one) => one !== PLAIN),
      });
    }
    const scopes = grammars.map(({ scopeName }) => scopeName);
    for (const { name: other, injectTo } of this.#custom.values()) {
      if (injectTo?.some((scope) => scopes.includes(scope)))
        grammars.push(...(await this.load(other, seen)));
    }
    return grammars;
  }

  #add(grammar: string | undefined, label: string, names: string[]): void {
    if (grammar === undefined) return;
    for (const name of names) this.#byName.set(name.toLowerCase(), { grammar, label });
  }
}
