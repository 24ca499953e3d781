// Runs in the browser too.

/**
 * Values by path. The key `/a/` covers `/a` and every path below it. The key `/a` covers only `/a`.
 */
export type PrefixTable = Record<string, string>;

export function lookUpPrefix(table: PrefixTable, path: string): string | undefined {
  const bare = path.replace(/\/+$/, '');
  if (table[bare]) return table[bare];
  for (let folder = bare; folder !== ''; folder = folder.slice(0, folder.lastIndexOf('/'))) {
    if (table[`${folder}/`]) return table[`${folder}/`];
  }
  return table['/'];
}

function commonest(values: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/**
 * Compresses a value for each path into a small table. If each language has its own folder, for
 * example, the table has one entry per language. A path that is not in `values` gets the value of
 * its folder.
 */
export function toPrefixTable(values: Map<string, string>, fallback: string): PrefixTable {
  const table: PrefixTable = { '/': fallback };

  function describe(folder: string, entries: [string, string][], inherited: string): void {
    const children = new Map<string, [string, string][]>();
    for (const entry of entries) {
      const [name] = entry[0].slice(folder.length + 1).split('/');
      if (!name) {
        if (entry[1] !== inherited) table[folder] = entry[1];
        continue;
      }
      const group = children.get(name) ?? [];
      children.set(name, group);
      group.push(entry);
    }
    for (const [name, group] of children) {
      const value = commonest(group.map(([, one]) => one)) ?? inherited;
      if (value !== inherited) table[`${folder}/${name}/`] = value;
      describe(`${folder}/${name}`, group, value);
    }
  }

  describe('', [...values], fallback);
  return table;
}
