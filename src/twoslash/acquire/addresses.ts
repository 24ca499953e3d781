function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/**
 * Returns the reason why `address` must not be fetched, or undefined if it may be. `from` is the
 * remote module that imports it or redirects to it.
 */
export function refuseAddress(address: string, from?: string): string | undefined {
  if (!URL.canParse(address)) return `${address} is not a URL`;
  const url = new URL(address);
  if (url.username || url.password) return 'a URL with a password cannot be imported';
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && isLoopback(url))) {
    return `${address} is not an https URL`;
  }
  const isRemoteToLocal = from !== undefined && isLoopback(url) && !isLoopback(new URL(from));
  return isRemoteToLocal
    ? `${from} is remote, so it may not load a module from this machine`
    : undefined;
}
