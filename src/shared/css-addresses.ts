const STRING = String.raw`"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'`;
/** Comments and other strings are matched too, so that nothing inside them is taken for an address. */
const TOKEN = new RegExp(
  String.raw`/\*[^]*?\*/|(url\(\s*|@import\s*|\bfrom\s*|image-set\(\s*|\d(?:x|dppx)\s*,\s*)?(?:${STRING})|url\(\s*((?:[^\s)\\]|\\.)*)`,
  'gi',
);

/** Every file that a stylesheet names, with where its address starts. */
export function findCssAddresses(css: string): { address: string; index: number }[] {
  return [...css.matchAll(TOKEN)].flatMap(
    ({ 0: all, 1: lead, 2: double, 3: single, 4: bare, index }) => {
      if (bare !== undefined) return { address: bare, index: index + all.length - bare.length };
      return lead ? { address: double ?? single ?? '', index: index + lead.length + 1 } : [];
    },
  );
}

/** Puts `baseUrl` before each address that starts at the site's root. */
export function rebaseCss(css: string, baseUrl: string): string {
  let result = '';
  let done = 0;
  for (const { address, index } of findCssAddresses(css)) {
    if (!/^\/(?!\/)/.test(address) || address.startsWith(baseUrl)) continue;
    result += css.slice(done, index) + baseUrl;
    done = index + 1;
  }
  return result + css.slice(done);
}
