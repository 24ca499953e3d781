import { expect, test } from 'vitest';
import { COMPONENT_NAMES } from '../../../src/mdx/components/names.js';
import { COMPONENT_RULES } from '../../../src/mdx/components/prop-rules.js';
import { transform } from './transform.js';

test('every component with props has rules', () => {
  expect(COMPONENT_NAMES.filter((name) => !COMPONENT_RULES[name])).toEqual(['MDX', 'Variation']);
});

test('an unknown prop warns at its own line, with the nearest', async () => {
  const { problems } = await transform('<Card\n  title="A"\n  horizonal\n/>');
  expect(problems).toMatchObject([
    {
      code: 'unknown-prop',
      line: 3,
      message: '<Card> has no prop "horizonal".',
      fix: 'Did you mean "horizontal"?',
    },
  ]);
});

test.for([
  ['<Badge color="gren" />', 'Did you mean "green"?'],
  ['<Columns cols={0} />', 'Use a number from 1 to 12.'],
  ['<Steps titleSize="large" />', 'Use one of p, h2, h3, h4.'],
  ['<PackageManager mode="optional" />', 'Use one of dev, prod.'],
  ['<Card href />', 'Give it a string.'],
  ['<Prompt actions={3} />', 'Give it a list, such as {["a", "b"]}.'],
  ['<Visibility for="robots">Kept</Visibility>', 'Use one of humans, agents.'],
])('%s warns, and loses the value', async ([source, fix]) => {
  const { problems, elements } = await transform(source);
  expect(problems).toMatchObject([{ code: 'bad-prop', fix }]);
  expect(elements()[0]).not.toHaveProperty(/ (\w+)/.exec(source)[1]);
});

test('strings are read as the booleans, numbers and lists that they stand for', async () => {
  const { problems, elements } = await transform(
    '<Expandable defaultopen="True" />\n<Card arrow="false" />\n<Columns cols="3" />\n<ResponseField name="a" post="new" />',
  );
  expect(problems).toEqual([]);
  expect(elements()).toMatchObject([
    { defaultOpen: true },
    { arrow: false },
    { cols: 3 },
    { post: ['new'] },
  ]);
});

test('a code group is checked as any other component is', async () => {
  const problemsOf = async (props) => (await transform(`<CodeGroup ${props} />`)).problems;
  expect(await problemsOf('id="a" className="b" data-x="c" defaultLabel="D" dropdown')).toEqual([]);
  expect(await problemsOf('sync="maybe"')).toMatchObject([{ code: 'bad-prop' }]);
  expect(await problemsOf('dropdwn')).toMatchObject([
    { code: 'unknown-prop', fix: 'Did you mean "dropdown"?' },
  ]);
  expect((await transform('<CodeGroup sync="false" />')).elements()).toMatchObject([
    { sync: false },
  ]);
});

test('a missing prop warns, unless a spread may hold it', async () => {
  const { problems } = await transform('<Tooltip>A</Tooltip>\n\n<Tooltip {...props}>B</Tooltip>');
  expect(problems).toMatchObject([{ code: 'missing-prop', line: 1, fix: 'Add tip="...".' }]);
});

test('an unknown member warns, and its children are kept', async () => {
  const { problems, outline } = await transform(
    '<Tree>\n<Tree.Foldr>\n<Tree.File name="a" />\n</Tree.Foldr>\n</Tree>',
  );
  expect(problems).toMatchObject([{ fix: 'Did you mean "Tree.Folder"?' }]);
  expect(outline).toBe('Tree(Tree.File)');
});

test.for([
  ['an import', "import Badge from './badge';\n\n", {}],
  ["a project's component", '', { files: { 'components/Badge.tsx': '' } }],
  ['a swizzle', '', { files: { 'src/theme/Spearmint/Badge/index.js': '' } }],
  ["a site's own map", '', { mode: 'code', files: { 'src/theme/MDXComponents.js': '{ Badge }' } }],
])('the props of %s are its own', async ([, start, settings]) => {
  const { problems, elements } = await transform(`${start}<Badge color="teal" glow />`, settings);
  expect(problems).toEqual([]);
  expect(elements()).toEqual([{ tag: 'Badge', color: 'teal', glow: true }]);
});

test('titles take inline Markdown, and plain ones stay strings', async () => {
  const plain = ['1. max_tokens or top_p', 'Promise<T> * 2', '# a_b'];
  const { code, elements } = await transform(
    ['Run `a<b>` **now**', ...plain].map((title) => `<Card title="${title}" />`).join('\n'),
  );
  expect(code).toMatch(
    /<_components.code>\{"a<b>"\}<\/_components.code>\{" "\}<_components.strong>/,
  );
  expect(
    elements()
      .slice(1)
      .map(({ title }) => title),
  ).toEqual(plain);
});

test('a link in a title that is itself a link becomes text, with a warning', async () => {
  const { code, problems } = await transform('<Card href="/a" title="See [this](/b)" />');
  expect(code).not.toContain('/b');
  expect(problems).toMatchObject([{ code: 'bad-prop' }]);
});
