import { once } from "node:events";
import { Worker } from "node:worker_threads";

export interface Trial {
  /** One cell and one policy. */
  readonly study: string;
  /**
   * `replication` is all of one, on the fast path, and `highs` the same by a plain HiGHS loop.
   * `draws` is both paths, and `floor` adds a pass of the policy, without the offline optimum.
   */
  readonly work: "replication" | "highs" | "draws" | "floor";
  /** Replications 1, 2, … are timed until this many seconds have passed. */
  readonly seconds: number;
  /** The same study with fewer orders, where a whole replication is too long a warm-up. */
  readonly warmUp?: string;
}

/**
 * Microseconds an order, in a thread of its own, as in a run. In a shared one, code that was
 * optimised for an earlier model, or a HiGHS that was loaded earlier, would slow it.
 */
export async function timeTrial(trial: Trial): Promise<number> {
  const thread = new Worker(new URL("bench-thread.js", import.meta.url), { workerData: trial });
  const [time] = await once(thread, "message");
  await thread.terminate();
  return time;
}
