import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.js';
import { fixturePath } from '../support/files.js';
import { serve } from '../support/serve.js';
import { createSite } from '../support/site.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

const heading = (page) => page.locator('h1').allInnerTexts();
const rspackAlone = { rspackBundler: true, swcJsLoader: true };

describe.each([
  ['rspack-v4', { future: { v4: true, faster: true }, baseUrl: '/docs/' }, 'inside'],
  ['rspack', { future: { faster: rspackAlone }, trailingSlash: true }, 'elsewhere'],
  ['webpack-v4', { future: { v4: true, faster: false } }, 'elsewhere'],
  ['webpack', { future: {} }, 'inside'],
])('a project on %s', (name, config, place) => {
  let site, server, output;
  beforeAll(async () => {
    const source =
      place === 'inside' ? { fixture: 'project' } : { options: { root: fixturePath('project') } };
    site = createSite(`project-${name}`, { ...source, config });
    output = await site.build();
    server = await serve(site.outDir, site.baseUrl);
  });
  afterAll(() => server?.close());

  it('has each page and asset at its own address, with its content in the HTML', () => {
    for (const page of ['guides/guides', '01-basics/02-soil', 'guides/c++ (new)', 'guides/größe']) {
      expect(site.has(`${page}/index.html`), page).toBe(true);
    }
    expect(site.has('images/seed.svg')).toBe(true);
    expect(site.has('docs.json') || site.has('snippets')).toBe(false);
    for (const text of [
      'Give it two litres a day.',
      'Still shown.',
      'from $5 to $10',
      'data-code-block',
    ]) {
      expect(site.html('welcome')).toContain(text);
    }
  });

  it('loads the math stylesheet only where there is a formula', () => {
    expect(site.html('welcome')).toContain(`${site.baseUrl}assets/katex/katex.min.css`);
    expect(site.has('assets/katex/katex.min.css')).toBe(true);
    expect(site.html('guides/guides')).not.toContain('katex');
  });

  it('reports the flaws, and nothing else', () => {
    expect(output).toContain('Spearmint: 2 warnings');
    expect(output).toMatch(/welcome\.mdx:27:\d+: "id" in braces[^]*welcome\.mdx:35:1: <Unheard>/);
  });

  it('leads from / to the first page, hydrates, and navigates with no reload', async () => {
    const page = await openPage(browser, server.url('/'));
    await expect.poll(() => heading(page)).toEqual(['Welcome']);
    await page.goto(server.url('/welcome'));
    await page.waitForSelector('html[data-has-hydrated="true"]', { state: 'attached' });
    await page.getByRole('button', { name: 'Pick' }).first().click();
    await page.getByText('1 picked').waitFor();
    const image = page.getByAltText('A seed');
    await image.scrollIntoViewIfNeeded();
    await expect.poll(() => image.evaluate((one) => one.naturalWidth)).toBe(20);

    await page.evaluate(() => (window.isSameDocument = true));
    for (const [link, title] of [
      ['soil', 'Soil'],
      ['The odd page', 'Odd name'],
      ['the Unicode one', 'Größe'],
    ]) {
      await page.getByRole('link', { name: link, exact: true }).click();
      await expect.poll(() => heading(page)).toEqual([title]);
      await page.goBack();
    }
    expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
    expect(page.errors).toEqual([]);
  });

  it('serves a page with an odd name, and a redirect, when they are opened', async () => {
    const page = await openPage(browser, server.url('/guides/c++ (new)'));
    expect(await heading(page)).toEqual(['Odd name']);
    await page.goto(server.url('/hello'));
    await expect
      .poll(() => new URL(page.url()).pathname)
      .toMatch(new RegExp(`^${site.baseUrl}welcome/?$`));
    expect(page.errors).toEqual([]);
  });
});

it('builds with components that were ejected, in TypeScript and in JavaScript', async () => {
  const site = createSite('project-swizzled', { fixture: 'project' });
  const callout = ['docusaurus-preset-spearmint', 'Spearmint/Callout', '--typescript'];
  const footer = ['docusaurus-theme-spearmint', 'Footer', '--javascript', '--danger'];
  for (const words of [callout, footer]) {
    expect(await site.run(['swizzle', ...words, '--eject'])).toMatchObject({ code: 0 });
  }
  const styles = path.join(site.folder, 'src/theme/Spearmint/Callout/styles.module.css');
  fs.appendFileSync(styles, ':global(.was-ejected) { color: red; }');
  await site.build();
  const [stylesheet] = fs.readdirSync(path.join(site.outDir, 'assets/css'));
  expect(site.read(`assets/css/${stylesheet}`)).toContain('.was-ejected');
  expect(site.html('welcome')).toContain('Read about');
});

describe('a build is refused', () => {
  const files = { 'docs.json': { navigation: { pages: ['build/a'] } }, 'build/a.mdx': '<Odd />' };

  it('if it would delete pages', async () => {
    const site = createSite('project-refused', { files });
    const { code, output } = await site.run(['build']);
    expect([code, output]).toEqual([1, expect.stringContaining('--out-dir')]);
    expect(fs.existsSync(path.join(site.folder, 'build/a.mdx'))).toBe(true);
  });

  it('on a warning under strict', async () => {
    const site = createSite('project-refused', { files, options: { strict: true } });
    const { code, output } = await site.run(['build', '--out-dir', 'out']);
    expect([code, output]).toEqual([1, expect.stringContaining('build/a.mdx:1:1: <Odd>')]);
  });

  it('beside a classic preset', async () => {
    const site = createSite('project-refused', {
      files,
      config: { presets: ['classic', 'spearmint'] },
    });
    const { code, output } = await site.run(['build', '--out-dir', 'out']);
    expect([code, output]).toEqual([1, expect.stringContaining('move its options here')]);
  });
});
