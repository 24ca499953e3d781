/** The content of `page-files.json`: the URLs of the files that every page loads, in order. */
export interface PageFiles {
  stylesheets: string[];
  scripts: { src: string; isModule: boolean }[];
}
