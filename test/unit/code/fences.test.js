import { describe, expect, test } from 'vitest';
import { plainFence } from '../../../src/code/plain-fence.js';
import { FILE_KINDS } from '../../../src/icons/file-icons.js';
import { resolveIcon } from '../../../src/icons/resolve-icon.js';
import { DIALECT_RULES } from '../../../src/project/dialect.js';
import { createCompiler, fence } from './support.js';

const compile = await createCompiler('fences');

describe('line ranges', () => {
  test('{1,3} marks lines 1 and 3', async () => {
    const block = await compile(fence('ts {1,3}', 'a', 'b', 'c', 'd'));
    expect(block.marked('highlight')).toEqual([1, 3]);
  });

  test('count the lines as written, notations included', async () => {
    const block = await compile(fence('ts {3} focus=2', '// [!code ++]', 'a', 'b'));
    expect([block.marked('add'), block.marked('focus'), block.marked('highlight')]).toEqual([
      [1],
      [1],
      [2],
    ]);
  });

  test('may be huge, and draw a warning when they miss the code', async () => {
    const block = await compile(fence('ts {2-999999999999,9}', 'a', 'b'));
    expect(block.marked('highlight')).toEqual([2]);
    expect(block.problems).toMatchObject([{ line: 1, message: expect.stringContaining('Line 9') }]);
  });
});

describe('notations', () => {
  test.each([
    ['js', 'a(); // [!code ++]', 'a();'],
    ['js', 'a();// [!code ++]', 'a();'],
    ['css', 'a {} /* [!code ++] */', 'a {}'],
    ['jsx', '<A /> {/* [!code ++] */}', '<A />'],
    ['html', '<p> <!-- [!code ++] -->', '<p>'],
    ['python', 'a()  # [!code ++]', 'a()'],
    ['sql', 'select 1; -- [!code ++]', 'select 1;'],
    ['lisp', '(a) ;; [!code ++]', '(a)'],
    ['latex', 'a % [!code ++]', 'a'],
    ['vb', "a ' [!code ++]", 'a'],
    ['bat', 'a REM [!code ++]', 'a'],
    ['ocaml', 'a (* [!code ++] *)', 'a'],
    ['jinja', 'a {# [!code ++] #}', 'a'],
    ['json', '"a": 1, // [!code ++]', '"a": 1,'],
    ['', 'a # [!code ++]', 'a'],
    ['js', 'a(); // why [!code ++]', 'a(); // why'],
    ['js', 'a(); // [!code ++] why', 'a(); // why'],
    ['js', 'a(); /* why [!code ++] */', 'a(); /* why */'],
    ['js', 'a(); // why // [!code ++]', 'a(); // why'],
    ['js', 'a("http://b"); // [!code ++] [!code focus]', 'a("http://b");'],
    ['rust', "fn a<'b>() // why [!code ++]", "fn a<'b>() // why"],
  ])('%s: %s', async (language, line, code) => {
    const block = await compile(fence(language, line));
    expect([block.code, block.marked('add')]).toEqual([code, [1]]);
  });

  test.each(['a("// [!code ++]");', "a = '# [!code ++]'", 'see [!code ++]'])(
    'leaves %s',
    async (line) => {
      const block = await compile(fence('js', line));
      expect([block.code, block.marked('add')]).toEqual([line, []]);
    },
  );

  test.each([
    ['--', 'remove'],
    ['focus', 'focus'],
    ['highlight', 'highlight'],
    ['hl', 'highlight'],
    ['error', 'error'],
    ['warning', 'warning'],
  ])('%s takes a count, trailing or on its own line', async (name, mark) => {
    const block = await compile(
      fence('js', `a // [!code ${name}:2]`, 'b', 'c', `  // [!code ${name}:2]`, 'd', 'e', 'f'),
    );
    expect([block.code, block.marked(mark)]).toEqual(['a\nb\nc\nd\ne\nf', [1, 2, 4, 5]]);
  });

  test('stack on the next line of code', async () => {
    const { lines } = await compile(fence('js', '// [!code focus]', '// [!code ++]', 'a', 'b'));
    expect(lines.map(({ classes }) => classes)).toEqual([
      ['line', 'line-focus', 'line-add'],
      ['line'],
    ]);
  });

  test('word marks text across tokens, on as many lines as it says', async () => {
    const { lines } = await compile(
      fence('js', 'a.b()', '// [!code word:a.b:1]', 'a.b(a.b)', 'a.b()'),
    );
    expect(lines.map(({ html }) => html.split('<mark').length - 1)).toEqual([0, 2, 0]);
  });

  test('an unknown one stays, with a warning at its line', async () => {
    const block = await compile(fence('js', 'a', 'b // [!code focsu]'));
    expect(block.code).toBe('a\nb // [!code focsu]');
    expect(block.problems).toMatchObject([{ line: 3, fix: 'Did you mean "focus"?' }]);
  });

  test('can be shown: escaped, or in the fence of a Markdown sample', async () => {
    const nested = ['```js', 'a // [!code ++]', '// highlight-next-line', '```'];
    expect((await compile(fence('mdx', ...nested))).code).toBe(nested.join('\n'));
    expect((await compile(fence('js', 'a // [\\!code ++]'))).code).toBe('a // [!code ++]');
  });

  test("Docusaurus's magic comments mark lines", async () => {
    const lines = [
      '// highlight-next-line',
      'a',
      'b',
      '{/* highlight-start */}',
      'c',
      'd',
      '# highlight-end',
      'e',
    ];
    const block = await compile(fence('jsx', ...lines));
    expect([block.code, block.marked('highlight')]).toEqual(['a\nb\nc\nd\ne', [1, 3, 4]]);
  });
});

describe('the text to copy', () => {
  test.each([
    ['diff', ['  a', '- b', '+ c', '+   d'], 'a\nc\n  d'],
    ['diff', [' a', '-b', '+c'], 'a\nc'],
    ['diff', ['a {', '-  b', '+  c', '}'], 'a {\n  c\n}'],
    ['diff', ['a {', '  b', '+ c', '}'], 'a {\n  b\n  c\n}'],
    ['diff', ['a', '+ c'], 'a\nc'],
    ['diff', ['--- a/x', '+++ b/x', '@@ -1 +1 @@', '-b', '+c'], undefined],
    ['console', ['$ a \\', '  b', 'output', '$ c'], 'a \\\n  b\nc'],
    ['bash', ['a', '- b'], undefined],
  ])('%s %j', async (language, lines, expected) => {
    expect((await compile(fence(language, ...lines))).copyText).toBe(expected);
  });

  test("a patch's headers are not changed lines", async () => {
    const block = await compile(fence('diff', '--- a/x', '+++ b/x', '-b', '+c'));
    expect([block.marked('deleted'), block.marked('inserted')]).toEqual([[3], [4]]);
  });
});

describe('annotate', () => {
  const notes = '\n1. One\n2. Two\n3. Three\n';

  test('pairs markers in any comment, or bare, with the next list', async () => {
    const lines = [
      'a // (1)',
      'b <!-- (2) -->',
      'c (3) // [!code ++]',
      'retry(1)',
      'd /* why (1) */',
    ];
    const block = await compile(fence('js annotate', ...lines) + notes);
    expect(block.code).toBe('a\nb\nc\nretry(1)\nd /* why */');
    expect(block.lines.map(({ html }) => /marker="(\d)"/.exec(html)?.[1])).toEqual([
      '1',
      '2',
      '3',
      undefined,
      '1',
    ]);
    expect(
      block.children[0].children.map(({ data }) => data.hProperties['data-code-note']),
    ).toEqual([1, 2, 3]);
    expect(block.tree.children).toHaveLength(1);
  });

  test('is opt-in', async () => {
    const block = await compile(fence('js', 'a // (1)') + notes);
    expect([block.code, block.tree.children.length]).toEqual(['a // (1)', 2]);
  });

  test('keeps a marker that has no note, and warns', async () => {
    const block = await compile(fence('js annotate', 'a // (4)') + notes);
    expect(block.code).toBe('a // (4)');
    expect(block.problems).toMatchObject([{ code: 'missing-code-note', line: 2 }]);
  });
});

describe('the header', () => {
  test('has the title, an icon for its file type, and the language', async () => {
    const [python, named, untitled] = (
      await compile(fence('text a.py', 'a') + fence('py Example', 'a') + fence('PY', 'a'))
    ).blocks;
    expect(python.icon.svg).toContain('<svg');
    expect(named.icon).toEqual(python.icon);
    expect([untitled.icon, untitled.language, untitled.languageName]).toEqual([
      undefined,
      'py',
      'Python',
    ]);
  });

  const fileIcons = FILE_KINDS.flatMap(({ title, tree }) => [
    title && `tabler:${title[0]}`,
    tree && `lucide:${tree[0]}`,
  ]);

  test.each([...new Set([...fileIcons, 'tabler:file-code'])].filter(Boolean))(
    'the icon %s exists',
    (name) => {
      const scope = { config: {}, rules: DIALECT_RULES.mintlify };
      const icon = resolveIcon({ icon: name }, scope, ({ message }) => expect.fail(message));
      expect(icon.svg).toContain('<svg');
    },
  );
});

describe('components', () => {
  test.each([
    '<CodeBlock language="js" filename={"a \\"b\\".js"} lines highlight="[1]">{`\nlet a\n`}</CodeBlock>',
    '<CodeBlock language="js" filename=\'a "b".js\' lines highlight={[1]}>\n  let a\n</CodeBlock>',
    'import CodeBlock from "@theme/CodeBlock";\n\n<CodeBlock className="language-js" title=\'a "b".js\' showLineNumbers metastring="{1}">{"let a"}</CodeBlock>',
  ])('a literal CodeBlock is a fence: %s', async (source) => {
    const expected = await compile(fence('js lines {1}', 'let a'));
    expect(await compile(source)).toMatchObject({
      html: expected.html,
      title: 'a "b".js',
      problems: [],
    });
  });

  test.each([
    '<CodeBlock language="js">{source}</CodeBlock>',
    '<CodeBlock language={language}>a</CodeBlock>',
    '<CodeBlock {...props}>a</CodeBlock>',
    'import CodeBlock from "./Mine";\n\n<CodeBlock>a</CodeBlock>',
    'export const PackageManager = () => null;\n\n<PackageManager name="a" />',
    fence('mermaid', 'graph TD'),
    fence('math', 'x'),
    fence('jsx title="a" live', '<A />'),
  ])('leaves %s', async (source) => {
    expect((await compile(source)).blocks).toEqual([]);
  });

  test.each([
    ['name="a"', ['npm install a', 'yarn add a', 'pnpm add a', 'bun add a']],
    [
      'name="a" mode="dev"',
      ['npm install --save-dev a', 'yarn add --dev a', 'pnpm add --save-dev a', 'bun add --dev a'],
    ],
    ['name="a" command="run b"', ['npm run b', 'yarn run b', 'pnpm run b', 'bun run b']],
  ])('<PackageManager %s />', async (props, commands) => {
    const { blocks } = await compile(`<PackageManager ${props} />`);
    expect(blocks.map(({ code }) => code)).toEqual(commands);
    expect(blocks.map(({ title }) => title)).toEqual(['npm', 'yarn', 'pnpm', 'bun']);
  });
});

test('a package manager gives its group only the props that every component takes', async () => {
  const { tree } = await compile(
    '<PackageManager name="a" id="add" className="wide" data-x="y" dropdown />',
  );
  expect(tree.children[0]).toMatchObject({
    name: 'CodeGroup',
    attributes: [
      { name: 'id', value: 'add' },
      { name: 'className', value: 'wide' },
      { name: 'data-x', value: 'y' },
    ],
  });
});

test('code stays text', async () => {
  const code = '</pre><script>alert("&amp;")</script>';
  const block = await compile(fence('html', code));
  expect(block.code).toBe(code);
  expect(block.html).not.toContain('<script');
});

test('plainFence drops markup and removed lines', () => {
  const node = { lang: 'TS', meta: 'a.ts {1} lines', value: 'a // [!code --]\n// [!code ++]\nb' };
  expect(plainFence(node, DIALECT_RULES.mintlify)).toEqual({
    language: 'ts',
    title: 'a.ts',
    code: 'b',
  });
});
