import { countOf, formatLocation } from '../../diagnostics/format.js';
import { type Colors, printable } from '../terminal.js';
import type { SitemapComparison } from './compare-sitemap.js';
import type { CheckResult } from './result.js';

function indented(text: string): string {
  return printable(text).replace(/^/gm, '    ');
}

function formatProblems({ diagnostics }: CheckResult, colors: Colors): string[] {
  // Errors are printed last, so that they stay on screen when the warnings scroll away.
  return (['warning', 'error'] as const).flatMap((severity) => {
    const found = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
    const paint = severity === 'error' ? colors.red : colors.yellow;
    return [...new Set(found.map(({ code }) => code))].sort().map((code) => {
      const entries = found
        .filter((diagnostic) => diagnostic.code === code)
        .map((one) => [
          `  ${colors.cyan(printable(formatLocation(one)))}: ${indented(one.message).trimStart()}`,
          colors.dim(indented(`Fix: ${one.fix}`)),
        ]);
      const heading = `${paint(severity)} ${colors.bold(code)} (${entries.length})`;
      return [heading, ...entries.flat()].join('\n');
    });
  });
}

function formatSitemap({ total, baseUrl, lost }: SitemapComparison, colors: Colors): string {
  const verdict =
    lost.length > 0
      ? colors.red(`${lost.length} of ${countOf(total, 'URL')} would be lost`)
      : `no URL of ${total} would be lost`;
  const entries = lost.flatMap(({ url, reason, fix }) => [
    `  ${colors.cyan(printable(url))}: ${printable(reason)}`,
    colors.dim(indented(`Fix: ${fix}`)),
  ]);
  const base = baseUrl === '/' ? '' : `, with the baseUrl ${printable(baseUrl)}`;
  return [`${colors.bold('Old sitemap')}: ${verdict}${base}.`, ...entries].join('\n');
}

function formatMigration({ noEffect }: CheckResult, colors: Colors): string {
  const heading = colors.bold('Migration summary');
  if (noEffect.length === 0)
    return `${heading}: everything that the project uses has an effect here.`;
  const entries = noEffect.map(({ message, count, first }) =>
    printable(`  - ${message} (${first}${count > 1 ? ` and ${count - 1} more` : ''})`),
  );
  return [`${heading}: what the project uses that has no effect here`, ...entries].join('\n');
}

function formatVerdict(
  { ok, strict, pages, errors, warnings, sitemap }: CheckResult,
  colors: Colors,
): string {
  const counts = [countOf(errors, 'error'), countOf(warnings, 'warning')];
  if (sitemap) counts.push(countOf(sitemap.lost.length, 'lost URL'));
  const scope =
    pages > 0 ? `Checked ${countOf(pages, 'page')}` : 'Stopped before checking any page';
  const note = strict && warnings > 0 ? ' Warnings fail a strict check.' : '';
  return (ok ? colors.green : colors.red)(`${scope}: ${counts.join(', ')}.${note}`);
}

export function formatResult(result: CheckResult, colors: Colors): string {
  const sections = [
    ...formatProblems(result, colors),
    result.sitemap && formatSitemap(result.sitemap, colors),
    result.pages > 0 && formatMigration(result, colors),
    formatVerdict(result, colors),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
