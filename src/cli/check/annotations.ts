import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../../project/files/project-folder.js';
import type { CheckResult, Findings } from './result.js';

function annotation(level: string, properties: object, text: string): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) => `${name}=${String(value).replace(/[%:,\p{Cc}]/gu, encodeURIComponent)}`,
    );
  return `::${level} ${list.join(',')}::${text.replace(/[%\p{Cc}]/gu, encodeURIComponent)}\n`;
}

/**
 * Formats the problems as GitHub Actions annotations. GitHub expects file paths relative to
 * `workspace`, the root of the repository.
 */
export function formatAnnotations(
  { diagnostics, strict, sitemap }: CheckResult,
  { root, siteDir }: Findings,
  workspace: string,
): string {
  const ofFiles = diagnostics.map(({ severity, code, file, line, column, message, fix }) => {
    const folder = fs.existsSync(path.join(root, file)) ? root : siteDir;
    const place = { file: relativePath(workspace, path.join(folder, file)), line, col: column };
    return annotation(strict ? 'error' : severity, { ...place, title: code }, `${message}\n${fix}`);
  });
  const ofUrls = (sitemap?.lost ?? []).map(({ url, reason, fix }) =>
    annotation('error', { title: 'lost-url' }, `${url}: ${reason}\n${fix}`),
  );
  return [...ofFiles, ...ofUrls].join('');
}
