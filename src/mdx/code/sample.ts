import type { Code } from 'mdast';
import type { FenceMeta } from '../../code/fence/meta.js';
import { formatDiagnostic } from '../../diagnostics/format.js';
import { type Annotation, type Includes, isTwoslashLanguage } from '../../twoslash/index.js';
import { type ContentContext, locate } from '../context.js';

/** The code that a fence shows, after Twoslash has run if the fence asks for it. */
export interface ShownCode {
  code: string;
  language: string;
  annotations: Annotation[];
  /** For each line of `code`, the 0-based line of the fence. */
  sourceLines?: number[];
  playgroundUrl?: string;
  /** Diagnostics to show in the block itself. Set only under the dev server. */
  failures?: string[];
}

function withBaseUrl(annotation: Annotation, baseUrl: string): Annotation {
  const isInSite = annotation.type === 'link' && /^\/(?!\/)/.test(annotation.href);
  return isInSite ? { ...annotation, href: baseUrl + annotation.href.slice(1) } : annotation;
}

export async function runSample(
  fence: Code,
  meta: FenceMeta,
  includes: Includes,
  context: ContentContext,
): Promise<ShownCode> {
  const { twoslash } = context.code;
  const { language } = meta;
  const code = fence.value;
  if (meta.tsconfig && !meta.twoslash) {
    context.dependOnOutsideFiles([]);
    return { code, language, annotations: await twoslash.describeTsconfig(code) };
  }
  if (!meta.twoslash) return { code, language, annotations: [] };
  if (!isTwoslashLanguage(language)) {
    const message = `Twoslash does not run on ${language ? `"${language}" code` : 'code with no language'}.`;
    const fix = 'Remove "twoslash", or open the block with ts, tsx, js, jsx or json.';
    context.report({ code: 'no-effect', message, fix }, fence);
    return { code, language, annotations: [] };
  }
  const { file, line = 1, column } = locate(fence, context.file);
  const result = await twoslash.run({ code, lang: language, file, line, column, includes });
  context.dependOnOutsideFiles(result.dependencies);
  for (const { file, line, column, ...problem } of result.diagnostics) {
    context.report(problem, { file, line, column });
  }
  const showsFailures = context.isDev && result.diagnostics.length > 0;
  return {
    code: result.code,
    language: result.lang,
    annotations: result.annotations.map((annotation) => withBaseUrl(annotation, context.baseUrl)),
    sourceLines: result.sourceLines,
    playgroundUrl: context.options.addTryButton ? result.playgroundUrl() : undefined,
    failures: showsFailures ? result.diagnostics.map(formatDiagnostic) : undefined,
  };
}
