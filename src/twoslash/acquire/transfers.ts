import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { messageOf } from '../../diagnostics/error.js';
import { isTemporaryStatus, readBody, type Reply, TooLarge } from '../../shared/download.js';
import { Unavailable } from './need.js';
import type { NpmConfig } from './npm-config.js';

const MAX_CONCURRENT = 8;
const MAX_RETRY_DELAY_MS = 30_000;
/** The deadline for a whole transfer, as a multiple of `NpmConfig.timeout`. */
const DEADLINE_IN_TIMEOUTS = 8;
/**
 * After this many unanswered requests in a row, a server is skipped for `REST_MS`. Otherwise every
 * remaining package would wait for its own timeout.
 */
const MAX_SILENCES = 3;
const REST_MS = 120_000;

/** A failure that may be temporary, so the request is worth retrying. */
export class Setback extends Unavailable {
  /** The wait that the server's `Retry-After` header asks for, in milliseconds. */
  delay = 0;
}

export function statusError(what: string, status: number, retryAfter?: string | null): Unavailable {
  if (status === 404 || status === 410) return new Unavailable(`${what} was not found (404)`, true);
  const hint = status === 401 || status === 403 ? ', so credentials are missing or wrong' : '';
  const reason = `the server answered ${status} for ${what}${hint}`;
  if (!isTemporaryStatus(status)) return new Unavailable(reason);
  return Object.assign(new Setback(reason), { delay: Number(retryAfter) * 1000 || 0 });
}

export function readWithin(reply: Reply, what: string, maxMegabytes: number): Promise<Buffer> {
  return readBody(reply, maxMegabytes * 1e6).catch((error: unknown) => {
    if (!(error instanceof TooLarge)) throw error;
    throw new Unavailable(`${what} is larger than ${maxMegabytes} MB`);
  });
}

/** Avoids npm's error message, which holds the whole URL and may reveal a private host or token. */
function describeSilence(error: unknown, what: string): Setback {
  const { code, type, name } = error as { code?: string; type?: string; name?: string };
  const isTimeout = /timeout|timedout|abort/i.test(`${code} ${type} ${name}`);
  if (isTimeout) return new Setback(`the request for ${what} timed out`);
  return new Setback(`the request for ${what} failed (${code ?? messageOf(error)})`);
}

/** Runs requests a few at a time, each with a deadline, and retries temporary failures. */
export class Transfers {
  readonly #config: NpmConfig;
  readonly #limit = pLimit(MAX_CONCURRENT);
  readonly #silences = new Map<string, { count: number; at: number }>();

  constructor(config: NpmConfig) {
    this.#config = config;
  }

  async run<Value>(
    { server, what, isUrgent }: { server: string; what: string; isUrgent: boolean },
    request: (limits: {
      signal: AbortSignal;
      timeout: number;
      retry: { retries: 0 };
    }) => Promise<Value>,
  ): Promise<Value> {
    const { retries, firstRetryDelay, timeout } = this.#config;
    const silences = this.#silences.get(server);
    if (silences && silences.count >= MAX_SILENCES && Date.now() - silences.at < REST_MS) {
      throw new Unavailable(`the server of ${what} has stopped answering`);
    }
    for (let attempt = 0; ; attempt += 1) {
      const controller = new AbortController();
      try {
        const value = await this.#limit(async () => {
          const deadline = setTimeout(() => controller.abort(), timeout * DEADLINE_IN_TIMEOUTS);
          const limits = { signal: controller.signal, timeout, retry: { retries: 0 as const } };
          return request(limits).finally(() => clearTimeout(deadline));
        });
        this.#silences.delete(server);
        return value;
      } catch (error) {
        controller.abort();
        const isAnswer = error instanceof Unavailable;
        const failure = isAnswer ? error : describeSilence(error, what);
        if (isAnswer) this.#silences.delete(server);
        if (!(failure instanceof Setback) || !isUrgent || attempt >= retries) {
          const count = (this.#silences.get(server)?.count ?? 0) + 1;
          if (!isAnswer) this.#silences.set(server, { count, at: Date.now() });
          throw failure;
        }
        const delay = Math.max(failure.delay, firstRetryDelay * 3 ** attempt);
        await sleep(Math.min(delay, MAX_RETRY_DELAY_MS));
      }
    }
  }
}
