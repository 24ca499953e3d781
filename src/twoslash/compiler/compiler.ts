import path from 'node:path';
import type { DocumentRegistry } from 'typescript';
import { messageOf } from '../../diagnostics/error.js';
import { isDevServer } from '../../shared/is-dev-server.js';
import { createTimeBudget, OutOfTime } from '../../shared/time-limit.js';
import type { Acquirer } from '../acquire/acquirer.js';
import { Mounts } from '../acquire/mounts.js';
import type { Pinned } from '../acquire/need.js';
import { rangesNamedIn } from '../acquire/specifier.js';
import type { Trace } from '../cache/trace.js';
import { type Findings, noFindings } from '../findings.js';
import { type SampleFile, splitFiles } from '../markup/files.js';
import type { Markup } from '../markup/parse.js';
import { type Settings, withSlashes } from '../settings.js';
import { compilerOptionsOf } from './compiler-options.js';
import { emit } from './emit.js';
import { Inspector } from './inspect.js';
import { Lookup } from './lookup.js';
import { reportOpenImports } from './open-imports.js';
import { createParsedFiles } from './parsed-files.js';
import type { Workspace } from './program.js';
import { Resolutions } from './resolutions.js';
import { Resolver } from './resolver.js';
import { SampleSystem } from './sample-system.js';
import { SiteFiles } from './site-files.js';
import { forgetTypeScript, loadTypeScript, type TypeScript } from './typescript.js';
import { sourcesOf, withProgram } from './with-program.js';

export interface Examination {
  findings: Findings;
  pins: Pinned[];
  /** False when the result must not be cached, because a download or the compiler failed. */
  isReusable: boolean;
}

/**
 * Parsed files are released after this long without a sample. A build bundles next, and keeping
 * them would only raise its peak memory.
 */
const IDLE_RELEASE_MS = 3000;

/** Compiles samples. Only parsed files and module resolutions are shared between samples. */
export class Compiler {
  readonly #settings: Settings;
  readonly #resolutions = new Resolutions();
  #ts: TypeScript | undefined;
  #parsedFiles: DocumentRegistry | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get ts(): TypeScript {
    return (this.#ts ??= this.#settings.options.tsModule ?? loadTypeScript());
  }

  async examine(
    markup: Markup,
    trace: Trace,
    acquirer: Acquirer | undefined,
  ): Promise<Examination> {
    const mounts = acquirer && new Mounts(acquirer);
    try {
      const findings = await this.#examine(markup, trace, mounts);
      return { findings, pins: mounts?.pins ?? [], isReusable: !mounts?.hasFailure };
    } catch (error) {
      // An interrupted parser or binder may have left a file half processed, so drop the shared
      // state.
      this.#ts = this.#parsedFiles = undefined;
      if (error instanceof OutOfTime) forgetTypeScript();
      return { findings: this.#describeFailure(error), pins: [], isReusable: false };
    } finally {
      this.#releaseWhenIdle();
    }
  }

  #releaseWhenIdle(): void {
    if (isDevServer()) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => (this.#parsedFiles = undefined), IDLE_RELEASE_MS).unref();
  }

  async #examine(markup: Markup, trace: Trace, mounts: Mounts | undefined): Promise<Findings> {
    const { ts } = this;
    const settings = this.#settings;
    const { root, isLegacy } = settings;
    const findings = noFindings();
    const options = compilerOptionsOf(ts, settings, markup.compilerFlags, findings.problems);
    const parsedFiles = (this.#parsedFiles ??= createParsedFiles(ts));
    const resolutions = this.#resolutions;
    const limited = createTimeBudget(settings.timeLimit);
    const site = new SiteFiles(trace, settings);
    const libFolder = withSlashes(path.dirname(ts.getDefaultLibFilePath({})));
    const ranges = rangesNamedIn(markup.lines.map(({ text }) => text));

    function workspaceOf(own: Map<string, SampleFile>): Workspace {
      const system = new SampleSystem({ own, extra: settings.extraFiles, site, mounts, libFolder });
      const lookup = new Lookup({ ts, options, system, trace, resolutions, root });
      const resolver = new Resolver(lookup, mounts, root, ranges);
      return { ts, settings, parsedFiles, options, system, resolver };
    }

    const files = splitFiles(markup, root);
    if (sourcesOf(files).length === 0) return findings;
    const workspace = workspaceOf(files);
    const setup = { markup, mounts, limited };
    const { showEmit } = markup.flags;
    const emitsUncut = isLegacy || !markup.lines.some(({ isCut }) => isCut);
    await withProgram(workspace, files, setup, (compiled) => {
      reportOpenImports(compiled.openImports, files, findings);
      new Inspector(workspace, compiled, markup, findings).inspect([...files.values()]);
      if (showEmit && emitsUncut)
        emit(compiled.service, sourcesOf(files), markup, settings, findings);
    });
    if (showEmit && !emitsUncut) {
      const shown = splitFiles(markup, root, ({ isCut }) => !isCut);
      await withProgram(workspaceOf(shown), shown, setup, ({ service }) =>
        emit(service, sourcesOf(shown), markup, settings, findings),
      );
    }
    return findings;
  }

  #describeFailure(error: unknown): Findings {
    return noFindings(
      error instanceof OutOfTime
        ? {
            code: 'twoslash-timeout',
            message: `The compiler took over ${this.#settings.timeLimit} s on this sample.`,
            fix: 'Simplify its types, or raise the `twoslashTimeLimit` option.',
          }
        : {
            code: 'twoslash-error',
            message: `The compiler failed on this sample: ${messageOf(error)}.`,
            fix: 'Simplify the sample, or remove `twoslash` from its fence.',
          },
    );
  }
}
