/**
 * The compiler replaces these tags with their content, so a component file cannot override them.
 */
export const RESOLVED_AT_BUILD: readonly string[] = ['Snippet', 'Embed', 'Latex'];
