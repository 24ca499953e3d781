export { loadRedirectResolver } from './load-redirect-resolver';
export type { MetaTags, PageHead } from '../../../src/outputs/seo/head-data';
