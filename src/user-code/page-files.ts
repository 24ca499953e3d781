/** The addresses of the files that load on every page, in order, as `page-files.json` has them. */
export interface PageFiles {
  stylesheets: string[];
  scripts: { src: string; isModule: boolean }[];
}
