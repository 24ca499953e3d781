/** What a page's author writes: its content, or that of the 404 page. It weighs as one class. */
export const CONTENT = ':is([data-page-content],main.markdown)';

/** The same with no weight. */
export const WEIGHTLESS_CONTENT = CONTENT.replace(':is', ':where');
