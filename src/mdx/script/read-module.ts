import type { Program } from 'estree';
import { valueToEstree } from 'estree-util-value-to-estree';
import type { Root } from 'mdast';
import { messageOf } from '../../diagnostics/error.js';
import { splitFrontMatter } from '../../project/pages/front-matter.js';
import { MARKDOWN_FILE } from '../../project/pages/page-id.js';
import { substituteVariables } from '../../project/pages/variables.js';
import type { CompileContext } from '../compile-context.js';
import { parseMarkdown } from '../parse/parse-markdown.js';
import { parseScript, stripTypes } from './parse-script.js';

export interface ReadModule {
  isMarkdown: boolean;
  /** The content, less its imports and exports. Empty for a script. */
  tree: Root;
  /** The JavaScript. Undefined if it could not be parsed, which has been reported. */
  body: Program['body'] | undefined;
  size: number;
}

async function parseCode(
  file: string,
  text: string,
  { report }: CompileContext,
): Promise<ReadModule['body']> {
  try {
    if (file.endsWith('.json')) {
      return [{ type: 'ExportDefaultDeclaration', declaration: valueToEstree(JSON.parse(text)) }];
    }
    return parseScript(/\.tsx?$/.test(file) ? await stripTypes(text, file) : text).body;
  } catch (error) {
    const message = `This file cannot be parsed, so what it exports is left out: ${messageOf(error)}`;
    const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
    report({ code: 'invalid-script', message, fix: 'Correct the syntax.' }, { file, line });
    return undefined;
  }
}

/** Parses a page from `pageBody` or, if that is undefined, an imported file. */
export async function readModule(
  file: string,
  pageBody: string | undefined,
  context: CompileContext,
): Promise<ReadModule> {
  const { config, site, report } = context;
  const text = pageBody ?? substituteVariables(site.readText(file) ?? '', config.variables);
  const size = text.length;
  if (pageBody === undefined && !MARKDOWN_FILE.test(file)) {
    const body = await parseCode(file, text, context);
    return { isMarkdown: false, tree: { type: 'root', children: [] }, body, size };
  }
  const tree = parseMarkdown(pageBody ?? splitFrontMatter(text).body, file, (one) =>
    report(one, one),
  );
  const body = tree.children.flatMap((node) =>
    node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : [],
  );
  tree.children = tree.children.filter((node) => node.type !== 'mdxjsEsm');
  return { isMarkdown: true, tree, body, size };
}
