import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { type Catalog, nameOf, type Selector } from '../catalog.js';
import type { Entry } from '../entry.js';
import { publicName } from '../spec/remote.js';
import type { SpecLibrary } from './library.js';
import type { Reference } from './selector.js';

export interface Found {
  catalog: Catalog;
  entry: Entry;
}

/** Finds the operation, webhook, channel or schema that a page or a navigation entry names. */
export class Finder {
  /** The specs that docs.json names. They are searched before the project's other files. */
  readonly configured = new Set<Catalog>();

  constructor(readonly library: SpecLibrary) {}

  /** Searches all specs, starting with `preferred`: those of the enclosing navigation sections. */
  async search(selector: Selector, preferred: Catalog[]): Promise<Found | undefined> {
    const { library } = this;
    for (const candidate of [...preferred, ...this.configured, ...library.localSpecs]) {
      const catalog = typeof candidate === 'string' ? await library.catalog(candidate) : candidate;
      const entry = catalog.find(selector);
      if (!entry) continue;
      library.used.add(catalog);
      return { catalog, entry };
    }
    return undefined;
  }

  /** Looks up a reference. If nothing matches, reports a warning and returns undefined. */
  async find(
    { spec, selector }: Reference,
    at: SourceLocation,
    preferred: Catalog[] = [],
  ): Promise<Found | undefined> {
    const { library } = this;
    if (spec === undefined) {
      const found = await this.search(selector, preferred);
      if (found) return found;
      const local = await Promise.all(library.localSpecs.map((file) => library.catalog(file)));
      // The entry may be in a spec that failed to parse. Marking such a spec as used gets its
      // syntax error reported too.
      for (const catalog of local) if (!catalog.spec.format) library.used.add(catalog);
      this.#reportMissing(selector, at, 'any spec', [...this.configured, ...local]);
      return undefined;
    }
    const catalog = await library.open(spec, at);
    const entry = catalog?.find(selector);
    if (catalog && !entry) this.#reportMissing(selector, at, publicName(spec), [catalog]);
    return catalog && entry && { catalog, entry };
  }

  #reportMissing(selector: Selector, at: SourceLocation, where: string, searched: Catalog[]): void {
    const names = searched
      .flatMap(({ entries, models }) => (selector.kind === 'schema' ? models : entries))
      .map(nameOf);
    const name = nameOf(selector);
    this.library.report({
      ...at,
      code: 'missing-operation',
      message: `"${name}" is not in ${where}.`,
      fix: didYouMean(
        name,
        names,
        'Spell it as the spec does, and check that the spec is in the project or named in docs.json.',
      ),
    });
  }
}
