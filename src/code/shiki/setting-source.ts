import fs from 'node:fs';
import path from 'node:path';
import { parse, type ParseError } from 'jsonc-parser';
import type { Problem, Report } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import type { ResolvedOptions } from '../../options/options.js';
import type { JsonPath, Project } from '../../project/project.js';

export interface CodeSetup {
  options: ResolvedOptions;
  /** Undefined in code mode. */
  project?: Project;
  report: Report;
}

/**
 * Where a theme or grammar was named: in the preset's options or in docs.json. The source decides
 * where files are looked up, and whether a problem fails the build or is only a warning.
 */
export interface SettingSource {
  /** The object in a JSON file. Undefined when there is no such file, or no object in it. */
  readJson(file: string): Record<string, unknown> | undefined;
  fail(problem: Problem): void;
}

function parseObject(text: string | undefined): Record<string, unknown> | undefined {
  const errors: ParseError[] = [];
  const json = text?.replace(/^\uFEFF/, '') ?? '';
  const value: unknown = parse(json, errors, { allowTrailingComma: true });
  const isObject = typeof value === 'object' && value !== null && errors.length === 0;
  return isObject ? (value as Record<string, unknown>) : undefined;
}

export function optionSource(
  options: ResolvedOptions,
  kind: 'themes' | 'languages',
): SettingSource {
  const { siteDir, root, paths } = options;
  // docusaurus-preset-shiki-twoslash resolved a relative path from Shiki's own folder.
  const folders = [paths?.[kind] ?? '.', '.', root, path.join('node_modules', 'shiki', kind)];
  return {
    readJson(name) {
      const file = folders
        .flatMap((folder) =>
          [name, `${name}.json`].map((one) => path.resolve(siteDir, folder, one)),
        )
        .find((one) => fs.statSync(one, { throwIfNoEntry: false })?.isFile());
      return parseObject(file && fs.readFileSync(file, 'utf8'));
    },
    fail(problem) {
      throw new SpearmintError({ ...problem, file: options.configFile });
    },
  };
}

export function configSource(project: Project, at: JsonPath, report: Report): SettingSource {
  return {
    readJson: (file) => parseObject(project.readText(path.posix.join('.', file))),
    fail: (problem) => report({ ...problem, ...project.locate(at) }),
  };
}

/** Shiki takes a value, a module that exports it, a promise of either, or a function giving one. */
export async function unwrapInput(input: unknown): Promise<unknown> {
  const value: unknown = await (typeof input === 'function' ? input() : input);
  return (value as { default?: unknown } | undefined)?.default ?? value;
}
