type Resolver = typeof import('../../../src/outputs/redirects/table.js').resolveRequest;

/** Loads the redirect matcher on demand, because only the 404 page needs it. */
export async function loadRedirectResolver(): Promise<Resolver> {
  return (await import('../../../src/outputs/redirects/table.js')).resolveRequest;
}
