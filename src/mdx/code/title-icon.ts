import type { IconData } from '../../icons/icon-data.js';
import { resolveIcon } from '../../icons/resolve-icon.js';
import type { ContentContext } from '../context.js';

/** Tabler's icons, each with the grammars that it stands for. */
export const FILE_ICONS = {
  'brand-typescript': 'typescript',
  'brand-javascript': 'javascript',
  'brand-react': 'jsx tsx',
  'brand-python': 'python',
  'brand-golang': 'go',
  'brand-rust': 'rust',
  'brand-php': 'php',
  'brand-swift': 'swift',
  'brand-kotlin': 'kotlin',
  'brand-c-sharp': 'csharp',
  'brand-cpp': 'cpp',
  'brand-html5': 'html',
  'brand-css3': 'css scss sass less postcss',
  'brand-vue': 'vue',
  'brand-svelte': 'svelte',
  'brand-astro': 'astro',
  'brand-docker': 'docker',
  'brand-graphql': 'graphql',
  'brand-prisma': 'prisma',
  'brand-terraform': 'terraform hcl',
  coffee: 'java groovy',
  diamond: 'ruby',
  braces: 'json jsonc json5 jsonl',
  settings: 'yaml toml ini dotenv',
  markdown: 'markdown mdx',
  database: 'sql',
  world: 'http',
  'terminal-2': 'shellscript shellsession powershell bat fish ansi',
  'file-diff': 'diff',
  'file-text': 'text',
  'file-code': '',
};

const ICON_OF_GRAMMAR = new Map(
  Object.entries(FILE_ICONS).flatMap(([icon, grammars]) =>
    grammars.split(' ').map((grammar) => [grammar, icon] as const),
  ),
);

export function extensionOf(title: string): string | undefined {
  return /^\S*\.([a-z]\w*)$/i.exec(title)?.[1];
}

/** The icon for a title's extension or, failing that, for the block's language. */
export function fileIcon(
  title: string,
  grammar: string,
  context: ContentContext,
): IconData | undefined {
  const extension = extensionOf(title);
  const named = extension && context.code.languages.find(extension)?.grammar;
  const name = ICON_OF_GRAMMAR.get(named ?? grammar) ?? 'file-code';
  return resolveIcon({ icon: { name, library: 'tabler' } }, context, context.report);
}
