// Runs one engine over the current folder's samples.json, and prints what that cost.
import fs from 'node:fs';

/** Each engine returns a function that annotates a sample and says whether it had no errors. */
const ENGINES = {
  async spearmint() {
    const { resolveOptions } = await import('../lib/src/options/options.js');
    const { createTwoslash } = await import('../lib/src/twoslash/index.js');
    const twoslash = createTwoslash(resolveOptions({}, process.cwd()), 'code');
    return async (sample) => (await twoslash.run(sample)).diagnostics.length === 0;
  },
  async twoslash() {
    const { createTwoslasher } = await import('twoslash');
    const run = createTwoslasher({ customTags: ['annotate', 'log', 'warn', 'error'] });
    return async ({ code, lang }) => Boolean(run(code, lang));
  },
  async 'remark-shiki-twoslash'() {
    const { loadLegacyTwoslash } = await import('../test/support/legacy-twoslash.js');
    const { runTwoSlash } = loadLegacyTwoslash();
    return async ({ code, lang }) => Boolean(runTwoSlash(code, lang, {}));
  },
};

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const { Includes } = await import('../lib/src/twoslash/markup/includes.js');
const { expandIncludes } = await import('../lib/src/twoslash/markup/lines.js');
const samples = JSON.parse(fs.readFileSync('samples.json', 'utf8')).map((sample) => {
  const includes = new Includes();
  for (const block of sample.includes) includes.add(...block);
  const lines = expandIncludes(sample.code, includes, []);
  return { ...sample, includes, code: lines.map(({ text }) => text).join('\n') };
});

const start = cpuTime();
const annotate = await ENGINES[process.argv[2]]();
let failures = 0;
for (const sample of samples) {
  if (!(await annotate(sample).catch(() => false))) failures += 1;
}
const cpuPerFence = (cpuTime() - start) / samples.length;
const memory = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ cpuPerFence, memory, fences: samples.length, failures }));
