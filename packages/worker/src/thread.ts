import type { Batch } from "@regretlab/study";
import { workerData } from "piscina";
import { type Computed, computeBatch } from "./compute.ts";

// Shared memory, since a thread that is computing reads no messages.
const stop = workerData as Int32Array;

export default function run(batch: Batch): Promise<Computed> {
  return computeBatch(batch, () => Atomics.load(stop, 0) !== 0);
}
