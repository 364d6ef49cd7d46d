import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@regretlab/base";
import { allBatches, type Batch, type Keep, type Runner } from "@regretlab/study";
import type { Queue } from "bullmq";
import { QueueError } from "../errors.ts";
import type { Connection } from "../redis/connection.ts";
import { withTimeout } from "../redis/waiting.ts";
import { BATCHES, RESULTS } from "../version.ts";
import { LiveWorkers } from "../workers/live-workers.ts";
import { BlobStore } from "./blobs.ts";
import { type Attempt, CrossCheck } from "./cross-check.ts";
import { DECLINED, type Delivery, readDelivery } from "./messages.ts";
import { RetryBudget, workerName } from "./retry-budget.ts";

const RECONCILE_MILLISECONDS = 1000;
/** How long a stopped batch may take to come back. */
const GRACE_MILLISECONDS = 2500;
const RESULT_CONCURRENCY = 32;

/**
 * A batch that has been sent to the cluster. The coordinator keeps a copy, as Redis may lose it.
 */
interface InFlight {
  readonly batch: Batch;
  readonly signal: AbortSignal;
  /** The workers that must decline it. */
  readonly avoid: readonly string[];
  readonly receive: (attempt: Attempt) => void;
  readonly end: (error?: unknown) => void;
  readonly retries: RetryBudget;
}

/** The cluster's `Runner`. Batches go out on one queue, and results come back on another. */
export class QueueRunner implements Runner {
  readonly batchSeconds = 1;
  readonly workers: LiveWorkers;
  private readonly connection: Connection;
  private readonly batches: Queue;
  private readonly blobs: BlobStore;
  private readonly adopt: (delivery: Delivery) => void;
  private readonly inFlight = new Map<string, InFlight>();
  /** One for each run. */
  private readonly checks = new WeakMap<AbortSignal, CrossCheck>();

  private constructor(connection: Connection, adopt: (delivery: Delivery) => void) {
    this.connection = connection;
    this.adopt = adopt;
    this.workers = new LiveWorkers(connection);
    this.blobs = new BlobStore(connection);
    this.batches = connection.queue(BATCHES);
  }

  /** The caller must hold the lease. `adopt` gets late, duplicate and left-over results. */
  static async start(
    connection: Connection,
    adopt: (delivery: Delivery) => void,
  ): Promise<QueueRunner> {
    const runner = new QueueRunner(connection, adopt);
    await connection.promptly(Promise.all([runner.batches.drain(), runner.workers.refresh()]));
    await connection.consume(RESULTS, RESULT_CONCURRENCY, async (data, id) =>
      runner.receive(data, id),
    );
    await runner.collect(5000);
    connection.every(RECONCILE_MILLISECONDS / 4, () => runner.workers.refresh());
    connection.every(RECONCILE_MILLISECONDS, () => runner.reconcile());
    return runner;
  }

  get slots(): number {
    return Math.max(1, this.workers.threads);
  }

  run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    const check =
      this.checks.get(signal) ??
      new CrossCheck({
        log: this.connection.log,
        workers: () => this.workers.compatible.map(workerName),
        attempt: (avoid, batch, receive) => this.attempt({ batch, signal, avoid, receive }),
      });
    this.checks.set(signal, check);
    return check.run(batch, signal, keep);
  }

  private attempt(request: Omit<InFlight, "end" | "retries">): Promise<void> {
    const { signal } = request;
    const id = randomUUID();
    return new Promise((resolve, reject) => {
      const stop = (): void => this.withdraw(id, job);
      const end = (error?: unknown): void => {
        this.inFlight.delete(id);
        signal.removeEventListener("abort", stop);
        if (error) reject(error);
        else resolve();
      };
      const job = { ...request, end, retries: new RetryBudget() };
      this.inFlight.set(id, job);
      signal.addEventListener("abort", stop);
      this.send(id, job).catch((error: unknown) => this.connection.fault(error));
    });
  }

  /** Waits, for a limited time, until the results now in Redis have been stored. */
  async collect(milliseconds: number): Promise<void> {
    const results = this.connection.queue(RESULTS);
    const end = performance.now() + milliseconds;
    while (performance.now() < end) {
      const waiting = await withTimeout(end - performance.now(), results.getWaitingCount()).catch(
        () => 0,
      );
      if (waiting === 0) return;
      await sleep(20);
    }
  }

  private async send(id: string, { batch, avoid }: InFlight): Promise<void> {
    await this.batches.add("batch", { ...(await this.blobs.detach(batch)), avoid }, { jobId: id });
  }

  /** BullMQ acknowledges the result when this returns, which is after the store's commit. */
  private receive(data: unknown, id: string): void {
    const job = this.inFlight.get(id);
    if (data === DECLINED) {
      job?.end();
      return;
    }
    let delivery: Delivery;
    try {
      delivery = readDelivery(data);
      if (job && !matchesBatch(delivery, job.batch))
        throw new QueueError("it is for another batch");
    } catch (error) {
      this.connection.log.warn({ job: id }, `A result was dropped: ${messageOf(error)}.`);
      if (job) this.recordFailure(job, messageOf(error));
      return;
    }
    try {
      const { worker, result } = delivery;
      if (job) job.receive({ worker, result, crashedOn: [...job.retries.workers] });
      // No other worker would confirm a plug-in's failure.
      else if (!result.results.some(({ failures }) => failures[0]?.worker)) this.adopt(delivery);
      job?.end();
    } catch (error) {
      job?.end(error);
      throw error;
    }
  }

  /** Resends failed and lost batches, and withdraws those that exceed the workers' capacity. */
  private async reconcile(): Promise<void> {
    const out = [...this.inFlight];
    // A worker adds the result before it ends the batch, so in this order one of the two is seen.
    const queues = [this.batches, this.connection.queue(RESULTS)];
    const pipeline = this.connection.redis.pipeline();
    for (const [id] of out)
      for (const queue of queues) pipeline.hmget(queue.toKey(id), "name", "failedReason");
    const jobs = ((await pipeline.exec()) ?? []).map(([error, fields]) => {
      if (error) throw error;
      const [name, failure] = fields as (string | null)[];
      return { isLive: name !== null && failure === null, failure };
    });
    // After workers have left, a new study would wait behind all that was queued for them.
    const kept = out.length > 3 * this.slots ? 2 * this.slots : out.length;
    const repairs = out.map(async ([id, job], at) => {
      const [batch, result] = jobs.slice(2 * at, 2 * at + 2);
      if (result.isLive) return;
      if (batch.isLive) {
        if (at >= kept && (await this.batches.remove(id))) job.end();
        return;
      }
      for (const queue of queues) await queue.remove(id);
      if (!this.inFlight.has(id) || job.signal.aborted) return;
      if (batch.failure === null || this.recordFailure(job, batch.failure))
        await this.send(id, job);
    });
    await Promise.all(repairs);
  }

  /** Returns whether to retry. If no retry is left, the batch ends with an error. */
  private recordFailure({ retries, avoid, end }: InFlight, failure: string): boolean {
    if (retries.spend(failure, this.workers.compatible.length - avoid.length)) return true;
    // BullMQ fails a job when it has lost two workers.
    const cause = /^job stalled/.test(failure) ? "its workers died or lost Redis" : failure;
    end(new QueueError(`${cause} (tried ${retries.count} times)`));
    return false;
  }

  /** Takes a batch out of the queue, or else asks its worker for what it has so far. */
  private withdraw(id: string, job: InFlight): void {
    const giveUp = (): void => job.end(new QueueError("it was stopped"));
    setTimeout(giveUp, GRACE_MILLISECONDS).unref();
    const remove = async (): Promise<void> => {
      if (await this.batches.remove(id)) giveUp();
      else await this.connection.redis.set(this.connection.key(`stop:${id}`), 1, "EX", 600);
    };
    remove().catch((error: unknown) => this.connection.fault(error));
  }
}

function matchesBatch({ keys, result }: Delivery, batch: Batch): boolean {
  const counts = [result, ...(result.coalesced ?? [])].map(({ count }) => count);
  const begun = allBatches(batch).slice(0, counts.length);
  const expected = begun.flatMap((part, at) =>
    part.keys.map((key) => counts[at] <= part.count && `${key} ${part.first} ${counts[at]}`),
  );
  const found = result.results.map(
    ({ first, reward }, at) => `${keys[at]} ${first} ${reward.length}`,
  );
  return begun.length === counts.length && found.join() === expected.join();
}
