import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@regretlab/base";
import { allBatches, type Batch, type Keep, type Runner } from "@regretlab/study";
import type { Queue } from "bullmq";
import { QueueError } from "../errors.ts";
import type { Connection } from "../redis/connection.ts";
import { within } from "../redis/waiting.ts";
import { BATCHES, RESULTS } from "../version.ts";
import { LiveWorkers } from "../workers/live-workers.ts";
import { Contents } from "./blobs.ts";
import { type Attempt, CrossCheck } from "./cross-check.ts";
import { DECLINED, type Delivery, readDelivery } from "./messages.ts";
import { Tries, workerName } from "./tries.ts";

const RECONCILE_MILLISECONDS = 1000;
/** How long a stopped batch may take to come back. */
const GRACE_MILLISECONDS = 2500;
const RESULTS_AT_ONCE = 32;

/** A batch that is out with the cluster. The coordinator keeps it, since Redis may not. */
interface Ticket {
  readonly batch: Batch;
  readonly signal: AbortSignal;
  /** The workers that are to hand it back. */
  readonly avoid: readonly string[];
  readonly receive: (attempt: Attempt) => void;
  readonly end: (error?: unknown) => void;
  readonly tries: Tries;
}

/** The seam's cluster side: batches go out on one queue, and results come back on another. */
export class QueueRunner implements Runner {
  readonly batchSeconds = 1;
  readonly workers: LiveWorkers;
  private readonly link: Connection;
  private readonly batches: Queue;
  private readonly contents: Contents;
  private readonly adopt: (delivery: Delivery) => void;
  private readonly tickets = new Map<string, Ticket>();
  /** One for each run. */
  private readonly checks = new WeakMap<AbortSignal, CrossCheck>();

  private constructor(link: Connection, adopt: (delivery: Delivery) => void) {
    this.link = link;
    this.adopt = adopt;
    this.workers = new LiveWorkers(link);
    this.contents = new Contents(link);
    this.batches = link.queue(BATCHES);
  }

  /** Needs the lease. `adopt` gets the results that nobody waits for: late, twice or left over. */
  static async start(link: Connection, adopt: (delivery: Delivery) => void): Promise<QueueRunner> {
    const runner = new QueueRunner(link, adopt);
    await link.promptly(Promise.all([runner.batches.drain(), runner.workers.refresh()]));
    await link.consume(RESULTS, RESULTS_AT_ONCE, async (data, id) => runner.receive(data, id));
    await runner.collect(5000);
    link.every(RECONCILE_MILLISECONDS / 4, () => runner.workers.refresh());
    link.every(RECONCILE_MILLISECONDS, () => runner.reconcile());
    return runner;
  }

  get slots(): number {
    return Math.max(1, this.workers.threads);
  }

  run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    const check =
      this.checks.get(signal) ??
      new CrossCheck({
        log: this.link.log,
        workers: () => this.workers.members.map(workerName),
        attempt: (avoid, batch, receive) => this.attempt({ batch, signal, avoid, receive }),
      });
    this.checks.set(signal, check);
    return check.run(batch, signal, keep);
  }

  private attempt(request: Omit<Ticket, "end" | "tries">): Promise<void> {
    const { signal } = request;
    const id = randomUUID();
    return new Promise((resolve, reject) => {
      const stop = (): void => this.recall(id, ticket);
      const end = (error?: unknown): void => {
        this.tickets.delete(id);
        signal.removeEventListener("abort", stop);
        if (error) reject(error);
        else resolve();
      };
      const ticket = { ...request, end, tries: new Tries() };
      this.tickets.set(id, ticket);
      signal.addEventListener("abort", stop);
      this.send(id, ticket).catch((error: unknown) => this.link.fault(error));
    });
  }

  /** Waits, for a limited time, until the results now in Redis have been stored. */
  async collect(milliseconds: number): Promise<void> {
    const results = this.link.queue(RESULTS);
    const end = performance.now() + milliseconds;
    while (performance.now() < end) {
      const waiting = await within(end - performance.now(), results.getWaitingCount()).catch(
        () => 0,
      );
      if (waiting === 0) return;
      await sleep(20);
    }
  }

  private async send(id: string, { batch, avoid }: Ticket): Promise<void> {
    await this.batches.add(
      "batch",
      { ...(await this.contents.detach(batch)), avoid },
      { jobId: id },
    );
  }

  /** BullMQ acknowledges the result when this returns, which is after the store's commit. */
  private receive(data: unknown, id: string): void {
    const ticket = this.tickets.get(id);
    if (data === DECLINED) {
      ticket?.end();
      return;
    }
    let delivery: Delivery;
    try {
      delivery = readDelivery(data);
      if (ticket && !answers(delivery, ticket.batch))
        throw new QueueError("it is for another batch");
    } catch (error) {
      this.link.log.warn({ job: id }, `A result was dropped: ${messageOf(error)}.`);
      if (ticket) this.spendTry(ticket, messageOf(error));
      return;
    }
    try {
      const { worker, result } = delivery;
      if (ticket) ticket.receive({ worker, result, crashedOn: [...ticket.tries.workers] });
      // No other worker would confirm a plug-in's failure.
      else if (!result.results.some(({ failures }) => failures[0]?.worker)) this.adopt(delivery);
      ticket?.end();
    } catch (error) {
      ticket?.end(error);
      throw error;
    }
  }

  /** Sends again each batch that has failed or is lost, and takes back what is now too much. */
  private async reconcile(): Promise<void> {
    const out = [...this.tickets];
    // A worker adds the result before it ends the batch, so in this order one of the two is seen.
    const queues = [this.batches, this.link.queue(RESULTS)];
    const look = this.link.redis.pipeline();
    for (const [id] of out)
      for (const queue of queues) look.hmget(queue.toKey(id), "name", "failedReason");
    const jobs = ((await look.exec()) ?? []).map(([error, fields]) => {
      if (error) throw error;
      const [name, failure] = fields as (string | null)[];
      return { isLive: name !== null && failure === null, failure };
    });
    // After workers have left, a new study would wait behind all that was queued for them.
    const kept = out.length > 3 * this.slots ? 2 * this.slots : out.length;
    const mending = out.map(async ([id, ticket], at) => {
      const [batch, result] = jobs.slice(2 * at, 2 * at + 2);
      if (result.isLive) return;
      if (batch.isLive) {
        if (at >= kept && (await this.batches.remove(id))) ticket.end();
        return;
      }
      for (const queue of queues) await queue.remove(id);
      if (!this.tickets.has(id) || ticket.signal.aborted) return;
      if (batch.failure === null || this.spendTry(ticket, batch.failure))
        await this.send(id, ticket);
    });
    await Promise.all(mending);
  }

  /** False, and the batch is given up, if it has no try left. */
  private spendTry({ tries, avoid, end }: Ticket, failure: string): boolean {
    if (tries.spend(failure, this.workers.members.length - avoid.length)) return true;
    // BullMQ fails a job when it has lost two workers.
    const cause = /^job stalled/.test(failure) ? "its workers died or lost Redis" : failure;
    end(new QueueError(`${cause} (tried ${tries.count} times)`));
    return false;
  }

  /** Takes a batch out of the queue, or else asks its worker for what it has so far. */
  private recall(id: string, ticket: Ticket): void {
    const giveUp = (): void => ticket.end(new QueueError("it was stopped"));
    setTimeout(giveUp, GRACE_MILLISECONDS).unref();
    const remove = async (): Promise<void> => {
      if (await this.batches.remove(id)) giveUp();
      else await this.link.redis.set(this.link.key(`stop:${id}`), 1, "EX", 600);
    };
    remove().catch((error: unknown) => this.link.fault(error));
  }
}

function answers({ keys, result }: Delivery, batch: Batch): boolean {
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
