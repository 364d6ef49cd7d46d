import { type Context, createContext, Script } from "node:vm";
import { dropHighs } from "@regretlab/lp";
import { Hang } from "../failure.ts";

/** Setting a watchdog costs as much as a hundred orders, so one serves for this long. */
const SLICE_MILLISECONDS = 100;

const MOST_TRIES = 4;
/** A process that has computed for this share of the limit was not suspended. */
const BUSY_SHARE = 0.8;

/** A hang in which the process mostly waited: it was blocked, or suspended, or short of a core. */
class IdleHang extends Hang {}

/** Node's `vm` can stop code that never returns, and leave the thread alive. */
let sandbox: { context: Context; script: Script } | undefined;

/** The seconds after which a call to a plug-in is taken for hung, for a path of n × m entries. */
export function hangLimit(chosen: number | undefined, entries: number): number {
  return chosen ?? Math.round(5 + entries / 1e5);
}

export function withWatchdog<T>(work: () => T, seconds: number, where: () => string): T {
  sandbox ??= { context: createContext({}), script: new Script("work()") };
  const { context, script } = sandbox;
  const timeout = Math.ceil(1000 * seconds) + SLICE_MILLISECONDS;
  const before = process.cpuUsage();
  context.work = work;
  try {
    return script.runInContext(context, { timeout, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    // The work may have been stopped inside HiGHS.
    dropHighs();
    const { user, system } = process.cpuUsage(before);
    const wasIdle = (user + system) / 1e6 < BUSY_SHARE * seconds;
    const message = `the plug-in hung: ${where()} took over ${seconds} s. If it is only slow, raise its hangAfter`;
    throw wasIdle ? new IdleHang(message) : new Hang(message);
  } finally {
    context.work = undefined;
  }
}

/** Calls `step` until it returns false. The limit is on each call, not on their sum. */
export function repeatUnlessHung(step: () => boolean, seconds: number, where: () => string): void {
  const slice = (): boolean => {
    const end = performance.now() + SLICE_MILLISECONDS;
    while (step()) if (performance.now() > end) return true;
    return false;
  };
  while (withWatchdog(slice, seconds, where));
}

/** Repeats `work` after an idle hang, since the clock runs on while a process is suspended. */
export function retryHangs<T>(work: () => T): T {
  for (let tries = 1; ; tries++) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof IdleHang) || tries === MOST_TRIES) throw error;
    }
  }
}
