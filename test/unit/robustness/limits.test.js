import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../src/shared/limits.js';
import { withCpuLimit } from '../../../src/shared/time-limit.js';
import { loadFiles } from '../../support/load.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Each of `levels` files includes the next one `uses` times. */
function chain(levels, uses, nameOf, include) {
  const files = times(levels, (level) => [nameOf(level), include(level + 1, uses)]);
  return { ...Object.fromEntries(files), [nameOf(levels)]: 'End' };
}
const snippetChain = (levels, uses) => ({
  'index.mdx': "import Next from '/snippets/0.mdx';\n\n<Next />",
  ...chain(
    levels,
    uses,
    (level) => `snippets/${level}.mdx`,
    (next) => `import Next from './${next}.mdx';\n\n${'<Next />\n\n'.repeat(uses)}`,
  ),
});

const aliasBomb = [
  'a0: &a0 [x, x]',
  ...times(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
].join('\n');
const nestedJson = (levels) => `${'{"pages":['.repeat(levels)}${']}'.repeat(levels)}`;

async function problemsOf(files) {
  const { diagnostics } = await loadFiles({ 'index.mdx': '', ...files }).catch((error) => {
    if (!error.diagnostics) throw error;
    return error;
  });
  return diagnostics.map(
    ({ severity = 'warning', file, code, message }) => `${severity} ${code} ${file}: ${message}`,
  );
}

describe('past a limit, the refusal names the file', () => {
  it.each([
    ['a huge page', { 'index.mdx': 'a'.repeat(LIMITS.pageCharacters + 1) }, /2000001 characters/],
    ['deep quotes', { 'index.mdx': `${'> '.repeat(300)}a` }, /200 levels/],
    ['deep lists', { 'index.mdx': `${'- '.repeat(150)}a` }, /200 levels/],
    [
      'deep tags',
      { 'index.mdx': `${'<div>\n'.repeat(1500)}${'</div>\n'.repeat(1500)}` },
      /200 levels/,
    ],
    [
      'text that takes quadratic time',
      { 'index.mdx': `${'- '.repeat(30_000)}a` },
      /takes more than 6 seconds/,
    ],
    ['a snippet that includes another twice, 30 levels deep', snippetChain(30, 2), /5000 uses/],
    ['snippets 70 levels deep', snippetChain(70, 1), /64 levels/],
    ['YAML aliases', { 'index.mdx': `---\n${aliasBomb}\n---` }, /1000000 values/],
  ])('%s', async (_name, files, reason) => {
    const [problem, ...others] = await problemsOf(files);
    expect(problem).toMatch(/^error limit .*index\.mdx/);
    expect(problem).toMatch(reason);
    expect(others).toEqual([]);
  });

  it('embeds that double, on the first page that is too large', async () => {
    const files = chain(
      13,
      2,
      (level) => `p${level}.mdx`,
      (next) => `<Embed page="p${next}" />\n\n`.repeat(2),
    );
    expect((await problemsOf(files))[0]).toMatch(/^error limit p0\.mdx/);
  });

  it.each([
    ['deep navigation', `{"navigation":${nestedJson(100)}}`],
    ['very deep JSON', `{"navigation":${nestedJson(50_000)}}`],
    [
      '$refs that double',
      { ...times(40, (n) => [{ $ref: `#/${n + 1}` }, { $ref: `#/${n + 1}` }]), 40: 'a' },
    ],
  ])('%s', async (_name, content) => {
    expect(await problemsOf({ 'docs.json': content })).toEqual([
      expect.stringMatching(/^error limit docs\.json/),
    ]);
  });

  it.each([
    ['aliases', `openapi: 3.1.0\n${aliasBomb}`, '5 million values'],
    ['depth', `{"openapi":"3.1.0","x":${nestedJson(50_000)}}`, '200 levels'],
    ['size', `openapi: 3.1.0\n#${' '.repeat(50_000_000)}`, '50 MB'],
  ])("a spec's %s", async (_name, spec, reason) => {
    const docs = { name: 'Docs', navigation: { groups: [{ group: 'API', openapi: 'spec.yaml' }] } };
    const problems = await problemsOf({ 'docs.json': docs, 'spec.yaml': spec });
    expect(problems).toContainEqual(expect.stringMatching(new RegExp(`spec.yaml: .*${reason}`)));
  });
});

it.each([
  ['a long line', 'word '.repeat(20_000)],
  ['brackets', '['.repeat(5000)],
  ['open links', '[a]('.repeat(2000)],
  ['dollars', '$a '.repeat(5000)],
  ['braces', '{'.repeat(5000)],
  ['tags that are never closed', '<div>\n\n'.repeat(500)],
  ['quotes 150 deep', '> '.repeat(150)],
  ['a rule of #s in front matter', `---\n${'#'.repeat(80)}\ntitle: A\n---\n`],
  ['very deep front matter', `---\na: ${'['.repeat(50_000)}\n---\n`],
])('builds a page with %s, and keeps its end', async (_name, source) => {
  const { compiled } = await loadFiles({ 'index.mdx': `${source}the end` });
  expect(compiled.get('index').code).toContain('the end');
});

const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);

it('counts processor time, not time spent waiting for it', () => {
  expect(withCpuLimit(0.4, wait)).toBe('timed-out');
  expect(withCpuLimit(0.05, () => /(a+)+b/.test('a'.repeat(60)))).toBeUndefined();
});

it.runIf(process.platform === 'linux')(
  "does not count another thread's processor time",
  async () => {
    const busy = new Worker('for (;;);', { eval: true });
    await once(busy, 'online');
    const result = withCpuLimit(0.4, wait);
    await busy.terminate();
    expect(result).toBe('timed-out');
  },
);
