// The CPU time of one Twoslash fence, beside two other engines: node bench/twoslash.js [folder]
// Each measurement is a new process with no cache, and includes loading the compiler.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { emptyFolder, repository, writeFiles } from '../test/support/files.js';
import { median } from './support/measure.js';
import { generatedSamples, samplesIn } from './twoslash-samples.js';

const GENERATED_SAMPLES = 600;
/**
 * The legacy engine is slow, but keeps no state between fences, so an evenly spaced subset of the
 * fences gives the same mean.
 */
const LEGACY_SAMPLES = 40;
const TARGETS = { twoslash: 0.55, 'remark-shiki-twoslash': 0.06 };
const runner = path.join(repository, 'bench', 'twoslash-engines.js');

function spread(samples, count) {
  const length = Math.min(count, samples.length);
  return Array.from({ length }, (_, n) => samples[Math.floor((n * samples.length) / length)]);
}

function measure(engine, samples) {
  const folder = emptyFolder('bench-twoslash');
  writeFiles(folder, { 'samples.json': samples });
  const options = { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  const args = ['--max-old-space-size=6144', runner, engine];
  return JSON.parse(execFileSync(process.execPath, args, options));
}

/**
 * Gives a row for each baseline: `{baseline, ours, theirs, ratio, target}`, where `ours` and
 * `theirs` are `{cpuPerFence (ms), memory (MB), fences, failures}`.
 */
export function benchTwoslash({ corpus, runs = 3 } = {}) {
  const samples = corpus ? samplesIn(corpus) : generatedSamples(GENERATED_SAMPLES);
  if (samples.length === 0) throw new Error(`${corpus} has no Twoslash fences.`);
  const work = {
    spearmint: samples,
    twoslash: samples,
    'remark-shiki-twoslash': spread(samples, LEGACY_SAMPLES),
  };
  const rounds = Array.from({ length: runs }, () =>
    Object.fromEntries(Object.entries(work).map(([name, list]) => [name, measure(name, list)])),
  );
  const summaryOf = (engine) => ({
    ...rounds[0][engine],
    cpuPerFence: median(rounds.map((round) => round[engine].cpuPerFence)),
    memory: median(rounds.map((round) => round[engine].memory)),
  });
  return Object.entries(TARGETS).map(([baseline, target]) => {
    const [ours, theirs] = [summaryOf('spearmint'), summaryOf(baseline)];
    return { baseline, ours, theirs, ratio: ours.cpuPerFence / theirs.cpuPerFence, target };
  });
}

function describe(name, { cpuPerFence, memory, fences, failures }) {
  const cost = `${cpuPerFence.toFixed(1)} ms a fence, ${Math.round(memory)} MB`;
  return `${name}: ${cost} (${fences} fences, ${failures} with errors)`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const rows = benchTwoslash({ corpus: process.argv[2] });
  const require = createRequire(import.meta.url);
  console.log(describe('Spearmint', rows[0].ours));
  for (const { baseline, theirs, ratio, target } of rows) {
    const name = `${baseline} ${require(path.join(repository, 'node_modules', baseline, 'package.json')).version}`;
    console.log(`${describe(name, theirs)}; ratio ${ratio.toFixed(3)}, target ${target}`);
  }
}
