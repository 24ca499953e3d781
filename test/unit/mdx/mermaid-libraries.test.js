// The package's own Mermaid is in lib/, so the compiled module is the one that can find it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { copyLibrary, entryOf, findMermaid } from '../../../lib/src/mdx/mermaid-libraries.js';
import { repository, writeFiles } from '../../support/files.js';

/** A site outside this checkout, whose own Mermaid it would otherwise find. */
function siteWith(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'spearmint-mermaid-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  writeFiles(folder, files);
  return folder;
}

it('publishes the Mermaid that the site installs', () => {
  const site = siteWith({
    'node_modules/mermaid/package.json': { name: 'mermaid', version: '11.99.0' },
    'node_modules/mermaid/dist/mermaid.esm.min.mjs': 'import "./chunks/mermaid.esm.min/a.mjs"',
    'node_modules/mermaid/dist/chunks/mermaid.esm.min/a.mjs': '',
  });
  const mermaid = findMermaid(site);
  copyLibrary(mermaid, site);
  expect(entryOf(mermaid)).toBe('assets/mermaid/mermaid-11.99.0/mermaid.esm.min.js');
  expect(fs.readFileSync(path.join(site, entryOf(mermaid)), 'utf8')).toBe(
    'import "./chunks/mermaid.esm.min/a.js"',
  );
});

it.each([
  ['none', {}],
  [
    'version 10',
    {
      'node_modules/mermaid/package.json': { name: 'mermaid', version: '10.9.0' },
      'node_modules/mermaid/dist/mermaid.esm.min.mjs': '',
    },
  ],
])("uses the package's copy where the site has %s", (_what, files) => {
  expect(findMermaid(siteWith(files)).sourceFolder).toBe(
    path.join(repository, 'lib/vendor/mermaid/dist'),
  );
});
