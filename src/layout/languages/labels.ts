import fs from 'node:fs';
import path from 'node:path';
import { readDefaultCodeTranslationMessages } from '@docusaurus/theme-translations';
import type { Report } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/error.js';

export type Labels = Record<string, string>;

/** Every language's labels load on every page, so those that no docs page shows are left out. */
const RE_UNUSED =
  /^theme\.(?:blog|tags|docs\.(?:tag|version|DocCard)|contentVisibility|admonition)/;
const RE_SEARCH =
  /^theme\.Search(?:Bar\.label|Page\.noResultsText|Modal\.footer\.(?:close|navigate|select)Text)$/;

/** Docusaurus's labels that can stand for ours, which it has no translation of. */
const STAND_INS: Record<string, string> = {
  'theme.CodeBlock.copy': 'spearmint.menu.copy',
  ...Object.fromEntries(
    ['note', 'tip', 'info', 'warning', 'danger'].map((kind) => [
      `theme.admonition.${kind}`,
      `spearmint.callout.${kind}`,
    ]),
  ),
};

async function readStock(name: string, tag: string): Promise<[string, string][]> {
  // The theme's own words are English already.
  if (/^en\b/.test(tag)) return [];
  // Docusaurus has Norwegian as Bokmål.
  const locale = tag.replace(/^no\b/, 'nb');
  return Object.entries(await readDefaultCodeTranslationMessages({ locale, name }));
}

function readSiteLabels(siteDir: string, language: string, report: Report): Labels {
  const file = `i18n/${language}/code.json`;
  if (!fs.existsSync(path.join(siteDir, file))) return {};
  try {
    const text = fs.readFileSync(path.join(siteDir, file), 'utf8');
    const messages = JSON.parse(text) as Record<string, { message: string }>;
    return Object.fromEntries(Object.entries(messages).map(([id, { message }]) => [id, message]));
  } catch (error) {
    report({
      file,
      code: 'invalid-json',
      message: `The labels cannot be read: ${messageOf(error)}.`,
      fix: 'Write {"label.id": {"message": "Text"}}, as `docusaurus write-translations` does.',
    });
    return {};
  }
}

/** Docusaurus's translations for a language, under those in the site's `i18n/<language>/code.json`. */
export async function readLabels(
  { language, tag }: { language: string; tag: string },
  siteDir: string,
  report: Report,
): Promise<Labels> {
  const common = await readStock('theme-common', tag);
  const search = await readStock('theme-search-algolia', tag);
  const standIns = common.flatMap(([id, message]) =>
    STAND_INS[id] ? [[STAND_INS[id], message]] : [],
  );
  return {
    ...Object.fromEntries(standIns),
    ...Object.fromEntries(common.filter(([id]) => !RE_UNUSED.test(id))),
    ...Object.fromEntries(search.filter(([id]) => RE_SEARCH.test(id))),
    ...readSiteLabels(siteDir, language, report),
  };
}
