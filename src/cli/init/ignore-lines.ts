import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { decodeText } from '../../project/files/decode.js';
import { type Change, newFile } from './change.js';

const HEADING = '# Docusaurus';

/** Plans to append to an ignore file, such as `.gitignore`, the patterns that it lacks. */
export function addIgnoreLines(dir: string, file: string, patterns: string[]): Change[] {
  const target = path.join(dir, file);
  const bytes = fs.existsSync(target) ? fs.readFileSync(target) : undefined;
  const text = bytes ? decodeText(bytes) : '';
  const matcher = ignore().add(text);
  const added = patterns.filter((pattern) => !matcher.ignores(pattern.replace(/^\//, '')));
  if (added.length === 0) return [];
  const block = [HEADING, ...added, ''].join('\n');
  if (!bytes) return [newFile(file, block)];

  const gap = text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  const ending = (gap + block).replaceAll('\n', bytes.includes('\r\n') ? '\r\n' : '\n');
  // Windows PowerShell saves files as UTF-16, which git cannot read, so such a file (recognized by
  // its zero bytes) is converted to UTF-8. Any other file keeps its bytes.
  const start = bytes.includes(0) ? Buffer.from(text) : bytes;
  return [{ file, isNew: false, content: Buffer.concat([start, Buffer.from(ending)]), added }];
}
