// What only a published package needs: its types, and the JSON Schema of docs.json.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

function writeDeclarations(root) {
  // `npm run typecheck` checks the types, so an install from git need not wait for that.
  const flags = '--noEmit false --declaration --emitDeclarationOnly --noCheck --incremental false';
  for (const project of ['tsconfig.json', 'theme/tsconfig.json']) {
    const words = [tsc, '-p', project, ...flags.split(' '), '--tsBuildInfoFile', 'null'];
    execFileSync(process.execPath, [...words, '--outDir', 'lib'], { cwd: root, stdio: 'inherit' });
  }
}

/** Declares each `@theme/Spearmint/*` module, for sites that swizzle in TypeScript. */
function writeThemeModules(root) {
  const theme = path.join(root, 'theme');
  const files = fs
    .readdirSync(theme, { recursive: true })
    .map((file) => file.split(path.sep).join('/'))
    .sort();
  const components = new Map(
    files
      .map((file) => /^([\w-]+\/(Spearmint\/.+))\/index\.tsx?$/.exec(file))
      .filter(Boolean)
      .map(([, folder, name]) => [name, `docusaurus-preset-spearmint/lib/theme/${folder}/index`]),
  );
  const declarations = [...components].map(
    ([name, source]) =>
      `declare module '@theme/${name}' {\n  export * from '${source}';\n  export { default } from '${source}';\n}\n`,
  );
  const references = files
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => `/// <reference path="./theme/${file}" />\n`);
  fs.writeFileSync(
    path.join(root, 'lib/theme-modules.d.ts'),
    [...references, ...declarations].join(''),
  );
}

async function writeJsonSchema(root) {
  const module = pathToFileURL(path.join(root, 'lib/src/project/config/json-schema.js'));
  const { docsJsonSchema } = await import(module);
  fs.writeFileSync(
    path.join(root, 'lib/docs.schema.json'),
    JSON.stringify(docsJsonSchema(), null, 2),
  );
}

export async function writeReleaseFiles(root) {
  writeDeclarations(root);
  writeThemeModules(root);
  await writeJsonSchema(root);
}
