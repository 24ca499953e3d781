import type { Problem } from '../diagnostics/diagnostic.js';
import type { SiteFeature } from '../site/feature.js';
import { findComponentFiles } from './component-files.js';
import { RESOLVED_AT_BUILD } from './components/resolved-at-build.js';

const SYNTAX =
  'move the script between the --- lines into an exported function, read its argument in place of Astro.props, and replace <slot /> with {children}';

function howToPort(file: string): string {
  const target = file.replace(/\.astro$/, '.tsx');
  if (file.startsWith('templates/')) {
    return `Port it to ${target}: ${SYNTAX}. Leave out <Layout>, which the site supplies.`;
  }
  const name = /^theme\/(?:components\/)?(\w+)\.astro$/.exec(file)?.[1];
  if (!name) return `Port it to ${target}: ${SYNTAX}.`;
  return `If pages use it as a tag, port it to components/${name}.tsx: ${SYNTAX}. If it replaces a part of the layout, run \`docusaurus swizzle docusaurus-theme-spearmint\`.`;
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
  // An Astro file that has a React port is not reported: the project may still build with Tangly.
  if (stems.some((one) => files.has(`${one}.tsx`) || files.has(`${one}.jsx`))) return undefined;
  const message = 'React cannot run an Astro file, so this one has no effect.';
  return { code: 'astro-file', message, fix: howToPort(file) };
}

/** Reports the files that would affect the site under Tangly but have no effect here. */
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
        'Give the file another name. To change how an embed looks, swizzle Spearmint/EmbeddedBlock.';
      report({ file, line: 1, code: 'no-effect', message, fix });
    }
  },
};
