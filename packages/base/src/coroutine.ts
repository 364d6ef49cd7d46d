// Cooperative multitasking. Work on every cell of a large study takes seconds, and meanwhile a
// coordinator must renew its lease and answer requests.
import { setImmediate as turn } from "node:timers/promises";

/** Work that yields wherever it may be paused. It must not be inside a transaction there. */
export type Coroutine<T = void> = Generator<unknown, T>;

const SLICE_MILLISECONDS = 5;
const CHUNK = 500;

export function runSync<T>(steps: Coroutine<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Lets the event loop turn between slices of the work. */
export async function runAsync<T>(steps: Coroutine<T>): Promise<T> {
  for (let end = performance.now() + SLICE_MILLISECONDS; ; ) {
    const { done, value } = steps.next();
    if (done) return value;
    if (performance.now() < end) continue;
    await turn();
    end = performance.now() + SLICE_MILLISECONDS;
  }
}

export function* mapYielding<T, U>(
  items: readonly T[],
  map: (item: T, at: number) => U,
): Coroutine<U[]> {
  const mapped: U[] = [];
  for (const item of items) if (mapped.push(map(item, mapped.length)) % 64 === 0) yield;
  return mapped;
}

/** Consecutive parts of a list, each about a step's worth. */
export function toChunks<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / CHUNK) }, (_, at) =>
    items.slice(CHUNK * at, CHUNK * (at + 1)),
  );
}
