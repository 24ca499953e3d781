import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { findViolations, sidewaysScroll } from '../support/accessibility.js';
import { launchBrowser, openPage, waitForHydration } from '../support/browser.js';
import { serve } from '../support/serve.js';
import { createSite } from '../support/site.js';

const PHONE = { viewport: { width: 320, height: 700 }, hasTouch: true };

let site, output, server, browser, page;

beforeAll(async () => {
  site = createSite('layout', {
    fixture: 'layout',
    config: { baseUrl: '/docs/' },
    // The list of Docusaurus's template, for which postcss-preset-env rewrites the most.
    files: { '.browserslistrc': '>0.5%\nnot dead\nnot op_mini all\n' },
  });
  output = await site.build();
  [server, browser] = await Promise.all([serve(site.outDir, '/docs/'), launchBrowser()]);
});

afterEach(async () => {
  const errors = page?.errors ?? [];
  await page?.close();
  page = undefined;
  expect(errors).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

const open = async (path, options) => (page = await openPage(browser, server.url(path), options));
const part = (name) => page.locator(`[data-chrome="${name}"]`);
const link = (name, within = page) => within.getByRole('link', { name });
const button = (name, within = page) => within.getByRole('button', { name });
const expectTitle = (title) => expect.poll(() => page.locator('h1').innerText()).toBe(title);
const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);

async function choose(switcher, option, within = page) {
  await button(switcher, within).click();
  await link(option, within).click();
}

it('builds with no warning', () => {
  expect(output).not.toMatch(/warning/i);
});

describe('the navbar', () => {
  it('has the logo of the colour mode, links, the button and the visible tabs', async () => {
    await open('/v2/intro');
    const logo = part('navbar').getByRole('img', { name: 'Herbarium' });
    expect(await logo.getAttribute('src')).toBe('/docs/images/logo-light.svg');
    await button(/dark and light mode/).click();
    expect(await logo.getAttribute('src')).toBe('/docs/images/logo-dark.svg');
    expect(await link('Sign up').getAttribute('href')).toBe('https://app.example.com');
    expect(await link('Support').locator('svg').count()).toBe(1);
    expect(await part('tabs').locator('> li').allInnerTexts()).toEqual([
      'Guides',
      'SDKs',
      'Learn',
      'Shop',
    ]);
    expect(await part('tabs').locator('[aria-current]').innerText()).toBe('Guides');
    expect(await page.title()).toMatch(/Herbarium$/);
    expect(await page.locator('link[rel=icon]').count()).toBe(2);
  });

  it('opens a menu by keyboard, and gives the focus back on Escape', async () => {
    await open('/v2/intro');
    await button('Learn').press('ArrowDown');
    await page.keyboard.press('ArrowUp');
    expect(await isFocused(link('Videos'))).toBe(true);
    await page.keyboard.press('Escape');
    expect(await link('Videos').count()).toBe(0);
    expect(await isFocused(button('Learn'))).toBe(true);
    for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await expectTitle('Course');
  });

  it('shows a hidden tab only to a reader who is in it', async () => {
    await open('/v2/internal');
    expect(await part('tabs').locator('[aria-current]').innerText()).toBe('Internal');
  });

  it('remembers a dismissed banner from before the first paint', async () => {
    await open('/v2/intro');
    expect(await part('banner').innerText()).toBe('Spring is here. Read on </script>');
    await button('Close', part('banner')).click();
    expect(await part('banner').count()).toBe(0);
    await page.route('**/*.js', (route) => route.abort());
    await page.reload();
    expect(await part('banner').count()).toBe(1);
    expect(await part('banner').isVisible()).toBe(false);
  });
});

describe('switchers', () => {
  it('lead to the matching page in the static HTML', () => {
    expect(site.html('/v2/install')).toMatch(/<a [^>]*href="?\/docs\/v1\/install/);
    expect(site.html('/v2/install')).toMatch(/<a [^>]*href="?\/docs\/ar\/v2\/install/);
  });

  it('stay on the matching page, or else go to the first', async () => {
    await open('/v2/python/plants');
    await choose(/Sections: Python/, /^Go/);
    await button(/Sections: Go/).waitFor();
    expect(page.url()).toBe(server.url('/v2/go/plants'));
    await choose(/Versions/, 'v1');
    await expectTitle('Old introduction');
  });

  it('keep the version on a page that two versions list', async () => {
    await open('/v1/install');
    await link('Changelog', part('sidebar')).click();
    await expectTitle('Changelog');
    expect(await part('sidebar').innerText()).toContain('Old basics');
    expect(await part('pagination').innerText()).toMatch(/^Previous\s+Old install$/);
    await choose(/Versions: v1/, /^v2/);
    await expect.poll(() => part('sidebar').innerText()).toContain('Only in two');
    await expectTitle('Changelog');
  });

  it("bring a language's navbar, banner, footer and direction", async () => {
    await open('/v2/install');
    await choose(/English/, 'العربية');
    await expectTitle('التثبيت');
    expect(await part('banner').innerText()).toBe('جاء الربيع');
    expect(await part('navbar').innerText()).not.toContain('Sign up');
    expect(await part('footer').innerText()).toContain('الشركة');
    expect(await part('logo').first().getAttribute('href')).toBe('/docs/ar/v2/intro');
    await expect.poll(async () => (await part('sidebar').boundingBox()).x).toBeGreaterThan(1000);
    const padding = await part('sidebar').evaluate((nav) => getComputedStyle(nav).paddingRight);
    expect(padding).toBe('20px');
  });
});

describe('the sidebar', () => {
  it('has icons, tags, method badges and global anchors', async () => {
    await open('/v2/unlisted');
    const sidebar = part('sidebar');
    expect(await link('Install New', sidebar).locator('svg').count()).toBe(1);
    expect(await link('Only in two Deprecated', sidebar).count()).toBe(1);
    await link('SDKs').click();
    await link('GET List plants', sidebar).waitFor();
    expect(await link('Forum', sidebar).getAttribute('href')).toBe('https://forum.example.com');
  });

  it('renders a closed group only when it opens', async () => {
    expect(site.html('/v2/intro')).not.toContain('Aphids');
    expect(site.html('/v2/intro')).toContain('Spade');
    await open('/v2/intro');
    await button('Pests').press('Enter');
    expect(await button('Pests').getAttribute('aria-expanded')).toBe('true');
    expect(page.url()).toBe(server.url('/v2/intro'));
    await link('Slugs').click();
    await expectTitle('Slugs');
    expect(await part('sidebar').locator('[aria-current=page]').innerText()).toBe('Slugs');
  });

  it('opens a group from its root page, which lists its children', async () => {
    await open('/v2/intro');
    await link('Soil').click();
    await expectTitle('Soil');
    expect(await link('Sand', part('sidebar')).count()).toBe(1);
    expect(await part('directory').locator('a').allInnerTexts()).toEqual([
      'Clay\nHeavy and wet',
      'Sand',
    ]);
    await button(/Collapse.*Soil/).click();
    expect(await link('Sand', part('sidebar')).count()).toBe(0);
  });
});

describe('the page', () => {
  it('has its header and the links below it', async () => {
    await open('/v2/intro');
    const header = part('page-header');
    expect(await part('eyebrow').innerText()).toBe('Basics');
    expect(await header.innerText()).toMatch(
      /Grow herbs with little effort, as in Promise<T> or[^]*2 min read/,
    );
    expect(await link('the setup', header).getAttribute('href')).toBe('/docs/v2/install');
    expect(await part('page-footer').innerText()).toContain('Last updated on March 5, 2024');
    expect(await link('Edit this page').getAttribute('href')).toBe(
      'https://git.example.com/edit/v2/intro.mdx',
    );
    expect(await part('directory').locator('a').allInnerTexts()).toEqual(['Install', 'Seeds']);
    await link('Next Install').click();
    await expectTitle('Install');
  });

  it('obeys front matter that removes parts', async () => {
    await open('/v2/only-new');
    expect(await page.locator('main').innerText()).toMatch(
      /^Basics\s+Only in two\s+Deprecated\s+The text of v2\/only-new.$/,
    );
  });

  it('takes an opening H1 as its title', async () => {
    await open('/v2/own-title');
    expect(await part('page-header').innerText()).toMatch(
      /^Basics\s+Written title\s+Under the written/,
    );
    expect(await page.locator('h1').getAttribute('id')).toBe('written-title');
  });

  it('marks the heading being read, clear of the navbar, and shows progress', async () => {
    await open('/v2/intro');
    await link('Growing', part('toc')).click();
    await expect.poll(() => part('toc').locator('[aria-current]').innerText()).toBe('Growing');
    const [navbar, heading] = await Promise.all([
      part('navbar').boundingBox(),
      page.locator('#growing').boundingBox(),
    ]);
    expect(heading.y - navbar.height).toBeGreaterThan(8);
    expect(heading.y - navbar.height).toBeLessThan(40);
    await page.keyboard.press('End');
    await expect
      .poll(async () => (await part('progress').boundingBox()).width)
      .toBeGreaterThan(1400);
  });

  it('lists the headings of the current View', async () => {
    await open('/v2/views');
    expect(await part('toc').locator('a').allInnerTexts()).toEqual(['Pot sizes', 'Drainage']);
    await page.getByRole('combobox').selectOption('Beds');
    await expect.poll(() => part('toc').locator('a').allInnerTexts()).toEqual(['Bed depth']);
  });

  it('puts a Panel beside the text on a wide screen, and below it on a phone', async () => {
    await open('/v2/panel');
    const boxes = () =>
      Promise.all(
        ['Main text.', 'Text at the side.'].map((text) => page.getByText(text).boundingBox()),
      );
    const [text, side] = await boxes();
    expect(side.x).toBeGreaterThan(text.x + text.width);
    expect(side.x + side.width).toBeLessThan(1440);
    expect(await part('toc').count()).toBe(0);
    await page.setViewportSize(PHONE.viewport);
    const [above, below] = await boxes();
    expect(below.y).toBeGreaterThan(above.y);
  });

  it.each([
    ['intro', ['sidebar', 'toc', 'page-header', 'pagination', 'footer']],
    ['modes/wide', ['sidebar', 'page-header', 'pagination', 'footer']],
    ['modes/center', ['page-header', 'pagination', 'footer']],
    ['modes/frame', ['sidebar']],
    ['modes/custom', []],
  ])('has on %s only the parts of its mode', (path, expected) => {
    const html = site.html(`/v2/${path}`).replaceAll('"', '');
    const parts = ['navbar', 'sidebar', 'toc', 'page-header', 'pagination', 'footer'];
    expect(parts.filter((name) => html.includes(`data-chrome=${name}`))).toEqual([
      'navbar',
      ...expected,
    ]);
  });

  it("shows docs.json's text for an unknown address", async () => {
    await open('/nowhere');
    await expectTitle('Nothing grows here');
    await link('the setup').click();
    await expectTitle('Install');
  });

  it('loads its fonts from the site, and calls no other host', async () => {
    await open('/v2/intro');
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.reload();
    await waitForHydration(page);
    expect(await page.evaluate(async () => (await document.fonts.load('1em Inter')).length)).toBe(
      1,
    );
    expect([...origins]).toEqual([server.origin]);
  });
});

describe('a phone', () => {
  it('reaches tabs, pages and links through the drawer', async () => {
    await open('/v2/install', PHONE);
    const drawer = page.getByRole('dialog');
    await button('Toggle navigation bar').tap();
    expect(await link('Sign up', drawer).count()).toBe(1);
    await choose(/Guides/, 'SDKs', drawer);
    await link('List plants', drawer).tap();
    await expectTitle('List plants');
    await expect.poll(() => drawer.count()).toBe(0);
  });

  it('closes the drawer on Escape, and gives the focus back', async () => {
    await open('/v2/install', PHONE);
    await button('Toggle navigation bar').press('Enter');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    await expect.poll(() => page.locator('dialog').count()).toBe(0);
    expect(await isFocused(button('Toggle navigation bar'))).toBe(true);
  });

  it('folds the contents list, and scrolls only the table sideways', async () => {
    await open('/v2/intro', PHONE);
    expect(await sidewaysScroll(page)).toBe(0);
    const table = page.locator('div:has(> table)');
    await table.press('ArrowRight');
    await expect.poll(() => table.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
    await choose('On this page', /^Harvest/, part('folded-toc'));
    expect(page.url()).toMatch(/#harvest$/);
  });
});

describe('accessibility, with brand colours that are unreadable as given', () => {
  it.each(['light', 'dark'])('has no serious violation in %s mode', async (colorScheme) => {
    await open('/v2/intro', { colorScheme, reducedMotion: 'reduce' });
    await button(/Versions/).click();
    expect(await findViolations(page)).toEqual([]);
    await page.setViewportSize(PHONE.viewport);
    await button('Toggle navigation bar').click();
    expect(await findViolations(page)).toEqual([]);
  });

  it.each([
    ['no-preference', '0.15s'],
    ['reduce', '0s'],
  ])('with motion set to %s, animates the drawer for %s', async (reducedMotion, duration) => {
    await open('/v2/intro', { ...PHONE, reducedMotion });
    await button('Toggle navigation bar').tap();
    const style = (dialog) => getComputedStyle(dialog).animationDuration;
    expect(await page.getByRole('dialog').evaluate(style)).toBe(duration);
  });
});
