import { expect, it } from 'vitest';
import { compileEditedPage } from '../../../src/pipeline/edited-page.js';
import { writeFiles } from '../../support/files.js';
import { loadFiles, loadFolder } from '../../support/load.js';

const page = (title, body) => `---\ntitle: ${title}\n---\n\n${body}`;

async function edit(file, text) {
  const loaded = await loadFiles({
    'docs.json': { name: 'Docs', variables: { plant: 'mint' } },
    'a.mdx': page('A', 'Before.'),
    'snippets/s.mdx': 'Shared.',
  });
  writeFiles(loaded.folder, { [file]: text });
  return { folder: loaded.folder, edited: await compileEditedPage(loaded, file) };
}

it('gives for new text what loading the whole site gives', async () => {
  const { folder, edited } = await edit('a.mdx', page('A', 'Grow {{plant}}, as [here](./a).'));
  const { compiled } = await loadFolder(folder, { options: { cacheDir: '.other-cache' } });
  expect(edited).toEqual({ id: 'a', compiled: compiled.get('a') });
  expect(edited.compiled.code).toContain('Grow mint');
});

it.each([
  ['front matter', 'a.mdx', page('B', 'Before.')],
  ['a class', 'a.mdx', page('A', '<b className="p-4">Before.</b>')],
  ['a component', 'a.mdx', page('A', '<Note>Before.</Note>')],
  ['a snippet', 'snippets/s.mdx', 'Changed.'],
  ['a new page', 'b.mdx', 'New.'],
  ['a twin of another extension', 'a.md', page('A', 'Twin.')],
])('leaves %s to a load of the whole site', async (_what, file, text) => {
  expect((await edit(file, text)).edited).toBeUndefined();
});
