import fs from 'node:fs';
import vm from 'node:vm';

/** On a busy machine, a second try may run for up to this many times the limit. */
const PATIENCE = 20;

const TICKS_PER_SECOND = 100;

let sandbox: { context: vm.Context; script: vm.Script } | undefined;

export class OutOfTime extends Error {}

/**
 * Has V8 stop `work` when its time is up. Nothing else can stop a regular expression that
 * backtracks, or TypeScript while it expands a type.
 */
function runWithin<Value>(seconds: number, work: () => Value): Value {
  sandbox ??= { context: vm.createContext(), script: new vm.Script('work()') };
  sandbox.context.work = work;
  try {
    const timeout = Math.max(1, Math.ceil(seconds * 1000));
    return sandbox.script.runInContext(sandbox.context, { timeout }) as Value;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
  } finally {
    sandbox.context.work = undefined;
  }
}

/** Gives undefined when the time runs out. */
export function withTimeLimit<Value>(seconds: number, work: () => Value): Value | undefined {
  try {
    return runWithin(seconds, work);
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

/** Shares `seconds` among several pieces of work. The piece that uses them up throws `OutOfTime`. */
export function createTimeBudget(seconds: number): <Value>(work: () => Value) => Value {
  let remaining = seconds;
  return (work) => {
    const start = performance.now();
    try {
      return runWithin(remaining, work);
    } finally {
      remaining -= (performance.now() - start) / 1000;
    }
  };
}

/**
 * The processor time of this thread. Only Linux tells it; elsewhere this is the time of the whole
 * process, which includes the other threads.
 */
function cpuSeconds(): number {
  try {
    const stat = fs.readFileSync('/proc/thread-self/stat', 'latin1');
    // The fields after the command's name, which may hold spaces, start with the third.
    const [user, system] = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .slice(11, 13);
    return (Number(user) + Number(system)) / TICKS_PER_SECOND;
  } catch {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6;
  }
}

/**
 * Limits processor time. If the work ran out of time while other processes had the processor, it is
 * tried again with a longer limit. So a busy machine refuses no more than an idle one.
 */
export function withCpuLimit<Value>(seconds: number, work: () => Value): Value | undefined {
  const before = cpuSeconds();
  const result = withTimeLimit(seconds, work);
  if (result !== undefined) return result;
  const share = (cpuSeconds() - before) / seconds;
  return share > 0.8 ? undefined : withTimeLimit(seconds * Math.min(1 / share, PATIENCE), work);
}
