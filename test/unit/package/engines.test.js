import { createRequire } from 'node:module';
import semver from 'semver';
import { expect, it } from 'vitest';

const { packages } = createRequire(import.meta.url)('../../../package-lock.json');

// Yarn 1 refuses to install a package whose engines exclude the running Node.
it('locks no dependency that needs a later Node than the package does', () => {
  const oldest = semver.minVersion(packages[''].engines.node);
  const tooNew = Object.entries(packages).filter(
    ([, { engines }]) => !semver.satisfies(oldest, engines?.node ?? '*'),
  );
  expect(tooNew.map(([folder]) => folder)).toEqual([]);
});
