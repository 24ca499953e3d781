// Builds a site of 100 operations and one of 1,000, and compares what each operation costs.
import fs from 'node:fs';
import path from 'node:path';
import { tangledSpec } from '../test/support/api-specs.js';
import { createSite } from '../test/support/site.js';
import { measureBuild } from './support/measure.js';

/** With linear growth, the cost per operation has a ratio of 1. The rest is room for noise. */
const MAX_RATIO = 1.25;

function megabytesIn(folder) {
  const sizes = fs
    .readdirSync(folder, { recursive: true })
    .map((name) => fs.statSync(path.join(folder, name)))
    .map((stats) => (stats.isFile() ? stats.size : 0));
  return sizes.reduce((sum, size) => sum + size, 0) / 1e6;
}

async function run(operations) {
  const site = createSite(`bench-api-${operations}`, {
    files: {
      'docs.json': { name: 'API', navigation: { tabs: [{ tab: 'API', openapi: 'openapi.json' }] } },
      'openapi.json': tangledSpec(operations),
    },
    options: { strict: true },
  });
  const { cpu, wall, peak } = await measureBuild(site.folder);
  const pages = site.read('sitemap.xml').match(/<loc>[^<]*api-reference/g).length;
  if (pages !== operations) throw new Error(`${operations} operations gave ${pages} pages.`);
  return {
    operations,
    'CPU s': cpu,
    'wall s': wall,
    'peak MB': peak,
    'output MB': megabytesIn(site.outDir),
    'schemas MB': megabytesIn(path.join(site.outDir, 'assets', 'api')),
  };
}

const [small, large] = [await run(100), await run(1000)];
const rounded = (row) =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Number(value.toFixed(2))]));
console.table([small, large].map(rounded));

for (const name of ['CPU s', 'output MB']) {
  const ratio = large[name] / large.operations / (small[name] / small.operations);
  console.log(
    `${name} for each operation, 1,000 against 100: ${ratio.toFixed(2)} (at most ${MAX_RATIO})`,
  );
  if (!(ratio <= MAX_RATIO)) process.exitCode = 1;
}
