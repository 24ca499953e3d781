import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import { SpearmintError } from '../../diagnostics/error.js';
import { LIMITS } from '../../shared/limits.js';

/**
 * The chain of files or blocks that are being included. Throws on a cycle or on too deep a chain.
 */
export class Trail {
  readonly #steps: string[] = [];
  readonly #what: string;

  constructor(what: string) {
    this.#what = what;
  }

  async enter<Result>(
    step: string,
    at: SourceLocation,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const start = this.#steps.indexOf(step);
    if (start >= 0) {
      throw new SpearmintError({
        ...at,
        code: 'cycle',
        message: `These ${this.#what} form a cycle: ${[...this.#steps.slice(start), step].join(' → ')}`,
        fix: 'Remove one of them.',
      });
    }
    if (this.#steps.length > LIMITS.nestingDepth) {
      throw new SpearmintError({
        ...at,
        code: 'limit',
        message: `The ${this.#what} of ${this.#steps[0]} nest more than ${LIMITS.nestingDepth} levels deep.`,
        fix: 'Nest them less deeply.',
      });
    }
    this.#steps.push(step);
    try {
      return await work();
    } finally {
      this.#steps.pop();
    }
  }
}
