import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { createCodeRenderer } from '../../../src/code/renderer.js';
import { transformCode } from '../../../src/mdx/code/transform.js';
import { locate } from '../../../src/mdx/context.js';
import { getAttribute, isElement } from '../../../src/mdx/jsx.js';
import { resolveOptions } from '../../../src/options/options.js';
import { DIALECT_RULES } from '../../../src/project/dialect.js';
import { emptyFolder, writeFiles } from '../../support/files.js';

export function fence(info, ...lines) {
  return ['````' + info, ...lines, '````', ''].join('\n');
}

export function textOf(html) {
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&#x([\dA-F]+);/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)));
}

/** The lines and the notes between them, as `{classes, html, text}`. */
function rowsOf(html) {
  const body = html.slice(html.indexOf('<code>') + 6, html.lastIndexOf('</code>'));
  return body.split(/(?=<span class="(?:line[ "]|twoslash-note))/).map((row) => ({
    classes: /class="([^"]*)"/.exec(row)[1].split(' '),
    html: row,
    text: textOf(row).replace(/\n$/, ''),
  }));
}

function readBlock(element) {
  const props = Object.fromEntries(
    element.attributes.map(({ name }) => [name, getAttribute(element, name)]),
  );
  const rows = rowsOf(props.html);
  const lines = rows.filter(({ classes }) => classes.includes('line'));
  return {
    ...props,
    children: element.children,
    rows,
    lines,
    code: lines.map(({ text }) => text).join('\n'),
    /** The 1-based lines that have a mark. */
    marked: (mark) =>
      lines.flatMap(({ classes }, index) => (classes.includes(`line-${mark}`) ? index + 1 : [])),
  };
}

/**
 * Gives a function that runs the code transform on MDX. With `config`, which stands for docs.json,
 * it does so in site mode.
 */
export async function createCompiler(
  name,
  { options: input, config, files = {}, folder, ...overrides } = {},
) {
  const siteDir = folder ?? emptyFolder(`code/${name}`);
  writeFiles(siteDir, files);
  const options = resolveOptions(input, siteDir);
  const settingProblems = [];
  const project = config && {
    config,
    locate: (at) => ({ file: `docs.json#${at.join('.')}` }),
    readText: (file) => files[file] && JSON.stringify(files[file]),
  };
  const code = await createCodeRenderer({
    options,
    project,
    report: (one) => settingProblems.push(one),
  });

  async function compile(source) {
    const tree = unified().use(remarkParse).use(remarkMdx).parse(source);
    const problems = [];
    await transformCode(tree, {
      mode: config ? 'site' : 'code',
      options,
      config: config ?? {},
      rules: DIALECT_RULES[options.dialect ?? 'mintlify'],
      baseUrl: '/',
      isDev: false,
      file: 'page.mdx',
      code,
      report: (problem, at) => problems.push({ ...problem, ...locate(at, 'page.mdx') }),
      readText: () => undefined,
      dependOnOutsideFiles() {},
      ...overrides,
    });
    const blocks = [];
    visit(tree, (node) => {
      if (isElement(node, 'SpearmintCode')) blocks.push(readBlock(node));
    });
    const table = tree.children.at(-1)?.data?.estree?.body[0]?.declarations?.[0].init.elements;
    return { ...blocks[0], blocks, problems, tree, popups: table?.map(({ value }) => value) ?? [] };
  }
  return Object.assign(compile, { code, settingProblems, siteDir });
}

/** The colour that the generated CSS gives the token that holds `text`. */
export function colorOf(html, text, css, mode) {
  const token = [...html.matchAll(/<span class="([^"]*)">([^<]*)/g)].find(
    (match) => match[2].trim() === text,
  );
  const className = token?.[1].split(' ').find((name) => new RegExp(`^${mode[0]}\\d`).test(name));
  return new RegExp(`\\.${className}\\{color:([^}]*)`).exec(css)?.[1];
}
