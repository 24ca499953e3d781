import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser, openPage } from '../../test/support/browser.js';
import { median } from '../support/measure.js';
import { plainPages } from '../support/pages.js';
import { alternate, classicSite, spearmintSite } from '../support/sites.js';

const FILE = 'part3/page80.mdx';
const EDITS = 5;
/** A pause before each edit, so that work left over from the last edit does not slow it down. */
const REST_MS = 2500;

/** Times how long a saved edit takes to show in a browser. The first edit is a warm-up. */
async function timeEdits(site, file, text) {
  const [server, browser] = await Promise.all([site.start(), launchBrowser()]);
  const page = await openPage(browser, server.url(`/${FILE.replace('.mdx', '')}`));
  const times = [];
  for (let edit = 0; edit <= EDITS; edit++) {
    await sleep(REST_MS);
    const words = `Edited at ${Date.now()}.`;
    const started = performance.now();
    site.write({ [file]: `${text}\n${words}\n` });
    await page.waitForFunction((wanted) => document.body.textContent.includes(wanted), words, {
      polling: 10,
    });
    times.push(performance.now() - started);
  }
  await Promise.all([browser.close(), server.close()]);
  return { ms: median(times.slice(1)) };
}

export async function devEdit({ runs }) {
  const pages = plainPages(500, { sections: 5, fences: 1 });
  const sites = { ours: spearmintSite('dev', pages), classic: classicSite('dev-classic', pages) };
  const { ours, classic } = await alternate(
    {
      classic: () => timeEdits(sites.classic, `docs/${FILE}`, pages[FILE]),
      ours: () => timeEdits(sites.ours, FILE, pages[FILE]),
    },
    runs,
  );
  return [['A page edit shown, 500 pages: ms', ours.ms, classic.ms, 1]];
}
