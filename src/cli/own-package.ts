import { createRequire } from 'node:module';

export const PACKAGE_NAME = 'docusaurus-preset-spearmint';

/**
 * This package's package.json. Node lets a package import itself by name, so this does not depend
 * on where the compiled file is.
 */
export const ownPackage = createRequire(import.meta.url)(`${PACKAGE_NAME}/package.json`) as {
  version: string;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
  peerDependencies: Record<string, string>;
};
