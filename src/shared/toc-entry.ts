/** One heading in a page's table of contents. */
export interface TocEntry {
  id: string;
  /** HTML. */
  value: string;
  level: number;
  /** The title of the `View` that holds the heading. */
  view?: string;
}
