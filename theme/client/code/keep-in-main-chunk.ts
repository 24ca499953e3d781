// In code mode each page imports HighlightedCode, and the bundler would copy it into every page's
// chunk. Listing this file as a client module puts a single copy in the main chunk.
export { default as HighlightedCode } from '@theme/Spearmint/HighlightedCode';
