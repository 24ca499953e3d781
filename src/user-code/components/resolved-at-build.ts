/** The tags whose content takes their place as the page is compiled, so that no file can replace them. */
export const RESOLVED_AT_BUILD: readonly string[] = ['Snippet', 'Embed', 'Latex'];
