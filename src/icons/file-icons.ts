interface FileKind {
  /** Tabler's icon for the title of a code block, and the grammars that get it. */
  title?: [icon: string, grammars: string];
  /** Lucide's icon for an item of a file tree, and the extensions that get it. */
  tree?: [icon: string, extensions: string];
}

export const FILE_KINDS: readonly FileKind[] = [
  { title: ['brand-typescript', 'typescript'], tree: ['file-code', 'ts'] },
  { title: ['brand-javascript', 'javascript'], tree: ['file-code', 'js cjs mjs'] },
  { title: ['brand-react', 'jsx tsx'], tree: ['file-code', 'jsx tsx'] },
  { title: ['brand-python', 'python'], tree: ['file-code', 'py'] },
  { title: ['brand-golang', 'go'], tree: ['file-code', 'go'] },
  { title: ['brand-rust', 'rust'], tree: ['file-code', 'rs'] },
  { title: ['brand-php', 'php'], tree: ['file-code', 'php'] },
  { title: ['brand-swift', 'swift'], tree: ['file-code', 'swift'] },
  { title: ['brand-kotlin', 'kotlin'], tree: ['file-code', 'kt'] },
  { title: ['brand-c-sharp', 'csharp'], tree: ['file-code', 'cs'] },
  { title: ['brand-cpp', 'cpp'], tree: ['file-code', 'cpp'] },
  { title: ['brand-html5', 'html'], tree: ['file-code', 'html'] },
  { title: ['brand-css3', 'css scss sass less postcss'], tree: ['file-code', 'css scss'] },
  { title: ['brand-vue', 'vue'], tree: ['file-code', 'vue'] },
  { title: ['brand-svelte', 'svelte'], tree: ['file-code', 'svelte'] },
  { title: ['brand-astro', 'astro'], tree: ['file-code', 'astro'] },
  { title: ['coffee', 'java groovy'], tree: ['file-code', 'java'] },
  { title: ['diamond', 'ruby'], tree: ['file-code', 'rb'] },
  { tree: ['file-code', 'c dart ex h lua xml'] },
  { title: ['braces', 'json jsonc json5 jsonl'], tree: ['file-braces', 'json jsonc json5 jsonl'] },
  { title: ['brand-graphql', 'graphql'], tree: ['file-braces', 'graphql'] },
  { title: ['brand-docker', 'docker'], tree: ['file-cog', 'dockerfile'] },
  { title: ['brand-terraform', 'terraform hcl'], tree: ['file-cog', 'tf'] },
  { title: ['settings', 'yaml toml ini dotenv'], tree: ['file-cog', 'yaml yml toml ini env'] },
  { tree: ['file-cog', 'conf config gitignore lock npmrc properties'] },
  { title: ['brand-prisma', 'prisma'], tree: ['database', 'prisma'] },
  { title: ['database', 'sql'], tree: ['database', 'sql sqlite db'] },
  { title: ['markdown', 'markdown mdx'], tree: ['file-text', 'md mdx'] },
  { title: ['file-text', 'text'], tree: ['file-text', 'txt adoc license pdf rst'] },
  {
    title: ['terminal-2', 'shellscript shellsession powershell bat fish ansi'],
    tree: ['file-terminal', 'sh bash zsh ps1 bat fish makefile'],
  },
  { title: ['world', 'http'] },
  { title: ['file-diff', 'diff'] },
  { tree: ['file-image', 'avif gif ico jpeg jpg png svg webp'] },
  { tree: ['file-spreadsheet', 'csv tsv xls xlsx'] },
  { tree: ['file-archive', 'gz jar tar tgz zip'] },
  { tree: ['file-play', 'm4v mov mp3 mp4 wav webm'] },
];

function indexIcons(place: keyof FileKind): Map<string, string> {
  return new Map(
    FILE_KINDS.flatMap((kind) => {
      const [icon, names] = kind[place] ?? [];
      return icon && names ? names.split(' ').map((name) => [name, icon] as const) : [];
    }),
  );
}

const TITLE_ICONS = indexIcons('title');
const TREE_ICONS = indexIcons('tree');

/** The name of a Tabler icon. */
export function titleIconOf(grammar: string): string {
  return TITLE_ICONS.get(grammar) ?? 'file-code';
}

/** An icon as a page would name it, such as `lucide:file-code`. */
export function treeIconOf(fileName: string): string | undefined {
  const icon = TREE_ICONS.get(fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase());
  return icon && `lucide:${icon}`;
}
