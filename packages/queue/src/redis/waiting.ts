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

/** Runs `step` again and again, never two at once, until `signal`. A fault does not end it. */
export async function repeat(
  milliseconds: number,
  signal: AbortSignal,
  step: () => unknown,
  onFault: (error: unknown) => void,
): Promise<void> {
  while (await sleep(milliseconds, true, { signal }).catch(() => false)) {
    try {
      await step();
    } catch (error) {
      if (!signal.aborted) onFault(error);
    }
  }
}

/** Ends when any of the signals has aborted. */
export function aborted(...signals: AbortSignal[]): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of signals) {
      if (signal.aborted) resolve();
      else signal.addEventListener("abort", () => resolve(), { once: true });
    }
  });
}
