import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@regretlab/base";
import type { Batch, BatchResult } from "@regretlab/study";
import { QueueError } from "../errors.ts";
import type { Connection } from "../redis/connection.ts";
import { findCoordinator } from "../redis/lease.ts";
import { aborted, within } from "../redis/waiting.ts";
import { BATCHES, describeVersion, isOurs, RESULTS, VERSION } from "../version.ts";
import { deregister, HEARTBEAT_MILLISECONDS, sendHeartbeat } from "../workers/registry.ts";
import { Contents } from "./blobs.ts";
import { avoids, DECLINED, readBatch, writeDelivery } from "./messages.ts";
import { workerName } from "./tries.ts";

/** Leaves the other workers time to take a batch that fails here. */
const PAUSE_AFTER_FAILURE_MILLISECONDS = 1000;
const PAUSE_AFTER_DECLINING_MILLISECONDS = 100;
const LEAVING_MILLISECONDS = 5000;

/** Once `signal` aborts, it soon gives what it has finished, which may be nothing. */
export type Compute = (batch: Batch, signal: AbortSignal) => Promise<BatchResult>;

/** The worker's side of the queue. Ends at `signal`, having handed back what it holds. */
export async function takeBatches(
  link: Connection,
  threads: number,
  compute: Compute,
  signal: AbortSignal,
): Promise<void> {
  const member = {
    id: randomUUID(),
    host: hostname(),
    pid: process.pid,
    threads,
    version: VERSION,
  };
  const name = workerName(member);
  const held = new Map<AbortController, string>();
  const contents = new Contents(link);
  const leaving = new AbortController();
  let refusal: QueueError | undefined;

  async function report(): Promise<void> {
    await sendHeartbeat(link, member);
    const coordinator = await findCoordinator(link);
    if (coordinator && !isOurs(coordinator.version)) {
      refusal = new QueueError(
        `this worker is refused: it has ${describeVersion(VERSION)}, but the coordinator on ` +
          `${coordinator.host} has ${describeVersion(coordinator.version)}. Install the same regretlab on both`,
      );
      leaving.abort();
    }
    const stops = [...held].map(async ([stop, id]) => {
      if (await link.redis.exists(link.key(`stop:${id}`))) stop.abort();
    });
    await Promise.all(stops);
  }

  /** If this fails, the coordinator finds neither batch nor result, and sends the batch again. */
  async function reply(id: string, data: unknown): Promise<void> {
    const adding = link.queue(RESULTS).add("result", data, { jobId: id });
    await adding.catch((error: unknown) => link.fault(error));
  }

  function logFailures({ study }: Batch, { results }: BatchResult, job: string): void {
    const failures = results.flatMap((one) => one.failures);
    if (failures.length === 0) return;
    const message = `Replications failed here. The first: ${failures[0].message}.`;
    link.log.warn({ job, study, failed: failures.length }, message);
  }

  async function work(data: unknown, id: string): Promise<void> {
    if (avoids(data, name)) {
      await reply(id, DECLINED);
      return sleep(PAUSE_AFTER_DECLINING_MILLISECONDS);
    }
    const stop = new AbortController();
    if (leaving.signal.aborted) stop.abort();
    held.set(stop, id);
    try {
      const batch = await contents.attach(readBatch(data));
      const result = await compute(batch, stop.signal);
      logFailures(batch, result, id);
      await reply(id, writeDelivery(batch, result, name));
    } catch (error) {
      link.log.error({ job: id }, `A batch failed: ${messageOf(error)}.`);
      await sleep(PAUSE_AFTER_FAILURE_MILLISECONDS);
      throw new Error(`${name}: ${messageOf(error)}`);
    } finally {
      held.delete(stop);
    }
  }

  await link.promptly(report());
  if (refusal) throw refusal;
  const consumer = await link.consume(BATCHES, threads, work);
  link.every(HEARTBEAT_MILLISECONDS, report, leaving.signal);
  await aborted(signal, leaving.signal);

  leaving.abort();
  const closing = [consumer.close(), ...(refusal ? [] : [deregister(link, member)])];
  for (const stop of held.keys()) stop.abort();
  await within(LEAVING_MILLISECONDS, Promise.allSettled(closing));
  if (refusal) throw refusal;
}
