import { createRequire } from "node:module";
import { hostname } from "node:os";
import {
  type Batch,
  type BatchResult,
  compiledPlugins,
  type Keep,
  type Runner,
} from "@regretlab/study";
import type { Piscina } from "piscina";
import { type Computed, nothingOf } from "./compute.ts";
import type { Task } from "./thread.ts";

/** How long a stopped thread may take over the replication that it is in. */
const GRACE_MILLISECONDS = 1000;

/** Computes batches on this machine's threads, which start with the first batch. */
export class Pool implements Runner {
  readonly slots: number;
  readonly batchSeconds = 0.5;
  private readonly threadFile: URL;
  private piscina: Piscina<Task, Computed> | undefined;
  private cpuCounted = 0;

  /** `threadFile` is the built `thread.ts`, by default beside the bundle that holds this. */
  constructor(threads: number, threadFile = new URL("thread.js", import.meta.url)) {
    this.slots = threads;
    this.threadFile = threadFile;
  }

  async run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    keep(await this.compute(batch, signal));
  }

  /** After `signal` it gives what is finished. A thread that does not stop is replaced. */
  async compute(batch: Batch, signal?: AbortSignal): Promise<BatchResult> {
    const stop = new Int32Array(new SharedArrayBuffer(4));
    const force = new AbortController();
    let grace: NodeJS.Timeout | undefined;
    const onAbort = (): void => {
      Atomics.store(stop, 0, 1);
      grace = setTimeout(() => force.abort(), GRACE_MILLISECONDS);
    };
    if (signal?.aborted) onAbort();
    signal?.addEventListener("abort", onAbort);
    let computed = nothingOf(batch);
    try {
      computed = await this.started().run({ batch, stop }, { signal: force.signal });
    } catch (error) {
      if (!force.signal.aborted) throw error;
    } finally {
      clearTimeout(grace);
      signal?.removeEventListener("abort", onAbort);
    }
    return { ...computed, cpuSeconds: this.cpuSinceLast(), host: hostname() };
  }

  async close(): Promise<void> {
    const { piscina } = this;
    this.piscina = undefined;
    await piscina?.destroy();
  }

  private started(): Piscina<Task, Computed> {
    if (!this.piscina) {
      this.cpuSinceLast();
      // Not loaded before, so that a run with nothing to compute does without it.
      const library: { Piscina: typeof Piscina } = createRequire(import.meta.url)("piscina");
      this.piscina = new library.Piscina({
        filename: this.threadFile.href,
        minThreads: this.slots,
        maxThreads: this.slots,
        // Threads run the code that was hashed, whatever has happened to its file since.
        workerData: compiledPlugins(),
        // A host program's flags, such as --input-type, may not suit our thread's file.
        execArgv: [],
        recordTiming: false,
      });
      // Piscina replaces a thread that dies between batches; no batch is lost with it.
      this.piscina.on("error", () => undefined);
    }
    return this.piscina;
  }

  /** Node has no clock for one thread, so batches share out the process's time as they end. */
  private cpuSinceLast(): number {
    const { user, system } = process.cpuUsage();
    const before = this.cpuCounted;
    this.cpuCounted = (user + system) / 1e6;
    return this.cpuCounted - before;
  }
}
