import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/**
 * The install test waits minutes for the registry. It starts first, so other tests run meanwhile.
 */
class InstallFirst extends BaseSequencer {
  async sort(files) {
    const isInstall = (file) => Number(file.moduleId.endsWith('builds/install.test.js'));
    return (await super.sort(files)).sort((a, b) => isInstall(b) - isInstall(a));
  }
}

/** These tests mock a module, so they cannot share loaded modules with other test files. */
const MOCKING = ['test/unit/twoslash/cache.test.js'];

export default defineConfig({
  test: {
    sequence: { sequencer: InstallFirst },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.js'],
          exclude: MOCKING,
          // Loading the compilers anew for each file would take longer than the tests.
          isolate: false,
          maxWorkers: 2,
          testTimeout: 120_000,
        },
      },
      { test: { name: 'mocking', include: MOCKING, maxWorkers: 2, testTimeout: 120_000 } },
      {
        test: {
          name: 'builds',
          include: ['test/builds/**/*.test.js'],
          globalSetup: ['test/support/install-browser.js'],
          // A Docusaurus build takes every core that it finds. A second test file runs while it
          // waits.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          testTimeout: 240_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
