import fs from 'node:fs';
import path from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import semver from 'semver';
import type { Problem } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import { parseLocatedJson } from '../../project/config/located-json.js';
import { Origins } from '../../project/config/origins.js';
import { decodeText } from '../../project/files/decode.js';
import { isObject, type JsonObject } from '../../shared/json.js';
import { ownPackage, PACKAGE_NAME } from '../own-package.js';
import { newFile, type Plan } from './change.js';
import { chooseOutDir } from './out-dir.js';

const FILE = 'package.json';
const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies'];
const PEERS = ['@docusaurus/core', '@docusaurus/faster', '@mdx-js/react', 'react', 'react-dom'];

/**
 * Pins for `resolutions`. Later versions of these packages need Node 22. On Node 20, npm picks an
 * earlier version by itself, but Yarn 1 picks the latest and then refuses to install it.
 */
const NODE_20_VERSIONS = { 'image-size': '~2.1.0' };

type Entry = [section: string, name: string, value: string];

export interface PackagePlan extends Plan {
  /** The names of the scripts that start and build the site. */
  scripts: { start: string; build: string };
  /** The folder that the site is built into. */
  outDir: string;
}

function valueIn(manifest: JsonObject, section: string, name: string): string | undefined {
  const values = manifest[section];
  return isObject(values) && typeof values[name] === 'string' ? values[name] : undefined;
}

/**
 * The name for the script that runs `docusaurus <command>`. If the project already uses `start` for
 * something else, for example, the new script is called `docusaurus:start`.
 */
function scriptName(manifest: JsonObject, command: string): string {
  const own = valueIn(manifest, 'scripts', command);
  return own === undefined || own.includes(`docusaurus ${command}`)
    ? command
    : `docusaurus:${command}`;
}

function planDependencies(
  manifest: JsonObject,
  spec: string | undefined,
  notes: string[],
): Entry[] {
  const wanted = PEERS.map(
    (name) =>
      [name, String(ownPackage.devDependencies[name] ?? ownPackage.dependencies[name])] as const,
  );
  const preset = [PACKAGE_NAME, spec ?? `^${ownPackage.version}`] as const;
  const versionOf = (name: string): string | undefined =>
    SECTIONS.map((section) => valueIn(manifest, section, name)).find(Boolean);
  return [...wanted, preset]
    .toSorted(([a], [b]) => a.localeCompare(b, 'en'))
    .flatMap(([name, range]): Entry[] => {
      const own = versionOf(name);
      // `react` and `react-dom` must have the same version, so a missing one copies the other's.
      const twin = name.startsWith('react')
        ? (versionOf('react') ?? versionOf('react-dom'))
        : undefined;
      if (own === undefined) return [['dependencies', name, twin ?? range]];
      const needed = ownPackage.peerDependencies[name] ?? range;
      const differs =
        name === PACKAGE_NAME
          ? spec !== undefined && own !== spec
          : semver.validRange(own) !== null && !semver.intersects(own, needed);
      if (differs) notes.push(`${FILE} keeps "${name}": "${own}". Change it to "${needed}".`);
      return [];
    });
}

function readManifest(text: string): JsonObject {
  const origins = new Origins();
  const manifest = parseLocatedJson(text, FILE, origins);
  const refuse = (at: string[], name: string): never => {
    const problem: Problem = {
      code: 'invalid-json',
      message: `${name} is not an object.`,
      fix: 'Write it as {}.',
    };
    throw new SpearmintError({ ...origins.locate(manifest, at, FILE), ...problem });
  };
  if (!isObject(manifest)) return refuse([], 'The content');
  for (const key of ['scripts', 'dependencies', 'resolutions']) {
    if (key in manifest && !isObject(manifest[key])) refuse([key], `"${key}"`);
  }
  return manifest;
}

/** Adds the entries that are missing, and keeps the rest of the file as it was written. */
export function planPackageJson(dir: string, spec: string | undefined): PackagePlan {
  const target = path.join(dir, FILE);
  const bytes = fs.existsSync(target) ? fs.readFileSync(target) : undefined;
  const text = bytes ? decodeText(bytes) : '{\n  "private": true\n}\n';
  const manifest = readManifest(text);
  const notes: string[] = [];

  const scripts = { start: scriptName(manifest, 'start'), build: scriptName(manifest, 'build') };
  const outDir = chooseOutDir(dir, valueIn(manifest, 'scripts', scripts.build));
  const isUsual = outDir === 'build';
  const entries = (
    [
      ['scripts', scripts.start, 'docusaurus start'],
      ['scripts', scripts.build, `docusaurus build${isUsual ? '' : ` --out-dir ${outDir}`}`],
      [
        'scripts',
        scriptName(manifest, 'serve'),
        `docusaurus serve${isUsual ? '' : ` --dir ${outDir}`}`,
      ],
      ...planDependencies(manifest, spec, notes),
      ...Object.entries(NODE_20_VERSIONS).map((pin) => ['resolutions', ...pin]),
    ] as Entry[]
  ).filter(([section, name]) => valueIn(manifest, section, name) === undefined);
  if (entries.length === 0) return { changes: [], notes, scripts, outDir };

  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
  const edited = entries.reduce(
    (json, [section, name, value]) =>
      applyEdits(json, modify(json, [section, name], value, { formattingOptions })),
    text,
  );
  if (!bytes) return { changes: [newFile(FILE, edited)], notes, scripts, outDir };
  const content = bytes.includes('\r\n') ? edited.replaceAll('\n', '\r\n') : edited;
  const added = entries.map(([section, name, value]) => `${section}: "${name}": "${value}"`);
  return { changes: [{ file: FILE, isNew: false, content, added }], notes, scripts, outDir };
}
