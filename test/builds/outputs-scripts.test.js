import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser, waitForHydration } from '../support/browser.js';
import { serve } from '../support/serve.js';
import { createSite } from '../support/site.js';

const HOSTILE = `</script><img src=x onerror="window.hacked=1">'"&amp; ]]>\n# </title><!--\u2028$&`;
const ONE_LINE = HOSTILE.replace(/\s/g, ' ');
const quoted = JSON.stringify(HOSTILE).replace('\u2028', '\\u2028');

const site = createSite('outputs-scripts', {
  files: {
    'docs.json': {
      name: HOSTILE,
      description: HOSTILE,
      navigation: { groups: [{ group: HOSTILE, pages: ['index', 'next'] }] },
      seo: {
        metatags: { custom: HOSTILE, [HOSTILE]: 'name' },
        organization: { legalName: HOSTILE },
      },
      metadata: { other: HOSTILE },
      markdown: { instructions: HOSTILE },
      search: { prompt: HOSTILE },
      thumbnails: {},
      contextual: {
        options: [
          'copy',
          { title: HOSTILE, description: HOSTILE, href: `https://example.org/${HOSTILE}` },
        ],
      },
      redirects: [{ source: '/old', destination: `/next?q=${HOSTILE}` }],
      analytics: {
        amplitude: { apiKey: HOSTILE },
        fathom: { siteId: HOSTILE },
        ga4: { measurementId: HOSTILE },
        gtm: { tagId: 'GTM-1' },
        heap: { appId: '123' },
        hotjar: { hjid: '456' },
      },
      integrations: {
        logrocket: { appId: HOSTILE },
        mixpanel: { projectToken: HOSTILE },
        pirsch: { id: HOSTILE },
        plausible: { domain: HOSTILE, server: 'stats.example.org' },
        posthog: { apiKey: HOSTILE, apiHost: 'https://eu.i.posthog.com' },
        segment: { key: HOSTILE },
      },
    },
    'index.mdx': [
      '---',
      ...['title', 'description', 'keywords', 'og:title', 'aiContext'].map(
        (key) => `"${key}": ${quoted}`,
      ),
      '---',
      '[Onward](/next) with a parsnip.',
      `<Update label="May 2025" rss={{ title: ${quoted}, description: ${quoted} }} tags={[${quoted}]} />`,
    ].join('\n\n'),
    'next.mdx': '## Part\n\n[Down](#part)',
  },
});
let server, browser;

beforeAll(async () => {
  await site.build({ NETLIFY: '' });
  [server, browser] = await Promise.all([serve(site.outDir), launchBrowser()]);
});
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Stands for the two libraries that are started by a call once they have loaded. */
const LIBRARY = `for (const name of ['amplitude', 'LogRocket']) window[name] ??= { calls: [], init(...all) { this.calls.push(all); } };`;

/** Opens a page, and answers every request for another host itself. */
async function open(path) {
  const page = await browser.newPage();
  const [outside, errors] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.route(
    (url) => url.origin !== server.origin,
    (route) => {
      outside.push(decodeURIComponent(route.request().url()));
      return route.fulfill({
        contentType: 'text/javascript',
        headers: { 'access-control-allow-origin': '*' },
        body: LIBRARY,
      });
    },
  );
  await page.goto(server.url(path));
  await waitForHydration(page);
  return { page, outside, errors };
}

describe('analytics', () => {
  it('loads all twelve providers, each with its settings', async () => {
    const { page, outside, errors } = await open('/');
    expect(outside.sort()).toEqual([
      'https://api.pirsch.io/pa.js',
      `https://cdn.amplitude.com/script/${HOSTILE}.js`,
      'https://cdn.logr-in.com/LogRocket.min.js',
      'https://cdn.mxpnl.com/libs/mixpanel-2-latest.min.js',
      `https://cdn.segment.com/analytics.js/v1/${HOSTILE}/analytics.min.js`,
      'https://cdn.us.heap-api.com/config/123/heap_config.js',
      'https://cdn.usefathom.com/script.js',
      'https://eu-assets.i.posthog.com/static/array.js',
      'https://static.hotjar.com/c/hotjar-456.js?sv=6',
      'https://stats.example.org/js/script.js',
      `https://www.googletagmanager.com/gtag/js?id=${HOSTILE}`,
      'https://www.googletagmanager.com/gtm.js?id=GTM-1',
    ]);
    const settings = await page.evaluate(() => ({
      amplitude: window.amplitude.calls,
      logrocket: window.LogRocket.calls,
      fathom: { ...document.querySelector('[src*=fathom]').dataset },
      pirsch: document.querySelector('#pianjs').dataset.code,
      plausible: document.querySelector('[src*=stats]').dataset.domain,
      google: window.dataLayer.map(
        (entry) => entry.event ?? (entry[0] === 'js' ? 'js' : [...entry]),
      ),
      heap: window.heap.envId,
      hotjar: window._hjSettings,
      mixpanel: window.mixpanel._i[0],
      posthog: window.posthog._i[0],
      segment: window.analytics._writeKey,
    }));
    expect(settings).toEqual({
      amplitude: [[HOSTILE, { autocapture: { pageViews: { trackHistoryChanges: 'pathOnly' } } }]],
      logrocket: [[HOSTILE]],
      fathom: { site: HOSTILE, spa: 'auto' },
      pirsch: HOSTILE,
      plausible: HOSTILE,
      google: ['js', ['config', HOSTILE], 'gtm.js'],
      heap: '123',
      hotjar: { hjid: 456, hjsv: 6 },
      mixpanel: [HOSTILE, { track_pageview: 'url-with-path' }, 'mixpanel'],
      posthog: [
        HOSTILE,
        {
          api_host: 'https://eu.i.posthog.com',
          capture_pageview: 'history_change',
          disable_session_recording: true,
        },
        'posthog',
      ],
      segment: HOSTILE,
    });
    expect(errors).toEqual([]);
  });

  it('sends a navigation to Segment once, and to none of those that watch the history', async () => {
    const { page, outside } = await open('/');
    const counts = () =>
      page.evaluate(() =>
        ['analytics', 'dataLayer', 'mixpanel', 'posthog'].map((name) => window[name].length),
      );
    expect(await counts()).toEqual([1, 3, 0, 0]);
    await page.getByRole('link', { name: 'Onward' }).click();
    await page.getByRole('link', { name: 'Down' }).click();
    await page.goBack();
    await page.goBack();
    await page.getByRole('link', { name: 'Onward' }).waitFor();
    await expect.poll(counts).toEqual([3, 3, 0, 0]);
    expect(outside).toHaveLength(12);
  });
});

describe('markup in docs.json and front matter stays text', () => {
  it('in the head, the page menu and search', async () => {
    const { page, errors } = await open('/');
    const content = (selector) => page.locator(selector).getAttribute('content');
    expect(await content('meta[name=description]')).toContain(
      `</script><img src=x onerror="window.hacked=1">`,
    );
    for (const tag of [
      'name=custom',
      'name=other',
      'property="og:title"',
      'property="og:site_name"',
    ]) {
      expect(await content(`meta[${tag}]`), tag).toBe(HOSTILE);
    }
    const article = JSON.parse(
      await page.locator('script[type="application/ld+json"]').first().textContent(),
    );
    expect([article.headline, article.publisher.legalName]).toEqual([HOSTILE, HOSTILE]);

    await page.getByRole('button', { name: 'More page actions' }).click();
    expect(await page.getByRole('menuitem').last().textContent()).toBe(HOSTILE + HOSTILE);
    await page.keyboard.press('Control+k');
    await page.locator('dialog input').fill('parsnip');
    expect(await page.getByRole('option').first().textContent()).toContain(ONE_LINE + ONE_LINE);
    expect(
      await page.evaluate(() => [window.hacked, document.querySelector('img[src=x]')]),
    ).toEqual([undefined, null]);
    expect(errors).toEqual([]);
  });

  it('in redirects', async () => {
    const { page } = await open('/old');
    expect(decodeURIComponent(page.url())).toBe(server.url(`/next?q=${HOSTILE}`));
    expect(await page.evaluate(() => window.hacked)).toBeUndefined();
    expect(site.read('_redirects')).toMatch(/^\/old \S+ 301\n$/);
  });

  it('in the feed', () => {
    expect(XMLValidator.validate(site.read('rss.xml'))).toBe(true);
    const { item } = new XMLParser({ htmlEntities: true }).parse(site.read('rss.xml')).rss.channel;
    expect([item.title, item.category]).toEqual([HOSTILE, HOSTILE]);
    expect(item.description).not.toContain('<img');
  });

  it.each(['llms.txt', 'llms-full.txt', 'index.md'])('in %s', (file) => {
    const tree = fromMarkdown(site.read(file));
    visit(tree, 'html', (node) => expect.unreachable(node.value));
    visit(tree, 'heading', (node) => expect(toString(node)).not.toMatch(/^<\/title>/));
    expect(toString(tree.children[0])).toBe(ONE_LINE);
  });
});
