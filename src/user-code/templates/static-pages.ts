import { z } from 'zod';
import type { Problem, Report } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/error.js';
import type { CompileContext, SiteQueries } from '../../mdx/compile-context.js';
import { locate } from '../../mdx/context.js';
import { readFolderDefaults } from '../../project/pages/folder-defaults.js';
import { validateFrontMatter } from '../../project/pages/front-matter.js';
import { pathOfId, titleOfId, toPageId } from '../../project/pages/page-id.js';
import type { Page, Project } from '../../project/project.js';
import type { Environment } from '../../site/site.js';
import { findComponentFiles } from '../component-files.js';

const record = z.record(z.string(), z.json());
const entrySchema = z.strictObject({
  slug: z.string().optional(),
  path: z.string().optional(),
  params: z.record(z.string(), z.union([z.string(), z.number()]).transform(String)).default({}),
  frontmatter: record.default({}),
  props: record.default({}),
  body: z.string().default(''),
});

type Entry = z.infer<typeof entrySchema>;

const PARAMETER = /\[(\.\.\.)?(\w+)\]/g;
/**
 * Matches a page id that would lead out of the build folder, or that is not valid in a route or in
 * a Windows file name.
 */
const UNSAFE_ID = /(^|\/)\.|[#?%<>:"|*\p{Cc}]|^$/u;
const SHAPE = "Return a list such as [{ slug: 'status/eu', frontmatter: { title: 'Europe' } }].";

function slugOf({ slug, path, params }: Entry, template: string): string | undefined {
  const parameters = [...template.matchAll(PARAMETER)];
  const written = slug ?? path ?? (parameters.length === 0 ? params.slug : undefined);
  if (written !== undefined) return written;
  if (parameters.length === 0) {
    const values = Object.values(params);
    return values.length > 0 ? [template, ...values].join('/') : undefined;
  }
  const isComplete = parameters.every(([, isRest, name = '']) => isRest || params[name]);
  return isComplete
    ? template.replace(PARAMETER, (_all, _rest, name: string) => params[name] ?? '')
    : undefined;
}

export interface TemplateSetup {
  project: Project;
  environment: Environment;
  /** Makes what resolves a template's imports. Few projects need it, and it indexes every file. */
  createQueries(): SiteQueries;
  report: Report;
}

async function callTemplate(
  file: string,
  { project, environment, createQueries, report }: TemplateSetup,
): Promise<{ result: unknown } | undefined> {
  const { options, baseUrl, isDev, url } = environment;
  const site = createQueries();
  // The code block renderer does not exist yet at this stage, and linking does not need it.
  const context: Omit<CompileContext, 'code'> = {
    ...{ mode: 'site', options, baseUrl, isDev, isCheck: false, siteUrl: url, file, site },
    ...{ config: project.config, rules: project.rules, readText: site.readText },
    page: { id: file, path: '/', file, frontMatter: {}, title: '', body: '' },
    report: (problem, at) => report({ ...problem, ...locate(at, file) }),
    dependOnOutsideFiles() {},
  };
  const pages = [...project.pages.values()]
    .filter(({ frontMatter, isGenerated }) => !frontMatter.draft && !isGenerated)
    .map(({ id, title, file, frontMatter }) => ({
      slug: id,
      title,
      file,
      frontmatter: frontMatter,
    }));
  const { runStaticPaths } = await import('./run-static-paths.js');
  const data = structuredClone({ pages, files: project.files });
  return runStaticPaths(context as CompileContext, { ...data, readText: project.readText });
}

function toPage(
  value: unknown,
  template: string,
  file: string,
  warn: (problem: Problem) => void,
): Page | undefined {
  const refuse = (reason: string): undefined => {
    const message = `getStaticPaths gave ${JSON.stringify(value)?.slice(0, 120)}, ${reason}, so that page is left out.`;
    warn({ code: 'invalid-template', message, fix: SHAPE });
  };
  const { data: entry, error } = entrySchema.safeParse(value);
  if (!entry) {
    const [{ path = [], message = '' } = {}] = error.issues;
    return refuse(`which is not valid (${[...path.map(String), message].join(': ')})`);
  }
  const slug = slugOf(entry, template);
  if (slug === undefined) return refuse('which lacks a slug or a parameter');
  const id = toPageId(slug) || 'index';
  if (UNSAFE_ID.test(id)) return refuse(`and "${slug}" cannot be a page's address`);
  const { params, props, body } = entry;
  const written = {
    ...(typeof props.title === 'string' && { title: props.title }),
    ...entry.frontmatter,
  };
  const frontMatter = { template, ...validateFrontMatter(written, warn) };
  const title = frontMatter.title || titleOfId(id);
  const page = { id, path: pathOfId(id), file, frontMatter, title, body };
  return { ...page, isGenerated: true, templateInput: { params, props } };
}

/** The project's pages and those that the templates' `getStaticPaths` describe, by id. */
export async function addStaticPages(setup: TemplateSetup): Promise<ReadonlyMap<string, Page>> {
  const { project, report } = setup;
  const pages = new Map(project.pages);
  for (const [template, file] of findComponentFiles(project).templates) {
    const source = project.readText(file) ?? '';
    const index = source.search(/\bgetStaticPaths\b/);
    if (index < 0) continue;
    const line = source.slice(0, index).split('\n').length;
    const warn = (problem: Problem): void => report({ ...problem, file, line });
    let entries: unknown[];
    try {
      const called = await callTemplate(file, setup);
      if (!called) continue;
      if (!Array.isArray(called.result)) throw new Error('it did not return a list');
      entries = JSON.parse(JSON.stringify(called.result)) as unknown[];
    } catch (error) {
      const message = `getStaticPaths failed, so its pages are missing: ${messageOf(error)}`;
      const fix = `${SHAPE} getStaticPaths runs in Node. To read a file, import it or call readText from the function's argument.`;
      warn({ code: 'invalid-template', message, fix });
      continue;
    }
    // Problems in the folder defaults were already reported when the project's pages were read.
    const defaultsOf = readFolderDefaults(project.files, project.readText, () => {});
    const byPath = new Map(Array.from(pages.values(), (page) => [page.path, page]));
    for (const page of entries.flatMap((entry) => toPage(entry, template, file, warn) ?? [])) {
      const other = byPath.get(page.path) ?? pages.get(page.id);
      if (other) {
        const message = `The generated page ${page.path} is left out, since ${other.file} gives that address already.`;
        warn({ code: 'page-address', message, fix: 'Give each page a slug of its own.' });
        continue;
      }
      page.frontMatter = { ...defaultsOf(`${page.id}.mdx`), ...page.frontMatter };
      byPath.set(page.path, page);
      pages.set(page.id, page);
    }
  }
  return pages;
}
