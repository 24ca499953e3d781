import type { Problem } from '../diagnostics/diagnostic.js';
import type { SiteFeature } from '../site/feature.js';
import { findComponentFiles } from './component-files.js';
import { RESOLVED_AT_BUILD } from './components/resolved-at-build.js';

const SYNTAX =
  'the script between the --- lines becomes the body of an exported function, Astro.props its argument, and <slot /> {children}';

function howToPort(file: string): string {
  const target = file.replace(/\.astro$/, '.tsx');
  if (file.startsWith('templates/')) {
    return `Port it to ${target}: ${SYNTAX}. Leave out <Layout>, which the site supplies.`;
  }
  const name = /^theme\/(?:components\/)?(\w+)\.astro$/.exec(file)?.[1];
  if (!name) return `Port it to ${target}: ${SYNTAX}.`;
  return `For a tag, port it to components/${name}.tsx: ${SYNTAX}. For a part of the page, run \`docusaurus swizzle docusaurus-theme-spearmint\`.`;
}

function problemOf(file: string, files: ReadonlySet<string>): Problem | undefined {
  if (/^tangly\.config\.[cm]?[jt]s$/.test(file)) {
    const message = 'This file is not read, so its content collections do not exist.';
    const fix = "Import the data in a template, or read it in the template's getStaticPaths.";
    return { code: 'no-effect', message, fix };
  }
  if (!file.endsWith('.astro')) return undefined;
  const stem = file.slice(0, -'.astro'.length);
  const stems = [stem, stem.replace(/^theme\/(components\/)?/, 'components/')];
  // The original may stay beside its port, so that the folder still builds with Tangly.
  if (stems.some((one) => files.has(`${one}.tsx`) || files.has(`${one}.jsx`))) return undefined;
  const message = 'React cannot run an Astro file, so this one has no effect.';
  return { code: 'astro-file', message, fix: howToPort(file) };
}

/** Reports the files that would change the site under Tangly, and cannot here. */
export const unusableFilesFeature: SiteFeature = {
  generate({ project }, { report }) {
    const files = new Set(project.files);
    for (const file of files) {
      const problem = problemOf(file, files);
      if (problem) report({ ...problem, file, line: 1 });
    }
    for (const [tag, file] of findComponentFiles(project).components) {
      if (!RESOLVED_AT_BUILD.includes(tag)) continue;
      const message = `<${tag}> is resolved as the page is compiled, so this file cannot replace it.`;
      const fix =
        'Give the file another name. An embed is drawn by @theme/Spearmint/EmbeddedBlock.';
      report({ file, line: 1, code: 'no-effect', message, fix });
    }
  },
};
