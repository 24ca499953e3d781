/**
 * Whether this process is `docusaurus start`. Docusaurus does not tell a preset, and NODE_ENV alone
 * cannot: it is "development" under `docusaurus build --dev` too, and a user may set it to anything.
 */
export function isDevServer(): boolean {
  if (process.argv[2] === 'start') return true;
  return process.env.NODE_ENV === 'development' && !process.argv.includes('build');
}
