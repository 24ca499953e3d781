export interface PackageSpecifier {
  /** The package's name in the registry. */
  name: string;
  range: string | undefined;
  /** Empty, or with a leading slash. */
  subpath: string;
  /** For `npm:` and `jsr:`, the names under which the package may be installed. */
  installedNames: string[];
}

const NAME = String.raw`(?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*`;
const RE_PACKAGE = new RegExp(`^(?:(npm|jsr):\\/?)?(${NAME})(?:@([^/]+))?(\\/.*)?$`, 'i');
const RE_RANGE_COMMENT = /^[^\n]*?\/\/\s*types:[ \t]*(\S[^\n]*)/;
const RE_IMPORTED = /\b(?:from|import|require)\s*\(?\s*(["'])([^"'\n]+)\1/g;

/** Undefined for a path, an alias such as `@/lib`, or a scheme such as `bun:`. */
export function parseSpecifier(specifier: string): PackageSpecifier | undefined {
  const [, scheme, name, range, subpath = ''] = RE_PACKAGE.exec(specifier) ?? [];
  if (!name || (!scheme && range) || (scheme === 'jsr' && !name.startsWith('@'))) return undefined;
  if (scheme !== 'jsr') return { name, range, subpath, installedNames: scheme ? [name] : [] };
  const published = `@jsr/${flattenScope(name)}`;
  return { name: published, range, subpath, installedNames: [name, published] };
}

function flattenScope(name: string): string {
  return name.replace(/^@([^/]+)\//, '$1__');
}

export function typesNameOf(name: string): string {
  return `@types/${flattenScope(name)}`;
}

/** A manifest may depend on `"name": "npm:other@range"`. */
export function parseAlias(name: string, range?: string): { name: string; range?: string } {
  return (/^(npm|jsr):/.test(range ?? '') && parseSpecifier(range ?? '')) || { name, range };
}

/** Reads the version from a comment such as `// types: beta`, after `offset` on the same line. */
export function rangeCommentAfter(text: string, offset: number): string | undefined {
  return RE_RANGE_COMMENT.exec(text.slice(offset, offset + 200))?.[1]?.trim();
}

/** The first version that a sample's imports name for each package. */
export function rangesNamedIn(lines: string[]): Map<string, string> {
  const ranges = new Map<string, string>();
  for (const line of lines) {
    for (const match of line.matchAll(RE_IMPORTED)) {
      const wanted = parseSpecifier(match[2] ?? '');
      const range = rangeCommentAfter(line, match.index + match[0].length) ?? wanted?.range;
      if (wanted && range && !ranges.has(wanted.name)) ranges.set(wanted.name, range);
    }
  }
  return ranges;
}
