import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { messageOf } from '../../diagnostics/error.js';
import { decodeText } from '../../project/files/decode.js';
import { download } from '../../shared/download.js';
import { LIMITS } from '../../shared/limits.js';
import { UsageError } from '../command.js';

const TIMEOUT_MS = 30_000;
const WEB_ADDRESS = /^https?:\/\//i;

interface Sitemap {
  urls: string[];
  /** The sitemaps that this file lists, if it is a sitemap index. */
  sitemaps: string[];
}

async function downloadSitemap(url: string, offline: boolean): Promise<Buffer> {
  if (offline)
    throw new Error(
      'Spearmint is set to stay offline. Download the sitemap, and pass that file to --sitemap',
    );
  return download(url, { timeout: TIMEOUT_MS, maxBytes: LIMITS.sitemapBytes });
}

async function parseXml(text: string): Promise<Sitemap> {
  const { default: sax } = await import('sax');
  const sitemap: Sitemap = { urls: [], sitemaps: [] };
  const parser = sax.parser(false, { lowercase: true });
  const open: string[] = [];
  let content = '';
  parser.onopentag = ({ name }) => {
    open.push(name.replace(/^.*:/, ''));
    content = '';
  };
  parser.ontext = parser.oncdata = (part) => (content += part);
  parser.onclosetag = () => {
    if (open.pop() !== 'loc') return;
    if (open.at(-1) === 'url') sitemap.urls.push(content.trim());
    if (open.at(-1) === 'sitemap') sitemap.sitemaps.push(content.trim());
  };
  parser.write(text);
  if (['urlset', 'sitemapindex'].includes(open[0] ?? '')) throw new Error('it is cut short');
  return sitemap;
}

async function readOne(source: string, offline: boolean): Promise<Sitemap> {
  try {
    const bytes = WEB_ADDRESS.test(source)
      ? await downloadSitemap(source, offline)
      : fs.readFileSync(source);
    const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const text = decodeText(
      isZipped ? gunzipSync(bytes, { maxOutputLength: LIMITS.sitemapBytes }) : bytes,
    ).trim();
    if (text.startsWith('<')) return await parseXml(text);
    const lines = text.split('\n').map((line) => line.trim());
    return {
      urls: lines.filter((line) => WEB_ADDRESS.test(line) || line.startsWith('/')),
      sitemaps: [],
    };
  } catch (error) {
    throw new UsageError(`The sitemap ${source} cannot be read: ${messageOf(error)}.`);
  }
}

/**
 * Finds a sitemap that an index lists. For an index on disk, a file of the same name beside it is
 * used if there is one. Otherwise it must be a web address: an index cannot name other local files.
 */
function locatePart(part: string, index: string): string {
  const isRemote = WEB_ADDRESS.test(index);
  const url = isRemote && URL.canParse(part, index) ? new URL(part, index).href : part;
  const saved = path.join(path.dirname(index), path.basename(part));
  if (!isRemote && saved !== index && fs.existsSync(saved)) return saved;
  if (WEB_ADDRESS.test(url)) return url;
  throw new UsageError(`The sitemap ${index} lists "${part}", which is not a web address.`);
}

/** The URLs of a sitemap, an index of sitemaps or a plain list, each of which may be gzipped. */
export async function readSitemap(
  source: string,
  { cwd, offline }: { cwd: string; offline: boolean },
): Promise<string[]> {
  const sources = new Set([WEB_ADDRESS.test(source) ? source : path.resolve(cwd, source)]);
  const urls = new Set<string>();
  for (const one of sources) {
    const sitemap = await readOne(one, offline);
    for (const url of sitemap.urls) urls.add(url);
    for (const part of sitemap.sitemaps) sources.add(locatePart(part, one));
    if (sources.size > LIMITS.sitemapFiles) {
      throw new UsageError(`The sitemap ${source} has more than ${LIMITS.sitemapFiles} parts.`);
    }
  }
  if (urls.size === 0) {
    throw new UsageError(
      `${source} lists no URL. Name a sitemap.xml, or a file with a URL on each line.`,
    );
  }
  return [...urls];
}
