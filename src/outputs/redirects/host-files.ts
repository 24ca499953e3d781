import fs from 'node:fs';
import type { Report } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/error.js';
import { readBuiltFile } from '../../site/built-files.js';
import type { Site } from '../../site/site.js';
import { findOwnFile } from '../own-files.js';
import type { HostFile, HostRules } from './hosts/host-rules.js';
import { renderNginxRules } from './hosts/nginx.js';
import { renderRedirectsFile } from './hosts/redirects-file.js';
import { renderVercelConfig } from './hosts/vercel.js';

function readOwnVercelConfig(
  outDir: string,
  report: Report,
): { redirects?: unknown[] } | undefined {
  try {
    return JSON.parse(readBuiltFile(outDir, 'vercel.json') ?? '{}') as { redirects?: unknown[] };
  } catch (error) {
    report({
      file: 'static/vercel.json',
      code: 'invalid-json',
      message: `No redirect is added to vercel.json, which is not JSON: ${messageOf(error)}.`,
      fix: 'Correct the file.',
    });
    return undefined;
  }
}

/**
 * The content of each host's rule file, by file name. Rules from the project's own file, or from
 * one already in `outDir`, are merged in.
 */
export function renderHostFiles(
  site: Site,
  rules: HostRules,
  report: Report,
  outDir?: string,
): Map<string, string> {
  const ownFile = findOwnFile(site, '_redirects');
  const copies = [
    ownFile && fs.readFileSync(ownFile, 'utf8'),
    outDir && readBuiltFile(outDir, '_redirects'),
  ];
  const own = [...new Set(copies.filter(Boolean))].join('\n');
  const hasRules = rules.literals.length + rules.patterns.length > 0;
  const ownVercel = hasRules && (outDir ? readOwnVercelConfig(outDir, report) : {});

  const files: Record<string, HostFile | false | undefined> = {
    _redirects: (hasRules || own !== '') && renderRedirectsFile(rules, own),
    'vercel.json': ownVercel && renderVercelConfig(rules, ownVercel),
    // This file is written even with no rules: nginx does not start if an included file is missing.
    'redirects.nginx.conf': renderNginxRules(rules),
  };
  const contents = new Map<string, string>();
  for (const [name, file] of Object.entries(files)) {
    if (!file) continue;
    contents.set(name, file.content);
    for (const problem of file.problems)
      report({ ...problem, ...site.project.locate(['redirects']) });
  }
  return contents;
}
