import type { Code, Parent, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { API_COMPONENT_NAMES } from '../mdx/api-tags.js';
import type { PageContext, Transform } from '../mdx/context.js';
import { createElement, getString, isElement, type JsxElement } from '../mdx/jsx.js';
import type { Endpoint } from '../project/page-api.js';
import { own } from '../shared/json.js';
import { kebabCase } from './anchors.js';
import { tagKey } from './pages/tags.js';
import { endpointNodes, type PageState } from './render/endpoint-nodes.js';
import { exampleGroup, requestFences, responseFences } from './render/examples.js';
import { readHandWritten } from './render/hand-written.js';
import { PageModule } from './render/page-module.js';
import { findLanguage } from './samples/languages.js';
import { exampleSettings, readSettings } from './settings.js';

function findElements(tree: Root, ...names: string[]): JsxElement[] {
  const found: JsxElement[] = [];
  visit(tree, (node) => {
    if (isElement(node, ...names)) found.push(node);
  });
  return found;
}

function ownParamIds(tree: Root): string[] {
  return findElements(tree, 'ParamField', 'ResponseField', 'Param').flatMap((field) => {
    const name = ['path', 'query', 'body', 'header', 'name']
      .map((key) => getString(field, key))
      .find(Boolean);
    return name ? `param-${kebabCase(name)}` : [];
  });
}

/** The generated request and response examples, except where the page has written its own. */
function pageExamples(
  tree: Root,
  endpoint: Endpoint,
  { config, rules, siteUrl }: PageContext,
): RootContent[] {
  const settings = exampleSettings(config, rules);
  const [written] = findElements(tree, 'RequestExample');
  if (written && rules.requestExampleReplaces === 'same-language') {
    const fences: Code[] = [];
    let holder: Parent = written;
    visit(written, 'code', (fence, _, parent) => {
      fences.push(fence);
      holder = parent ?? holder;
    });
    const languages = fences.map(({ lang }) => findLanguage(lang ?? ''));
    holder.children.push(...requestFences(endpoint, settings, siteUrl, languages));
  }
  const hasOwnResponse = findElements(tree, 'ResponseExample').length > 0;
  return [
    ...(written ? [] : exampleGroup('RequestExample', requestFences(endpoint, settings, siteUrl))),
    ...(hasOwnResponse ? [] : exampleGroup('ResponseExample', responseFences(endpoint.operation))),
  ];
}

async function addEndpoint(tree: Root, given: Endpoint, state: PageState): Promise<void> {
  const { page, config, rules } = state.context;
  const { isHandWritten } = page.api ?? {};
  const endpoint = isHandWritten
    ? await readHandWritten(tree, given.operation, readSettings(config, rules))
    : given;
  const { bar, description, reference } = endpointNodes(endpoint, '', state);
  const hasSamples = !endpoint.viewer && (isHandWritten || endpoint.spec !== undefined);
  const head = [
    ...bar,
    ...description,
    ...(hasSamples ? pageExamples(tree, endpoint, state.context) : []),
  ];
  const start = tree.children.findIndex(({ type }) => type !== 'mdxjsEsm');
  const first = tree.children[start];
  // An H1 at the top of the page serves as its title, so the endpoint goes below it.
  const top = first?.type === 'heading' && first.depth === 1 ? start + 1 : 0;
  const isBodyAbove = rules.apiPageBody === 'above' || page.frontMatter.api !== undefined;
  tree.children.splice(top, 0, ...head, ...(isBodyAbove ? [] : reference));
  if (isBodyAbove) tree.children.push(...reference);
}

function replacementOf(tag: JsxElement, count: number, state: PageState): RootContent[] {
  const { page, config, rules, siteUrl, report } = state.context;
  const endpoint = own(page.api?.tags, tagKey(tag));
  const [method, path] = [getString(tag, 'method'), getString(tag, 'path')];
  if (!endpoint) {
    if (method === undefined || path === undefined) {
      const message = `<${tag.name}> needs a method and a path, written as plain strings.`;
      report(
        { code: 'missing-operation', message, fix: 'Add them: method="get" path="/users".' },
        tag,
      );
      return tag.children;
    }
    return [
      {
        type: 'paragraph',
        children: [{ type: 'inlineCode', value: `${method.toUpperCase()} ${path}` }],
      },
      ...tag.children,
    ];
  }
  const { bar, description, reference } = endpointNodes(endpoint, `operation-${count}-`, state);
  const examples = endpoint.viewer
    ? []
    : [
        ...exampleGroup(
          'RequestExample',
          requestFences(endpoint, exampleSettings(config, rules), siteUrl),
        ),
        ...exampleGroup('ResponseExample', responseFences(endpoint.operation)),
      ];
  return [...bar, ...description, ...tag.children, ...reference, ...examples];
}

/** Inserts a page's endpoint, and replaces each `OpenApi*` tag with the operation that it names. */
export const transformApiPage: Transform<PageContext> = async (tree, context) => {
  const endpoint = context.page.api?.endpoint;
  const tags = findElements(tree, ...API_COMPONENT_NAMES);
  if (!endpoint && tags.length === 0) return;
  const state = { context, module: new PageModule(), paramIds: ownParamIds(tree) };
  if (endpoint) await addEndpoint(tree, endpoint, state);
  for (const [index, tag] of tags.entries()) {
    // Wrapping the operation in a `<section>` keeps its examples with it. At the top level of the
    // page, they would move to the right column.
    Object.assign(tag, createElement('section', {}, replacementOf(tag, index + 1, state)));
  }
  tree.children.push(...(await state.module.declarations(context.code)));
};
