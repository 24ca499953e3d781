/** A version of a registry's package, such as `zod@latest` or `@types/express@^5`. */
export interface PackageNeed {
  key: string;
  name: string;
  range: string;
  /** Set when `range` is only a guess: if no version matches it, the latest version is used. */
  orLatest?: true;
}

export interface ModuleNeed {
  key: string;
  url: string;
  /** The URL of the importing module, if that module is remote too. */
  importer?: string;
}

export type Need = PackageNeed | ModuleNeed;

/** The exact version or content that a need resolved to. The lock file stores pins. */
export interface Pin {
  /** For a package: its exact version. */
  version?: string;
  /** For a remote module: the final URL, after redirects and `X-TypeScript-Types`. */
  url?: string;
  /** For a remote module: the extension that tells the compiler what kind of file it is. */
  extension?: string;
  integrity: string;
}

/** A need and what it resolved to. `pin` is null if the package or module does not exist. */
export interface Pinned {
  need: Need;
  pin: Pin | null;
}

/** File contents by path within the package. A remote module has one file, with the path `''`. */
export type Files = Record<string, string>;

/** Why a need cannot be met. The message is a clause, to be embedded in a diagnostic's sentence. */
export class Unavailable extends Error {
  /** True if the server answered "not found", and false for any other failure. */
  readonly isAbsent: boolean;

  constructor(reason: string, isAbsent = false) {
    super(reason);
    this.isAbsent = isAbsent;
  }
}

export function isUrl(specifier: string): boolean {
  return /^https?:\/\//.test(specifier);
}

export function packageNeed(name: string, asked = 'latest', orLatest = false): PackageNeed {
  const range = asked === '*' || asked === '' ? 'latest' : asked;
  return { key: `${name}@${range}`, name, range, ...(orLatest && { orLatest }) };
}

export function moduleNeed(specifier: string, importer?: string): ModuleNeed {
  const url = URL.canParse(specifier, importer) ? new URL(specifier, importer).href : specifier;
  const withoutFragment = url.replace(/#.*/, '');
  return { key: withoutFragment, url: withoutFragment, importer };
}

export function isSamePin(a: Pin | null, b: Pin | null): boolean {
  return a?.integrity === b?.integrity && a?.version === b?.version && a?.url === b?.url;
}
