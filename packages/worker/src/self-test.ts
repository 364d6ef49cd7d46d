import { messageOf } from "@regretlab/base";
import type { Batch } from "@regretlab/study";
import type { Pool } from "./pool.ts";
import { afterRunning } from "./running-time.ts";

const PATIENCE_SECONDS = 30;

const TRIVIAL: Batch = {
  study: "",
  keys: [""],
  model: { n: 1, capacity: [1], values: {}, orders: { let: [], consumption: "1", reward: "1" } },
  seed: 1,
  solver: "auto",
  policies: [{ name: "greedy", options: { ties: "reject" } }],
  first: 1,
  count: 1,
  seconds: 1,
};

/** Why the pool cannot compute even one order, if so. It tells a bad machine from a bad batch. */
export async function selfTest(pool: Pool): Promise<string | undefined> {
  const late = new AbortController();
  const cancel = afterRunning(PATIENCE_SECONDS, () => late.abort());
  try {
    const { results } = await pool.compute(TRIVIAL, late.signal);
    return results[0].reward[0] === 1 ? undefined : "they do not answer";
  } catch (error) {
    return messageOf(error).split("\n")[0];
  } finally {
    cancel();
  }
}
