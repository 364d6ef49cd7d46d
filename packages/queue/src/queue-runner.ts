import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Batch, Keep, Runner } from "@regretlab/study";
import type { Queue } from "bullmq";
import { Crew } from "./crew.ts";
import { messageOf, QueueError } from "./errors.ts";
import type { Link } from "./link.ts";
import { type Delivery, readDelivery } from "./messages.ts";
import { BATCHES, RESULTS } from "./version.ts";
import { within } from "./waiting.ts";

/** Each try also outlives one lost worker, since BullMQ hands a stalled job out again. */
const TRIES = 3;
const RECONCILE_MILLISECONDS = 1000;
/** How long a stopped batch may take to come back. */
const GRACE_MILLISECONDS = 2500;
const RESULTS_AT_ONCE = 32;

/** A batch that is out with the cluster. The coordinator keeps it, since Redis may not. */
interface Ticket {
  readonly batch: Batch;
  readonly signal: AbortSignal;
  readonly keep: Keep;
  readonly end: (error?: unknown) => void;
  tries: number;
}

/** The seam's cluster side: batches go out on one queue, and results come back on another. */
export class QueueRunner implements Runner {
  readonly batchSeconds = 1;
  readonly crew: Crew;
  private readonly link: Link;
  private readonly batches: Queue;
  private readonly adopt: (delivery: Delivery) => void;
  private readonly tickets = new Map<string, Ticket>();

  private constructor(link: Link, adopt: (delivery: Delivery) => void) {
    this.link = link;
    this.adopt = adopt;
    this.crew = new Crew(link);
    this.batches = link.queue(BATCHES);
  }

  /** Needs the lease. `adopt` gets the results that nobody waits for: late, twice or left over. */
  static async start(link: Link, adopt: (delivery: Delivery) => void): Promise<QueueRunner> {
    const runner = new QueueRunner(link, adopt);
    await link.promptly(Promise.all([runner.batches.drain(), runner.crew.refresh()]));
    await link.consume(RESULTS, RESULTS_AT_ONCE, async (data, id) => runner.receive(data, id));
    await runner.collect(5000);
    link.every(RECONCILE_MILLISECONDS / 4, () => runner.crew.refresh());
    link.every(RECONCILE_MILLISECONDS, () => runner.reconcile());
    return runner;
  }

  get slots(): number {
    return Math.max(1, this.crew.threads);
  }

  run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    const id = randomUUID();
    return new Promise((resolve, reject) => {
      const stop = (): void => this.recall(id, ticket);
      const end = (error?: unknown): void => {
        this.tickets.delete(id);
        signal.removeEventListener("abort", stop);
        if (error) reject(error);
        else resolve();
      };
      const ticket = { batch, signal, keep, end, tries: 1 };
      this.tickets.set(id, ticket);
      signal.addEventListener("abort", stop);
      this.send(id, batch).catch((error: unknown) => this.link.fault(error));
    });
  }

  /** Waits, for a limited time, until the results now in Redis have been stored. */
  async collect(milliseconds: number): Promise<void> {
    const results = this.link.queue(RESULTS);
    const end = Date.now() + milliseconds;
    while (Date.now() < end) {
      const waiting = await within(end - Date.now(), results.getWaitingCount()).catch(() => 0);
      if (waiting === 0) return;
      await sleep(20);
    }
  }

  private async send(id: string, batch: Batch): Promise<void> {
    await this.batches.add("batch", batch, { jobId: id });
  }

  /** BullMQ acknowledges the result when this returns, which is after the store's commit. */
  private receive(data: unknown, id: string): void {
    const ticket = this.tickets.get(id);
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
      if (ticket) ticket.keep(delivery.result);
      else this.adopt(delivery);
      ticket?.end();
    } catch (error) {
      ticket?.end(error);
      throw error;
    }
  }

  /** Sends again each batch that has failed, or that Redis has lost. */
  private async reconcile(): Promise<void> {
    const out = [...this.tickets];
    const results = this.link.queue(RESULTS);
    const look = this.link.redis.pipeline();
    // A worker adds the result before it ends the batch, so in this order one of the two is seen.
    for (const [id] of out) {
      look.hmget(this.batches.toKey(id), "name", "failedReason").exists(results.toKey(id));
    }
    const replies = (await look.exec()) ?? [];
    const mending = out.map(async ([id, ticket], at) => {
      const [[error, job], [, hasResult]] = replies.slice(2 * at, 2 * at + 2);
      if (error) throw error;
      const [name, failure] = job as (string | null)[];
      if (hasResult || (name && failure === null)) return;
      await this.batches.remove(id);
      if (!this.tickets.has(id) || ticket.signal.aborted) return;
      if (failure === null || this.spendTry(ticket, failure)) await this.send(id, ticket.batch);
    });
    await Promise.all(mending);
  }

  /** False, and the batch is given up, if it has no try left. */
  private spendTry(ticket: Ticket, failure: string): boolean {
    if (ticket.tries++ < TRIES) return true;
    const cause = /stalled/.test(failure) ? "its workers died or lost Redis" : failure;
    ticket.end(new QueueError(`${cause} (tried ${TRIES} times)`));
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
  const { count, results } = result;
  return (
    keys.join() === batch.keys.join() && results[0].first === batch.first && count <= batch.count
  );
}
