import type { Report, SourceLocation } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import { isObject } from '../../shared/json.js';
import type { ProjectFolder } from '../files/project-folder.js';
import type { JsonPath } from '../project.js';
import { findConfigFile } from './find-config-file.js';
import { convertMintJson } from './mint-json.js';
import { readWithRefs } from './resolve-refs.js';
import { type DocsConfig, docsConfigSchema } from './schema.js';
import { validateTolerantly } from './validate.js';

export interface LoadedConfig {
  configFile: string;
  config: DocsConfig;
  /** The configuration file, and the files that it pulls in with `$ref`. */
  files: string[];
  locate(path: JsonPath): SourceLocation;
}

export function loadConfig(folder: ProjectFolder, report: Report): LoadedConfig {
  const configFile = findConfigFile(folder.root) ?? 'docs.json';
  const { value, files, origins } = readWithRefs(configFile, folder.readText, report);
  if (!isObject(value)) {
    throw new SpearmintError({
      file: configFile,
      code: 'invalid-json',
      message: `${configFile} ${value === undefined ? `cannot be read in ${folder.root}` : 'does not hold an object'}.`,
      fix: 'Start from {"name": "Docs", "navigation": {"pages": ["index"]}}.',
    });
  }
  // A mint.json that was renamed to docs.json but not converted still has an array as `navigation`.
  const isLegacy = configFile === 'mint.json' || Array.isArray(value.navigation);
  const document =
    isLegacy && !isObject(value.navigation) ? convertMintJson(value, origins) : value;
  const locate = (at: JsonPath): SourceLocation => origins.locate(document, at, configFile);
  const config = validateTolerantly(
    docsConfigSchema,
    document,
    (problem, at) => report({ ...locate(at), ...problem }),
    origins,
  );
  return { configFile, config, files, locate };
}
