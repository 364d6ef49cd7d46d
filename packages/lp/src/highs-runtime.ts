import type { Highs } from "highs";
import { UnconfirmedError } from "./lp.ts";
import { isOutOfMemory, OutOfMemory } from "./out-of-memory.ts";

/** HiGHS loads asynchronously and takes 0.2 s, so synchronous code asks for it by throwing this. */
export class HighsNeeded extends Error {}

let runtime: Highs | undefined;

export function highs(): Highs {
  if (!runtime) throw new HighsNeeded("HiGHS is not loaded: run this inside withHighs().");
  return runtime;
}

export async function loadHighs(): Promise<void> {
  if (runtime) return;
  const { default: load } = await import("highs");
  // It would print each error that it then throws.
  runtime = await load({ printErr: () => undefined }).catch((error: unknown) => {
    if (!isOutOfMemory(error)) throw error;
    throw new OutOfMemory(
      'HiGHS has too little memory to start; under "ulimit -v", Node needs --disable-wasm-trap-handler',
    );
  });
}

export function isTrap(error: unknown): error is Error {
  return error instanceof Error && error.name === "RuntimeError";
}

/** Drops the instance that has trapped, and gives the error to throw. */
export function afterTrap(trap: Error): Error {
  dropHighs();
  return isOutOfMemory(trap)
    ? new OutOfMemory("HiGHS ran out of memory")
    : new UnconfirmedError(`HiGHS stopped: ${trap.message}`);
}

/** After a WebAssembly trap the instance's memory cannot be trusted. */
export function dropHighs(): void {
  runtime = undefined;
}

/** Runs `work`. If it turns out to need HiGHS, loads that and runs `work` again from the start. */
export async function withHighs<T>(work: () => T): Promise<T> {
  // A third pass is for work that loses its instance to a trap; more would never end.
  for (let pass = 1; ; pass++) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof HighsNeeded) || pass === 3) throw error;
      await loadHighs();
    }
  }
}
