import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export const TIMED_OUT = Symbol("too late");

/** Limits the wait for `work`. Redis commands otherwise wait for as long as Redis is down. */
export async function withTimeout<T>(
  milliseconds: number,
  work: Promise<T>,
): Promise<T | typeof TIMED_OUT> {
  const done = new AbortController();
  try {
    return await Promise.race([work, sleep(milliseconds, TIMED_OUT, { signal: done.signal })]);
  } finally {
    done.abort();
  }
}

/** Resolves when `signal` has aborted. */
export async function aborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, "abort");
}
