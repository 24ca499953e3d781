import type fetch from 'make-fetch-happen';
import { decodeLeniently } from './urls.js';

export interface Reply {
  ok: boolean;
  status: number;
  headers: { get(name: string): string | null };
  body: NodeJS.ReadableStream;
}

export class TooLarge extends Error {
  constructor(maxBytes: number) {
    super(`it is larger than ${Math.floor(maxBytes / 1e6)} MB`);
  }
}

export class BadStatus extends Error {
  constructor(readonly status: number) {
    super(`the server answered ${status}`);
  }
}

/** Whether a server that answered with this status may do better when it is asked again. */
export function isTemporaryStatus(status: number): boolean {
  return status >= 500 || status === 408 || status === 429;
}

/**
 * Makes one GET request. Unlike Node's own `fetch`, it follows HTTP_PROXY, HTTPS_PROXY and NO_PROXY,
 * and takes `user:password@` in the URL. Those credentials do not follow a redirect to another host.
 */
export async function request(
  address: string,
  options: fetch.FetchOptions & { signal?: AbortSignal },
): Promise<Reply> {
  // npm's libraries are slow to load, and most builds download nothing.
  const { default: send } = await import('make-fetch-happen');
  const url = new URL(address);
  const headers: Record<string, string> = {};
  if (url.username || url.password) {
    // The library would send them still percent-encoded, and print them in its errors.
    const credentials = `${decodeLeniently(url.username)}:${decodeLeniently(url.password)}`;
    headers.authorization = `Basic ${Buffer.from(credentials).toString('base64')}`;
    url.username = url.password = '';
  }
  return send(url.href, { retry: false, ...options, headers });
}

export async function readBody({ body }: Reply, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw new TooLarge(maxBytes);
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

export interface DownloadLimits {
  maxBytes: number;
  /** How long the server may stay silent, in milliseconds. */
  timeout?: number;
  /** How long the whole transfer may take, in milliseconds. */
  deadline?: number;
}

export async function download(
  url: string,
  { maxBytes, timeout, deadline }: DownloadLimits,
): Promise<Buffer> {
  const controller = new AbortController();
  const timer = deadline && setTimeout(() => controller.abort(), deadline);
  try {
    const reply = await request(url, { signal: controller.signal, timeout });
    if (reply.ok) return await readBody(reply, maxBytes);
    // An aborted body raises an error, which nothing else would listen for.
    reply.body.on('error', () => {});
    throw new BadStatus(reply.status);
  } catch (error) {
    if (controller.signal.aborted) throw new Error('it timed out', { cause: error });
    // Aborting closes a connection whose body was not read to its end.
    controller.abort();
    if (error instanceof BadStatus || error instanceof TooLarge) throw error;
    // The library's messages hold the URL, and a URL may hold a token.
    const message = (error as Error).message.replace(/^request to \S+ failed, reason: /, '');
    throw new Error(message.replace(/(https?:\/\/[^\s?]*)\?\S*/g, '$1'), { cause: error });
  } finally {
    clearTimeout(timer);
  }
}
