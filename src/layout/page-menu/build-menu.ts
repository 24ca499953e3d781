import type { Problem } from '../../diagnostics/diagnostic.js';
import { resolveIcon } from '../../icons/resolve-icon.js';
import type { IconSetting } from '../../project/config/common-schema.js';
import type { ContextualSettings } from '../../project/config/outputs-schema.js';
import { own } from '../../shared/json.js';
import { isExternal } from '../../shared/urls.js';
import type { Site } from '../../site/site.js';
import type { Menu, MenuEntry, MenuIcons } from './menu-data.js';

type Option = NonNullable<ContextualSettings['options']>[number];
type Described = { entry: MenuEntry; icon?: IconSetting; iconType?: string };

function lucide(name: string): IconSetting {
  return { name, library: 'lucide' };
}

function assistant(name: string, href: string, brand?: string): Described {
  const icon = brand
    ? { name: brand, library: 'fontawesome', style: 'brands' }
    : lucide('sparkles');
  return { entry: { kind: 'assistant', name, href }, icon };
}

const BUILT_IN: Partial<Record<Extract<Option, string>, Described>> = {
  copy: { entry: { kind: 'copy' }, icon: lucide('copy') },
  'copy-url': { entry: { kind: 'copy-url' }, icon: lucide('link') },
  view: { entry: { kind: 'view' }, icon: lucide('file-text') },
  'download-pdf': { entry: { kind: 'download-pdf' }, icon: lucide('printer') },
  'download-spec': { entry: { kind: 'download-spec' }, icon: lucide('download') },
  chatgpt: assistant('ChatGPT', 'https://chatgpt.com/?hints=search&q=', 'openai'),
  claude: assistant('Claude', 'https://claude.ai/new?q=', 'claude'),
  perplexity: assistant('Perplexity', 'https://www.perplexity.ai/search?q='),
  grok: assistant('Grok', 'https://grok.com/?q='),
  aistudio: assistant(
    'AI Studio',
    'https://aistudio.google.com/prompts/new_chat?prompt=',
    'google',
  ),
  devin: assistant('Devin', 'https://app.devin.ai/?prompt='),
};

function leftOut(name: string, reason: string): Problem {
  return {
    code: 'no-effect',
    message: `The page menu leaves out ${JSON.stringify(name)}: ${reason}.`,
    fix: 'Remove it, or replace it with an entry that has a title and an href of your own.',
  };
}

function describeOption(option: Option, site: Site): Described | Problem {
  if (typeof option === 'string') {
    const reason = ['devin-desktop', 'windsurf'].includes(option)
      ? 'Spearmint has no link that opens this desktop app'
      : `it needs the ${option === 'assistant' ? 'assistant' : 'MCP server'} that runs on Mintlify's servers`;
    return own(BUILT_IN, option) ?? leftOut(option, reason);
  }
  const { title, description, icon, iconType } = option;
  const { base, query = [] } =
    typeof option.href === 'string' ? { base: option.href } : option.href;
  if (query.some(({ value }) => value.includes('$mcp'))) {
    return leftOut(title, "$mcp needs the MCP server that runs on Mintlify's servers");
  }
  if (/^(?:javascript|data|vbscript):/i.test(base.replace(/[\s\p{Cc}]/gu, ''))) {
    return {
      ...leftOut(title, `its link ${JSON.stringify(base)} is a script`),
      code: 'unsafe-link',
    };
  }
  const href = isExternal(base)
    ? base
    : site.baseUrl + site.resolveLink(base).href.replace(/^\//, '');
  return { entry: { kind: 'custom', title, description, href, query }, icon, iconType };
}

/** `report` receives each problem with the index of the entry in `options` that caused it. */
export function buildMenu(
  { options = [], display = 'header' }: ContextualSettings,
  site: Site,
  report: (problem: Problem, index: number) => void,
): { menu: Menu; icons: MenuIcons } {
  const scope = { ...site.project, baseUrl: site.baseUrl };
  const entries: MenuEntry[] = [];
  const icons: MenuIcons = [];
  options.forEach((option, index) => {
    const described = describeOption(option, site);
    if (!('entry' in described)) return report(described, index);
    const { entry, icon = lucide('arrow-up-right'), iconType } = described;
    entries.push(entry);
    icons.push(resolveIcon({ icon, iconType }, scope, (problem) => report(problem, index)) ?? null);
  });
  return { menu: { entries, display }, icons };
}
