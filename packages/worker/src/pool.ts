import { hostname } from "node:os";
import {
  type Batch,
  type BatchResult,
  compiledPlugins,
  type Keep,
  nameWorker,
  type Runner,
} from "@regretlab/study";
import { hasAddressLimit } from "./address-space.ts";
import { Processes } from "./processes.ts";
import { Threads } from "./threads.ts";

/** Computes batches on this machine. Nothing starts before the first batch. */
export class Pool implements Runner {
  readonly slots: number;
  readonly batchSeconds = 0.5;
  private readonly threadFile: URL;
  private executor: Threads | Processes | undefined;

  /** `threadFile` is the built `thread.ts`, by default beside the bundle that holds this. */
  constructor(threads: number, threadFile = new URL("thread.js", import.meta.url)) {
    this.slots = threads;
    this.threadFile = threadFile;
  }

  async run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    keep(nameWorker(batch, await this.compute(batch, signal), hostname()));
  }

  /** Once `signal` aborts, it gives the replications that are finished. */
  compute(batch: Batch, signal?: AbortSignal): Promise<BatchResult> {
    if (!this.executor) {
      // Threads run the code that was hashed, whatever has happened to its file since.
      const plugins = compiledPlugins();
      // A plug-in can make V8 end its whole process, and `ulimit -v` counts for each process.
      const Executor = plugins.length > 0 || hasAddressLimit() ? Processes : Threads;
      this.executor = new Executor(this.slots, this.threadFile, plugins);
    }
    return this.executor.compute(batch, signal);
  }

  async close(): Promise<void> {
    const { executor } = this;
    this.executor = undefined;
    await executor?.close();
  }
}
