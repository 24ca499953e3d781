/** Selects the content of a page or of the 404 page, with the specificity of one class. */
export const CONTENT = ':is([data-page-content],main.markdown)';

/** The same selector with no specificity. */
export const WEIGHTLESS_CONTENT = CONTENT.replace(':is', ':where');
