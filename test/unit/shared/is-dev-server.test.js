import { expect, it, onTestFinished, vi } from 'vitest';
import { isDevServer } from '../../../src/shared/is-dev-server.js';

it.each([
  ['start', 'development', true],
  ['start', 'production', true],
  ['build', 'production', false],
  ['build --dev', 'development', false],
  ['build start', 'production', false],
  ['deploy', 'production', false],
  ['check', undefined, false],
])('takes "%s" under NODE_ENV=%s for the dev server: %s', (command, mode, expected) => {
  const { argv } = process;
  onTestFinished(() => {
    process.argv = argv;
    vi.unstubAllEnvs();
  });
  process.argv = ['node', 'cli.js', ...command.split(' ')];
  vi.stubEnv('NODE_ENV', mode);
  expect(isDevServer()).toBe(expected);
});
