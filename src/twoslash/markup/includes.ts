const RE_SECTION = /^\s*\/\/ - (\S+)/;

/** The name in a fence that opens with `twoslash include name`. Such a fence is never shown. */
export function includeNameOf(
  lang: string | null | undefined,
  meta: string | null | undefined,
): string | undefined {
  return lang === 'twoslash' ? /^\s*include\s+(\S+)/.exec(meta ?? '')?.[1] : undefined;
}

/**
 * The `twoslash include` blocks of one page. Add them in page order: a later block replaces an
 * earlier block of the same name.
 */
export class Includes {
  readonly #blocks = new Map<string, string[]>();

  /**
   * A `// - part` line in `code` also defines the block `name-part`, made of the lines above it.
   */
  add(name: string, code: string): void {
    const lines: string[] = [];
    for (const line of code.split(/\r\n?|\n/)) {
      const section = RE_SECTION.exec(line)?.[1];
      if (section === undefined) lines.push(line);
      else this.#blocks.set(`${name}-${section}`, [...lines]);
    }
    this.#blocks.set(name, lines);
  }

  /** A snapshot, which later calls to `add` do not affect. */
  copy(): Includes {
    const copy = new Includes();
    for (const [name, lines] of this.#blocks) copy.#blocks.set(name, lines);
    return copy;
  }

  linesOf(name: string): readonly string[] | undefined {
    return this.#blocks.get(name);
  }

  get names(): string[] {
    return [...this.#blocks.keys()];
  }
}
