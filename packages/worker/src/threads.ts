import { createRequire } from "node:module";
import { hostname } from "node:os";
import { messageOf } from "@regretlab/base";
import { isOutOfMemory } from "@regretlab/lp";
import type { Batch, BatchResult, CompiledPlugin } from "@regretlab/study";
import type { Piscina } from "piscina";
import { type Computed, emptyResult } from "./compute.ts";
import type { Task } from "./thread.ts";

/** How long a stopped thread may take over the replication that it is in. */
const GRACE_MILLISECONDS = 1000;

/** A batch gave no result, for a reason that its message gives the user. */
export class BatchCrash extends Error {}

/** Computes batches on threads of this process. */
export class Threads {
  private readonly piscina: Piscina<Task, Computed>;
  private cpuCounted = 0;

  constructor(count: number, threadFile: URL, plugins: readonly CompiledPlugin[]) {
    this.cpuSinceLast();
    // Piscina is loaded only here, so that a run with nothing to compute starts sooner.
    const library: { Piscina: typeof Piscina } = createRequire(import.meta.url)("piscina");
    this.piscina = new library.Piscina({
      filename: threadFile.href,
      minThreads: count,
      maxThreads: count,
      workerData: plugins,
      // A host program's flags, such as --input-type, may not suit our thread's file.
      execArgv: [],
      recordTiming: false,
    });
    // Piscina replaces a thread that dies between batches; no batch is lost with it.
    this.piscina.on("error", () => undefined);
  }

  /** Once `signal` aborts, it gives what is finished. A thread that does not stop is replaced. */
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
    let computed: Computed = emptyResult(batch);
    try {
      computed = await this.piscina.run({ batch, stop }, { signal: force.signal });
    } catch (error) {
      if (!force.signal.aborted) throw new BatchCrash(explain(error), { cause: error });
    } finally {
      clearTimeout(grace);
      signal?.removeEventListener("abort", onAbort);
    }
    return { ...computed, cpuSeconds: this.cpuSinceLast(), host: hostname() };
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  /** Node has no clock for one thread, so batches share out the process's time as they end. */
  private cpuSinceLast(): number {
    const { user, system } = process.cpuUsage();
    const before = this.cpuCounted;
    this.cpuCounted = (user + system) / 1e6;
    return this.cpuCounted - before;
  }
}

function explain(error: unknown): string {
  const message = messageOf(error);
  const isUnsaid = isOutOfMemory(error) && !/ran out of memory|too little memory/.test(message);
  return isUnsaid ? `it ran out of memory: ${message}` : message;
}
