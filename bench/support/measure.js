import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { repository } from '../../test/support/files.js';

export const docusaurusBin = path.join(
  repository,
  'node_modules/@docusaurus/core/bin/docusaurus.mjs',
);
const preload = fileURLToPath(new URL('report-usage.cjs', import.meta.url));
const SAMPLE_MS = 100;

/** The resident megabytes of a process and its descendants. It is 0 except on Linux. */
function treeMemory(pid) {
  try {
    const own = /VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;
    const children =
      fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + treeMemory(child), own);
  } catch {
    return 0;
  }
}

/** Runs Node. Gives its exit code and output, `cpu` and `wall` in seconds, and `peak` in MB. */
export async function measure(args, { cwd, env }) {
  const usageFile = path.join(cwd, '.usage.json');
  const started = performance.now();
  const child = spawn(process.execPath, ['--require', preload, ...args], {
    cwd,
    env: {
      ...process.env,
      FORCE_COLOR: '0',
      NO_UPDATE_NOTIFIER: '1',
      USAGE_FILE: usageFile,
      ...env,
    },
  });
  let output = '';
  let sampled = 0;
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stderr.on('data', (chunk) => (output += chunk));
  const timer = setInterval(() => (sampled = Math.max(sampled, treeMemory(child.pid))), SAMPLE_MS);
  const code = await new Promise((resolve) => child.on('close', resolve));
  clearInterval(timer);
  const wall = (performance.now() - started) / 1000;
  const usage = fs.existsSync(usageFile) ? JSON.parse(fs.readFileSync(usageFile, 'utf8')) : {};
  fs.rmSync(usageFile, { force: true });
  return { code, output, wall, cpu: usage.cpu ?? NaN, peak: Math.max(usage.peak ?? 0, sampled) };
}

/** Builds the Docusaurus site in `folder`. Throws if that fails. */
export async function measureBuild(folder, env) {
  const result = await measure([docusaurusBin, 'build'], { cwd: folder, env });
  if (result.code !== 0) throw new Error(`The build of ${folder} failed:\n${result.output}`);
  return result;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
