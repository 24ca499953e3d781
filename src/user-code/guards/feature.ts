import { readBuiltFile } from '../../site/built-files.js';
import type { SiteFeature } from '../../site/feature.js';
import type { Failure } from './failure.js';

const MARKER = /<input\b[^<>]*\sdata-render-failures="?([\w%.~!*()-]+)/g;

function failuresIn(html: string): Failure[] {
  return [...html.matchAll(MARKER)].flatMap(
    ([, encoded = '']) => JSON.parse(decodeURIComponent(encoded)) as Failure[],
  );
}

/**
 * Reports the project's code that threw while pages were rendered. Docusaurus renders pages in
 * worker threads, so the errors are read back from the built HTML.
 */
export const renderFailuresFeature: SiteFeature = {
  afterBuild({ pages, notFoundFacts }, outDir, report) {
    const paths = [...pages.values()]
      .filter(({ facts }) => facts.isGuarded)
      .map(({ path }) => path);
    for (const path of notFoundFacts?.isGuarded ? [...paths, '/404'] : paths) {
      const html =
        readBuiltFile(outDir, `${path}/index.html`) ?? readBuiltFile(outDir, `${path}.html`);
      for (const { subject, reason, file, line } of failuresIn(html ?? '')) {
        report({
          file,
          line,
          code: 'render-failed',
          message: `${subject} threw while ${path} was rendered, so it runs only in the browser: ${reason}`,
          fix: 'Correct the error. Read window and document in useEffect, or put client:only on the tag.',
        });
      }
    }
  },
};
