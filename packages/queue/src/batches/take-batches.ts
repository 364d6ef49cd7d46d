import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@regretlab/base";
import type { Batch, BatchResult } from "@regretlab/study";
import { QueueError } from "../errors.ts";
import type { Connection } from "../redis/connection.ts";
import { findCoordinator } from "../redis/lease.ts";
import { aborted, withTimeout } from "../redis/waiting.ts";
import { BATCHES, describeVersion, isCompatible, RESULTS, VERSION } from "../version.ts";
import { deregister, HEARTBEAT_MILLISECONDS, sendHeartbeat } from "../workers/registry.ts";
import { BlobStore } from "./blobs.ts";
import { DECLINED, isExcludedFrom, readBatch, writeDelivery } from "./messages.ts";
import { workerName } from "./retry-budget.ts";

/** Leaves the other workers time to take a batch that fails here. */
const PAUSE_AFTER_FAILURE_MILLISECONDS = 1000;
const PAUSE_AFTER_DECLINING_MILLISECONDS = 100;
const SHUTDOWN_MILLISECONDS = 5000;

/** Computes a batch. When `signal` aborts, it soon returns the replications that are finished. */
export type Compute = (batch: Batch, signal: AbortSignal) => Promise<BatchResult>;

/** The worker's loop. When `signal` aborts, it sends its partial results and returns. */
export async function takeBatches(
  connection: Connection,
  threads: number,
  compute: Compute,
  signal: AbortSignal,
): Promise<void> {
  const worker = {
    id: randomUUID(),
    host: hostname(),
    pid: process.pid,
    threads,
    version: VERSION,
  };
  const name = workerName(worker);
  const held = new Map<AbortController, string>();
  const blobs = new BlobStore(connection);
  const shutdown = new AbortController();
  let refusal: QueueError | undefined;

  async function heartbeat(): Promise<void> {
    await sendHeartbeat(connection, worker);
    const coordinator = await findCoordinator(connection);
    if (coordinator && !isCompatible(coordinator.version)) {
      refusal = new QueueError(
        `this worker is refused: it has ${describeVersion(VERSION)}, but the coordinator on ` +
          `${coordinator.host} has ${describeVersion(coordinator.version)}. Install the same regretlab on both`,
      );
      shutdown.abort();
    }
    const stops = [...held].map(async ([stop, id]) => {
      if (await connection.redis.exists(connection.key(`stop:${id}`))) stop.abort();
    });
    await Promise.all(stops);
  }

  /** If this fails, the coordinator finds neither batch nor result, and sends the batch again. */
  async function reply(id: string, data: unknown): Promise<void> {
    const adding = connection.queue(RESULTS).add("result", data, { jobId: id });
    await adding.catch((error: unknown) => connection.fault(error));
  }

  function logFailures({ study }: Batch, { results }: BatchResult, job: string): void {
    const failures = results.flatMap((one) => one.failures);
    if (failures.length === 0) return;
    const message = `Replications failed here. The first: ${failures[0].message}.`;
    connection.log.warn({ job, study, failed: failures.length }, message);
  }

  async function work(data: unknown, id: string): Promise<void> {
    if (isExcludedFrom(data, name)) {
      await reply(id, DECLINED);
      return sleep(PAUSE_AFTER_DECLINING_MILLISECONDS);
    }
    const stop = new AbortController();
    if (shutdown.signal.aborted) stop.abort();
    held.set(stop, id);
    try {
      const batch = await blobs.attach(readBatch(data));
      const result = await compute(batch, stop.signal);
      logFailures(batch, result, id);
      await reply(id, writeDelivery(batch, result, name));
    } catch (error) {
      connection.log.error({ job: id }, `A batch failed: ${messageOf(error)}.`);
      await sleep(PAUSE_AFTER_FAILURE_MILLISECONDS);
      throw new Error(`${name}: ${messageOf(error)}`);
    } finally {
      held.delete(stop);
    }
  }

  await connection.promptly(heartbeat());
  if (refusal) throw refusal;
  const consumer = await connection.consume(BATCHES, threads, work);
  connection.every(HEARTBEAT_MILLISECONDS, heartbeat, shutdown.signal);
  await Promise.race([aborted(signal), aborted(shutdown.signal)]);

  shutdown.abort();
  const closing = [consumer.close(), ...(refusal ? [] : [deregister(connection, worker)])];
  for (const stop of held.keys()) stop.abort();
  await withTimeout(SHUTDOWN_MILLISECONDS, Promise.allSettled(closing));
  if (refusal) throw refusal;
}
