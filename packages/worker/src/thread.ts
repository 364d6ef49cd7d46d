import { workerData } from "node:worker_threads";
import { pluginsIn } from "@regretlab/simulation";
import { allBatches, type Batch, type CompiledPlugin, loadPlugin } from "@regretlab/study";
import { type Computed, computeBatch } from "./compute.ts";

export interface Task {
  readonly batch: Batch;
  /** The flag is in shared memory, since a thread that is computing reads no messages. */
  readonly stop: Int32Array;
}

// A promise that a plug-in forgot would otherwise end the thread during another policy's batch.
process.on("unhandledRejection", () => undefined);

export default function run({ batch, stop }: Task): Promise<Computed> {
  const needed = allBatches(batch).flatMap(({ model, policies }) => pluginsIn(model, policies));
  for (const plugin of workerData as readonly CompiledPlugin[]) {
    if (needed.includes(plugin.hash)) loadPlugin(plugin);
  }
  return computeBatch(batch, () => Atomics.load(stop, 0) !== 0);
}
