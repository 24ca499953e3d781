import { contentOf } from '../../../src/docusaurus/site-mode/publish-files.js';
import { loadFiles } from '../../support/load.js';

export function mdx(frontMatter, body = 'Text.') {
  return `---\n${Object.entries(frontMatter)
    .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}\n`)
    .join('')}---\n\n${body}\n`;
}

/** Loads a project under the baseUrl `/docs/`, with readers for what the features made. */
export async function generate(files, { options, ...environment } = {}) {
  const loaded = await loadFiles(files, {
    options,
    environment: { url: 'https://example.com', baseUrl: '/docs/', ...environment },
  });
  const { output } = loaded;
  const bytes = (file) => contentOf(output.files.get(file));
  return {
    ...loaded,
    bytes,
    text: async (file) => (await bytes(file)).toString(),
    data: (id) => output.data.get(id),
    module: (file) => JSON.parse(output.modules.get(file)),
  };
}
