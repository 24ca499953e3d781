import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.js';
import { createSite } from '../support/site.js';

let site, server, browser, page;
const shows = (text) => page.getByText(text).first().waitFor({ timeout: 60_000 });
const edit = (file, from, to) =>
  site.write({ [file]: fs.readFileSync(path.join(site.folder, file), 'utf8').replace(from, to) });

beforeAll(async () => {
  site = createSite('dev-server', { fixture: 'project', config: { baseUrl: '/docs/' } });
  server = await site.start();
  browser = await launchBrowser();
  page = await openPage(browser, server.url('/welcome'));
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

it('shows an edit to a page, to a snippet and to an embedded block', async () => {
  edit(
    'welcome.mdx',
    'Still shown.</Unheard>',
    'Freshly edited.</Unheard>\n\n<Embed page="guides/guides" />',
  );
  await shows('Freshly edited.');
  edit('snippets/watering.mdx', 'a day', 'a week');
  await shows('Give it two litres a week.');
  edit('guides/guides.mdx', 'Named as', 'Embedded, and named as');
  await shows('Embedded, and named as');
});

it('follows an edit to a page in its Markdown copy and its warnings too', async () => {
  edit('welcome.mdx', 'Freshly edited.', 'Edited [again](/nowhere).');
  await page.getByRole('link', { name: 'again' }).waitFor();
  const markdown = async () => (await fetch(server.url('/welcome.md'))).text();
  await expect.poll(markdown).toContain('Edited [again]');
  await expect.poll(server.output).toContain('The link "/nowhere" leads to no page');
});

it('shows a new page, a new image and an edit to docs.json', async () => {
  site.write({
    'pruning.mdx': '![Shears](/shears.svg)',
    'shears.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  });
  edit('docs.json', '"tab": "Basics"', '"tab": "Fundamentals"');
  edit('docs.json', '"welcome",', '"welcome", "pruning",');
  await shows('Fundamentals');
  await shows('Pruning');
  await page.goto(server.url('/pruning'));
  await expect
    .poll(() => page.getByAltText('Shears').evaluate((one) => one.naturalWidth), {
      timeout: 60_000,
    })
    .toBe(9);
});

it('survives a broken docs.json', async () => {
  edit('docs.json', '"name":', '"name"');
  await expect.poll(server.output).toContain('This is not valid JSON');
  edit('docs.json', '"name"', '"name":');
  site.write({ 'pruning.mdx': 'Mended.' });
  await shows('Mended.');
});

it('serves no file that a build would not publish', async () => {
  const response = await fetch(server.url('/docs.json'));
  expect(await response.text()).not.toContain('"navigation"');
});
