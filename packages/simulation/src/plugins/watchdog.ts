import { createContext, Script } from "node:vm";
import { dropHighs } from "@regretlab/lp";
import { Hang } from "../failure.ts";

/** Setting a watchdog costs as much as a hundred orders, so one serves for this long. */
const SLICE_MILLISECONDS = 100;

const MOST_TRIES = 5;

/** The messages of hangs that have come twice, and need no third try. */
const confirmed = new Set<string>();

let sandbox: { run(work: () => unknown, timeout: number): unknown } | undefined;

/** The seconds after which a call to a plug-in is taken for hung, for a path of n × m entries. */
export function hangLimit(chosen: number | undefined, entries: number): number {
  return chosen ?? Math.round(5 + entries / 1e5);
}

/** Node's `vm` can stop code that never returns, and leave the thread alive. */
function openSandbox(): NonNullable<typeof sandbox> {
  const context = createContext({});
  const script = new Script("work()");
  return {
    run(work, timeout) {
      context.work = work;
      try {
        return script.runInContext(context, { timeout, displayErrors: false });
      } finally {
        context.work = undefined;
      }
    },
  };
}

export function unlessHung<T>(work: () => T, seconds: number, where: () => string): T {
  sandbox ??= openSandbox();
  try {
    return sandbox.run(work, Math.ceil(1000 * seconds) + SLICE_MILLISECONDS) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    // It may have been stopped inside HiGHS.
    dropHighs();
    throw new Hang(
      `the plug-in hung: ${where()} took over ${seconds} s. If it is only slow, raise its hangAfter`,
    );
  }
}

/** Calls `step` until it returns false. The limit is on each call, not on their sum. */
export function repeatUnlessHung(step: () => boolean, seconds: number, where: () => string): void {
  const slice = (): boolean => {
    const end = performance.now() + SLICE_MILLISECONDS;
    while (step()) if (performance.now() > end) return true;
    return false;
  };
  while (unlessHung(slice, seconds, where));
}

/**
 * The watchdog's clock also runs while the process is suspended. So `work` starts again after a hang,
 * which is believed once it has come twice in one place.
 */
export function retryHangs<T>(work: () => T): T {
  for (const seen: string[] = []; ; ) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Hang)) throw error;
      if (seen.includes(error.message)) confirmed.add(error.message);
      if (confirmed.has(error.message) || seen.push(error.message) === MOST_TRIES) throw error;
    }
  }
}
