import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.js';
import { serve } from '../support/serve.js';
import { createSite } from '../support/site.js';

const files = {
  'static/img/dot.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle r="30"/></svg>',
  'src/theme/Spearmint/Badge/index.js': `
    import Badge from '@theme-original/Spearmint/Badge';
    export default (props) => <mark><Badge {...props} /></mark>;`,
  'docs/index.md': '# Home',
  'docs/ours.mdx': `
[To the hidden text](#hidden)

<Card title="A \`card\`" icon="rocket" href="/theirs" img="/img/dot.svg">With a <Badge>badge</Badge></Card>

<Tabs>
  <Tab title="One" icon="/img/dot.svg">First</Tab>
  <Tab title="Two"><Accordion title="Hidden">Hidden text</Accordion></Tab>
</Tabs>

<Frame>![Framed](/img/dot.svg)</Frame>

<Mermaid chart="flowchart LR; Start --> Finish" />

<Panel>Panel text</Panel>
`,
  'docs/theirs.mdx': `
import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';

![Plain](/img/dot.svg)

<Tabs groupId="os"><TabItem value="a">Stock tab</TabItem></Tabs>

\`\`\`mermaid
flowchart LR
\`\`\`
`,
};

let site, output, server, browser;

beforeAll(async () => {
  const classic = { docs: { routeBasePath: '/' }, blog: false };
  site = createSite('components-code-mode', {
    files,
    config: {
      baseUrl: '/base/',
      onBrokenAnchors: 'throw',
      presets: [['classic', classic], 'spearmint'],
    },
  });
  output = await site.build();
  [server, browser] = await Promise.all([serve(site.outDir, '/base/'), launchBrowser()]);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

test('components work in a Docusaurus site, and can be wrapped', async () => {
  expect(output).not.toMatch(/warning/i);
  const page = await openPage(browser, server.url('/ours'));
  expect(await page.locator('[data-component=Card] [data-icon=rocket]').count()).toBe(1);
  expect(await page.getByRole('link', { name: 'A card' }).getAttribute('href')).toBe(
    '/base/theirs',
  );
  expect(await page.locator('[data-component=Card] > img').getAttribute('src')).toBe(
    '/base/img/dot.svg',
  );
  expect(await page.locator('[role=tab] img').getAttribute('src')).toBe('/base/img/dot.svg');
  expect(await page.locator('mark').innerText()).toBe('badge');
  expect(await page.getByText('Panel text').isVisible()).toBe(true);
  await page.locator('[data-component=Mermaid] .node', { hasText: 'Finish' }).waitFor();

  await page.getByRole('link', { name: 'To the hidden text' }).click();
  await page.getByText('Hidden text', { exact: true }).waitFor();
  await page.getByRole('img', { name: 'Framed' }).click();
  await page.getByRole('dialog', { name: 'Framed' }).waitFor();
  expect(page.errors).toEqual([]);
});

test("the site's own tabs, images and mermaid fences are left alone", () => {
  const html = site.html('/theirs');
  expect(html).toMatch(/alt="?Plain[^]*tabs__item[^]*Stock tab[^]*flowchart/);
  expect(html).not.toMatch(/data-component|data-lightbox|data-mermaid/);
});

test('only the Mermaid files that a page needs are published', () => {
  const published = fs.readdirSync(path.join(site.outDir, 'assets/mermaid'));
  expect(published).toEqual([expect.stringMatching(/^mermaid-\d/)]);
});

test('the dev server serves Mermaid too', async () => {
  const dev = await site.start();
  try {
    const page = await openPage(browser, dev.url('/ours'));
    await page.locator('[data-component=Mermaid] .node', { hasText: 'Finish' }).waitFor();
    expect(page.errors).toEqual([]);
  } finally {
    await dev.close();
  }
});
