import { hostname } from "node:os";
import type { Batch, BatchResult, Runner } from "@regretlab/study";
import { Piscina } from "piscina";
import type { Computed } from "./compute.ts";

/** How long a stopped thread may take over the replication that it is in. */
const GRACE_MILLISECONDS = 1500;

/** Computes batches on this machine's threads, which start with the first batch. */
export class Pool implements Runner {
  readonly slots: number;
  private readonly threadFile: URL;
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private piscina: Piscina<Batch, Computed> | undefined;
  private cpuCounted = 0;

  /** `threadFile` is the built `thread.ts`, by default beside the bundle that holds this. */
  constructor(threads: number, threadFile = new URL("thread.js", import.meta.url)) {
    this.slots = threads;
    this.threadFile = threadFile;
  }

  async run(batch: Batch): Promise<BatchResult> {
    const computed = await this.started().run(batch);
    return { ...computed, cpuSeconds: this.cpuSinceLast(), host: hostname() };
  }

  stop(): void {
    Atomics.store(this.stopFlag, 0, 1);
    setTimeout(() => this.close(), GRACE_MILLISECONDS).unref();
  }

  async close(): Promise<void> {
    const { piscina } = this;
    this.piscina = undefined;
    await piscina?.destroy();
  }

  private started(): Piscina<Batch, Computed> {
    if (!this.piscina) {
      this.cpuSinceLast();
      this.piscina = new Piscina({
        filename: this.threadFile.href,
        minThreads: this.slots,
        maxThreads: this.slots,
        workerData: this.stopFlag,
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
