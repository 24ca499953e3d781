import type { Page, Project } from '../../project/project.js';
import { asObject, asText } from '../../shared/json.js';
import type { Entry } from '../entry.js';
import { isUrl } from '../spec/remote.js';
import { describePage } from './describe-page.js';
import type { Found } from './finder.js';
import { formerPathOf, platformId, safeId } from './urls.js';

/** Creates a page for an entry of a spec, once per directory, at a path that no other page has. */
export class GeneratedPages {
  /** The entry that each page shows, for written pages as well as generated ones. */
  readonly entries = new Map<Page, Entry | undefined>();
  /**
   * Pages by lower-cased path, because paths that differ only in case collide on a case-insensitive
   * file system.
   */
  readonly #byPath = new Map<string, Page>();
  /** For each id that several pages want, the last numeric suffix that was given out. */
  readonly #repeats = new Map<string, number>();
  readonly #made = new Map<Entry, Map<string, Page>>();

  /** Every generated page is added to `pages`. */
  constructor(
    readonly project: Project,
    readonly pages: Map<string, Page>,
  ) {
    for (const page of pages.values()) {
      this.#byPath.set(page.path.toLowerCase(), page).set(`/${page.id}`.toLowerCase(), page);
    }
  }

  pageOf(found: Found, directory: string): Page {
    const made = this.#made.get(found.entry) ?? new Map<string, Page>();
    const page = made.get(directory) ?? this.#findOrCreate(found, directory);
    this.#made.set(found.entry, made.set(directory, page));
    return page;
  }

  #findOrCreate(found: Found, directory: string): Page {
    const { entry, catalog } = found;
    const { project } = this;
    const href = asText(asObject(entry.node['x-mint']).href);
    const url = href !== undefined && isUrl(href) ? href : undefined;
    const ownPath = href === undefined || url ? '' : href.replace(/[?#].*/, '');
    const ownId = safeId(ownPath);
    const original = ownId ? ownPath : platformId(entry, directory, project.rules);
    const wanted = safeId(original);
    const holder = this.#byPath.get(`/${wanted}`.toLowerCase());
    if (holder && (this.entries.get(holder) === entry || (ownId && !holder.isGenerated)))
      return holder;

    let id = wanted;
    while (this.#byPath.has(`/${id}`.toLowerCase())) {
      const repeat = (this.#repeats.get(wanted) ?? 0) + 1;
      this.#repeats.set(wanted, repeat);
      id = `${wanted}-${repeat}`;
    }
    const page: Page = {
      id,
      path: `/${id}`,
      formerPath: formerPathOf(original),
      file: isUrl(catalog.spec.source) ? project.configFile : catalog.spec.source,
      isGenerated: true,
      frontMatter: { ...(entry.isHidden && { hidden: true }), ...(url && { url }) },
      title: '',
      body: '',
    };
    describePage(page, found, project.config);
    this.pages.set(id, page);
    this.#byPath.set(page.path.toLowerCase(), page);
    this.entries.set(page, entry);
    return page;
  }
}
