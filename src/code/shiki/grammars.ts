import path from 'node:path';
import type { LanguageRegistration } from 'shiki/core';
import { bundledLanguages } from 'shiki/langs';
import type { LegacyGrammar } from '../../options/code-options.js';
import {
  type CodeSetup,
  configSource,
  optionSource,
  type SettingSource,
  unwrapInput,
} from './setting-source.js';

type RawGrammar = Partial<LanguageRegistration & LegacyGrammar>;

function register(
  raw: RawGrammar | undefined,
  source: SettingSource,
  file?: string,
): LanguageRegistration[] {
  const { id, path: legacyFile, grammar: inline, ...own } = raw ?? {};
  const grammar: RawGrammar = { ...(legacyFile ? source.readJson(legacyFile) : inline), ...own };
  const fileName = file && path.basename(file).split('.')[0];
  const name = id ?? grammar.name ?? fileName;
  if (name && typeof grammar.scopeName === 'string' && Array.isArray(grammar.patterns)) {
    // Fences name a language in lower case, and a TextMate `name` is often a title.
    const aliases = [...(grammar.aliases ?? []), ...(fileName ? [fileName] : [])];
    const names = { name: name.toLowerCase(), displayName: grammar.displayName ?? name };
    return [{ ...grammar, ...names, aliases } as LanguageRegistration];
  }
  source.fail({
    code: 'invalid-grammar',
    message: `The grammar "${file ?? legacyFile ?? name ?? ''}" is missing, or is not a TextMate grammar.`,
    fix: 'Give a JSON file or an object that has "name", "scopeName" and "patterns".',
  });
  return [];
}

async function load(input: unknown, source: SettingSource): Promise<LanguageRegistration[]> {
  if (typeof input === 'string') {
    if (Object.hasOwn(bundledLanguages, input)) return [];
    return register(source.readJson(input), source, input);
  }
  const grammars = [await unwrapInput(input)].flat() as RawGrammar[];
  return grammars.flatMap((grammar) => register(grammar, source));
}

/** The grammars of docs.json, then those of the options. */
export async function loadCustomGrammars({
  options,
  project,
  report,
}: CodeSetup): Promise<LanguageRegistration[]> {
  const blocks = project?.config.styling?.codeblocks;
  const files = typeof blocks === 'object' ? (blocks.languages?.custom ?? []) : [];
  const at = ['styling', 'codeblocks', 'languages', 'custom'];
  const loads = [
    ...files.map((file, index) =>
      project ? load(file, configSource(project, [...at, index], report)) : [],
    ),
    ...(options.langs ?? []).map((input) => load(input, optionSource(options, 'languages'))),
  ];
  return (await Promise.all(loads)).flat();
}
