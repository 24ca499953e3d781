import { logger } from '@docusaurus/logger';

const INTERVAL_MS = 5000;

/** Says how far the pages have got, if they take long. Plain lines suit a CI log too. */
export function createProgress(): (done: number, total: number) => void {
  let last = Date.now();
  return (done, total) => {
    if (Date.now() - last < INTERVAL_MS) return;
    last = Date.now();
    logger.info(`Spearmint: page ${done} of ${total}`);
  };
}
