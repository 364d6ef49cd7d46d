import type { Batch } from "@regretlab/study";
import { type Computed, computeBatch } from "./compute.ts";

export interface Task {
  readonly batch: Batch;
  /** Shared memory, since a thread that is computing reads no messages. */
  readonly stop: Int32Array;
}

export default function run({ batch, stop }: Task): Promise<Computed> {
  return computeBatch(batch, () => Atomics.load(stop, 0) !== 0);
}
