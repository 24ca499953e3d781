import type fetch from 'make-fetch-happen';
import ssri from 'ssri';
import { request } from '../../shared/download.js';
import { refuseAddress } from './addresses.js';
import { type Files, type Pin, Unavailable } from './need.js';
import type { NpmConfig } from './npm-config.js';
import { readWithin, statusError, type Transfers } from './transfers.js';

const MAX_MEGABYTES = 20;
const MAX_HOPS = 10;
const RE_EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]s|[jt]sx|json)$/;
/** A script can point to its declarations with `/// <reference types>` or `// @ts-self-types`. */
const RE_OWN_TYPES =
  /^\/\/(?:\/\s*<reference\s+types|\s*@ts-self-types)=["']((?:\.{0,2}\/|https?:)[^"']+)/m;

type Hop = { next: string } | { text: string; extension: string };

function extensionOf(url: string, contentType: string): string {
  const named = RE_EXTENSION.exec(new URL(url).pathname)?.[0];
  if (contentType.includes('html')) throw new Unavailable(`${url} is a web page, not a module`);
  if (contentType.includes('typescript') && !named?.includes('ts')) return '.ts';
  return named ?? (contentType.includes('json') ? '.json' : '.js');
}

function hashOf(text: string): string {
  return ssri.fromData(text).toString();
}

/** Fetches modules by URL. Uses npm's proxy and certificate settings, but not its credentials. */
export class ModuleServers {
  readonly #options: fetch.FetchOptions;
  readonly #transfers: Transfers;

  constructor({ flat }: NpmConfig, transfers: Transfers) {
    const { ca, strictSSL, noProxy, httpsProxy, proxy } = flat;
    this.#options = { ca, strictSSL, noProxy, proxy: httpsProxy || proxy } as fetch.FetchOptions;
    this.#transfers = transfers;
  }

  /** Follows redirects and pointers to declarations. Undefined if there is no such module. */
  async fetch(start: string, isUrgent: boolean): Promise<{ pin: Pin; files: Files } | undefined> {
    let url = start;
    for (let hops = 0; hops < MAX_HOPS; hops += 1) {
      const hop = await this.#hop(url, isUrgent).catch((error: unknown) => {
        if (error instanceof Unavailable && error.isAbsent) return undefined;
        throw error;
      });
      if (!hop) return undefined;
      if ('text' in hop) {
        const pin = { url, extension: hop.extension, integrity: hashOf(hop.text) };
        return { pin, files: { '': hop.text } };
      }
      const refusal = refuseAddress(hop.next, url);
      if (refusal) throw new Unavailable(refusal);
      url = hop.next;
    }
    throw new Unavailable(`${start} redirects more than ${MAX_HOPS} times`);
  }

  async fetchPinned(url: string, { integrity }: Pin): Promise<Files> {
    const refusal = refuseAddress(url);
    if (refusal) throw new Unavailable(refusal);
    const found = await this.fetch(url, true);
    if (found?.pin.integrity === integrity) return found.files;
    const fate = found ? 'fails its integrity check' : 'is gone';
    throw new Unavailable(`${url} ${fate}; run \`spearmint types --update\` to accept the change`);
  }

  #hop(url: string, isUrgent: boolean): Promise<Hop> {
    const transfer = { server: new URL(url).origin, what: url, isUrgent };
    return this.#transfers.run(transfer, async (limits): Promise<Hop> => {
      const reply = await request(url, { ...this.#options, ...limits, redirect: 'manual' });
      const { status, headers } = reply;
      const isRedirect = status >= 300 && status < 400;
      const next = headers.get(isRedirect ? 'location' : 'x-typescript-types');
      const target = next && status < 400 ? new URL(next, url).href : url;
      if (target !== url || !reply.ok) reply.body.resume();
      if (target !== url) return { next: target };
      if (!reply.ok) throw statusError(url, status, headers.get('retry-after'));
      const text = new TextDecoder().decode(await readWithin(reply, url, MAX_MEGABYTES));
      const extension = extensionOf(url, headers.get('content-type') ?? '');
      const types = extension.includes('js') ? RE_OWN_TYPES.exec(text)?.[1] : undefined;
      return types ? { next: new URL(types, url).href } : { text, extension };
    });
  }
}
