// Works out which of the build's data the theme reads. A property counts as read when the type
// checker finds, in code that a site can reach, an expression that takes its value.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'acorn';
import { walk } from 'estree-walker';
import postcss from 'postcss';
import ts from 'typescript';
import { repository } from '../../support/files.js';
import { indexIn, mdxComponentsOf, programOf } from './theme-program.js';

const { checker, files, nameOf, alternativesOf, generated, defaultTypeOf, propsOf, moduleOf } =
  programOf(repository);

function* nodesIn(node) {
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
  yield node;
  const children = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) yield* nodesIn(child);
}

/** The modules that a file loads at run time. */
function* importsOf(file) {
  for (const node of nodesIn(file)) {
    if (!ts.isStringLiteral(node)) continue;
    const { parent } = node;
    const isStatic = parent.moduleSpecifier === node && !(parent.importClause ?? parent).isTypeOnly;
    const isDynamic = parent.expression?.kind === ts.SyntaxKind.ImportKeyword;
    const module = (isStatic || isDynamic) && checker.getSymbolAtLocation(node);
    if (module) yield module;
  }
}

/** Docusaurus loads the components that have its names. Ours count once something imports them. */
function findReachableModules() {
  const ofTheBuild = files
    .filter((file) => nameOf(file).startsWith('src/'))
    .map(({ text }) => text)
    .join('\n');
  const isEntry = (file) => {
    if (!nameOf(file).startsWith('theme/') || file.isDeclarationFile) return false;
    if (!nameOf(file).includes('/Spearmint/')) return true;
    const name = /\/Spearmint\/(\w+)\/index/.exec(nameOf(file))?.[1];
    return new RegExp(`('@theme/Spearmint/|\\.element\\(\\s*')${name}'`).test(ofTheBuild);
  };
  const modules = new Set(files.filter(isEntry).flatMap((file) => moduleOf(file.fileName) ?? []));
  for (const { valueDeclaration: file } of modules) {
    if (files.includes(file)) for (const module of importsOf(file)) modules.add(module);
  }
  return modules;
}

const modules = findReachableModules();
const reachable = files.filter((file) => modules.has(moduleOf(file.fileName)));
const nodes = reachable.flatMap((file) => [...nodesIn(file)]);

const propertiesNamed = (name, types) =>
  types.flatMap(alternativesOf).flatMap((type) => type.getProperty(name) ?? []);
const declarationsOf = (properties) => properties.flatMap(({ declarations = [] }) => declarations);

/** Whether the name that a destructuring binds appears again in its file. */
function isUsed({ name }) {
  if (!ts.isIdentifier(name)) return true;
  const symbol = checker.getSymbolAtLocation(name);
  const symbolAt = (node) =>
    ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
  return [...nodesIn(name.getSourceFile())].some(
    (node) =>
      node !== name &&
      ts.isIdentifier(node) &&
      node.text === name.text &&
      symbolAt(node) === symbol,
  );
}

/** The properties whose value a node takes. */
function propertiesReadBy(node) {
  const typeOf = (one) => checker.getTypeAtLocation(one);
  if (ts.isPropertyAccessExpression(node)) {
    return propertiesNamed(node.name.text, [typeOf(node.expression)]);
  }
  if (ts.isElementAccessExpression(node)) {
    return alternativesOf(typeOf(node.argumentExpression))
      .filter((key) => key.isStringLiteral())
      .flatMap(({ value }) => propertiesNamed(value, [typeOf(node.expression)]));
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    const { text } = node.propertyName ?? node.name;
    return text && isUsed(node) ? propertiesNamed(text, [typeOf(node.parent)]) : [];
  }
  return [];
}

function findReadDeclarations() {
  const read = new Set(declarationsOf(nodes.flatMap(propertiesReadBy)));
  // A spread hands a property to an HTML element, or to a component that may have its own type.
  for (const node of nodes.filter(ts.isJsxSpreadAttribute)) {
    const props = checker.getContextualType(node.parent);
    const given = alternativesOf(checker.getTypeAtLocation(node.expression));
    for (const property of given.flatMap((type) => type.getProperties())) {
      const targets = declarationsOf(propertiesNamed(property.name, props ? [props] : []));
      if (targets.some((one) => read.has(one) || !files.includes(one.getSourceFile()))) {
        for (const declaration of declarationsOf([property])) read.add(declaration);
      }
    }
  }
  return read;
}

function findReadVariables() {
  const folder = path.join(repository, 'theme');
  const styles = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.css'))
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
  const text = [...styles, ...reachable.map((file) => file.text)].join('\n');
  return new Set(text.match(/(?<=var\(\s*)--[\w-]+/g));
}

const readDeclarations = findReadDeclarations();
const readVariables = findReadVariables();
const isIdleVariable = (name) => name.startsWith('--') && !readVariables.has(name);
const isRead = (properties) => declarationsOf(properties).some((one) => readDeclarations.has(one));

/** A JSON value that the theme takes as one of `types`, without the properties that it ignores. */
function readPartOf(value, types) {
  if (types.length === 0) return undefined;
  const alternatives = types.flatMap(alternativesOf);
  const isOpaque = alternatives.some(({ flags }) => flags & ts.TypeFlags.Unknown);
  if (typeof value !== 'object' || value === null || isOpaque) return value;
  if (Array.isArray(value)) {
    const items = alternatives.flatMap((type) => type.getNumberIndexType() ?? []);
    return value.map((item) => readPartOf(item, items));
  }
  const entries = alternatives.flatMap((type) => type.getStringIndexType() ?? []);
  return Object.entries(value).flatMap(([name, inner]) => {
    const properties = propertiesNamed(name, alternatives);
    const own = isRead(properties) ? properties.map((one) => checker.getTypeOfSymbol(one)) : [];
    const part = isIdleVariable(name) ? undefined : readPartOf(inner, [...own, ...entries]);
    return part === undefined ? [] : [[name, part]];
  });
}

/** The type that an expression has, after any `as` around it. */
function assertedType(node) {
  const { parent } = node;
  const isWrapped =
    ts.isAsExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    parent.operatorToken?.kind === ts.SyntaxKind.QuestionQuestionToken;
  return isWrapped ? assertedType(parent) : checker.getTypeAtLocation(node);
}

const pageDataCalls = nodes.filter(
  (node) => ts.isCallExpression(node) && node.expression.text === 'usePageData',
);
const customPropsTypes = nodes
  .filter((node) => ts.isPropertyAccessExpression(node) && node.name.text === 'customProps')
  // A template is given its own copy of the sidebar, which the theme does not show.
  .filter((node) => !nameOf(node).includes('/Template/'))
  .map(assertedType);
const siteTheme = path.join(repository, 'theme', 'site-mode');
const tags = mdxComponentsOf(repository, siteTheme);

/** What the theme reads of a `@spearmint/generated` module that holds JSON. */
export function readPartOfModule(name, content) {
  const module = generated.get(name);
  if (!modules.has(module)) return undefined;
  const json = content.replace(/^export default (.*);\n$/s, '$1');
  return readPartOf(JSON.parse(json), [defaultTypeOf(module)]);
}

/** A stylesheet without the variables that the theme never uses. */
export function readPartOfStylesheet(css) {
  const root = postcss.parse(css);
  root.walkDecls((declaration) => void (isIdleVariable(declaration.prop) && declaration.remove()));
  root.walkRules((rule) => void (rule.nodes.length === 0 && rule.remove()));
  return root.toString();
}

/** What the theme reads of the data that it gets from `usePageData`. */
export function readPartOfPageData(data) {
  return Object.entries(data).flatMap(([key, value]) => {
    const calls = pageDataCalls.filter((call) => call.arguments[0].text === key);
    return calls.length > 0 ? [[key, readPartOf(value, calls.map(assertedType))]] : [];
  });
}

/** Sidebars in which `customProps`, the part that Docusaurus only passes on, has what is read. */
export function readPartOfSidebars(sidebars) {
  return JSON.stringify(sidebars, (key, value) =>
    key === 'customProps' ? readPartOf(value, customPropsTypes) : value,
  );
}

/** A compiled page without the props, and the parts of an API operation, that nothing reads. */
export function readPartOfPage(code) {
  const views = [];
  const [view] = propertiesNamed('view', [
    propsOf(indexIn(path.join(siteTheme, 'Spearmint', 'ApiEndpoint'))),
  ]);
  const tree = walk(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    enter(node) {
      if (node.type === 'VariableDeclarator' && node.id.name?.startsWith('spearmintApiView')) {
        const operation = JSON.parse(node.init.arguments[0].value);
        views.push(readPartOf(operation, [checker.getTypeOfSymbol(view)]));
        return this.remove();
      }
      if (!/^_jsxs?$/.test(node.callee?.name)) return;
      const [tag, props] = node.arguments;
      const file = tags[tag.name]?.file;
      if (!file) return;
      props.properties = props.properties.filter(
        ({ key }) => !key || isRead(propertiesNamed(key.name ?? key.value, [propsOf(file)])),
      );
    },
  });
  const isPosition = (key) => key === 'start' || key === 'end';
  return [views, JSON.stringify(tree, (key, value) => (isPosition(key) ? undefined : value))];
}
