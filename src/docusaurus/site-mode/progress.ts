import { logger } from '@docusaurus/logger';

const INTERVAL_MS = 5000;

/** Logs how many pages are done, if they take long. It prints plain lines, which suit a CI log. */
export function createProgress(): (done: number, total: number) => void {
  let last = Date.now();
  return (done, total) => {
    if (Date.now() - last < INTERVAL_MS) return;
    last = Date.now();
    logger.info(`Spearmint: page ${done} of ${total}`);
  };
}
