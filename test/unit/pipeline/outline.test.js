import { expect, it } from 'vitest';
import { loadSite } from '../../../src/pipeline/load-site.js';
import { loadProject } from '../../../src/project/load-project.js';
import { openApi } from '../../support/api-specs.js';
import { loadFiles } from '../../support/load.js';

it('gives the pages to publish, and leaves the project as it was read', async () => {
  const { site: environment } = await loadFiles({
    'docs.json': {
      name: 'Docs',
      navigation: {
        groups: [
          { group: 'Guides', template: 'wide', pages: ['index', 'draft', 'endpoint'] },
          { group: 'API', openapi: 'api.json' },
        ],
      },
    },
    'api.json': openApi({ '/a': { get: { summary: 'Read' } } }),
    'index.mdx': 'Home',
    'draft.mdx': '---\ndraft: true\n---',
    'endpoint.mdx': '---\nopenapi: GET /a\n---',
    '404.mdx': 'Lost',
    'templates/wide.jsx': `export const getStaticPaths = () => [{ slug: 'made' }];
      export default ({ children }) => children;`,
  });
  const ignore = () => {};
  const project = loadProject(environment.options, ignore);
  const before = structuredClone(project.pages);

  const { pages } = (await loadSite(project, environment, ignore)).site;
  expect([...pages.keys()].sort()).toEqual(['api-reference/read', 'endpoint', 'index', 'made']);
  expect(pages.get('endpoint')).toMatchObject({ method: 'GET', frontMatter: { template: 'wide' } });
  expect(project.pages).toEqual(before);
});
