import { type Compute, type Connection, QueueError, takeBatches } from "@regretlab/queue";
import { emptyResult } from "./compute.ts";
import type { Pool } from "./pool.ts";
import { afterRunning } from "./running-time.ts";
import { selfTest } from "./self-test.ts";

/** All limits are in seconds. */
export interface WorkerLimits {
  /** How long the worker may run. */
  readonly maxTime?: number;
  /** How long the worker may wait without a batch. */
  readonly idleExit?: number;
  /** The longest that one replication may take, before its thread is taken for hung. */
  readonly hangAfter: number;
}

const CHECK_MILLISECONDS = 100;

/** Feeds the pool from the queue, until `signal` or until its time is up. */
export async function serve(
  connection: Connection,
  pool: Pool,
  { maxTime = Infinity, idleExit = Infinity, hangAfter }: WorkerLimits,
  signal: AbortSignal,
): Promise<void> {
  const { log } = connection;
  const leaving = new AbortController();
  const totals = { batches: 0, results: 0 };
  /** Why this machine cannot compute, if it cannot. */
  let fault = await selfTest(pool);
  let busy = 0;
  let idleSince = process.uptime();

  const compute: Compute = async (batch, stop) => {
    const ending = new AbortController();
    const end = (): void => ending.abort();
    const cancelWatchdog = afterRunning(batch.seconds + hangAfter, end);
    stop.addEventListener("abort", end);
    busy++;
    try {
      const result = await pool.compute(batch, stop.aborted ? stop : ending.signal);
      if (result.count === 0 && !stop.aborted) {
        throw new Error(
          `a replication took over ${hangAfter} s, so its thread was replaced; see --hang-after`,
        );
      }
      totals.batches++;
      for (const { reward } of result.results) totals.results += reward.length;
      return result;
    } catch (error) {
      fault ??= await selfTest(pool);
      if (fault === undefined) throw error;
      // The fault is this machine's, so the batch goes back to the queue without using up a try.
      check();
      return emptyResult(batch);
    } finally {
      cancelWatchdog();
      busy--;
      idleSince = process.uptime();
    }
  };

  const leave = (reason: string): void => {
    log.info({ reason }, `Leaving: ${reason}.`);
    leaving.abort();
  };
  const check = (): void => {
    if (leaving.signal.aborted) return;
    if (fault !== undefined) leaving.abort();
    else if (signal.aborted) leave("it was told to stop");
    else if (process.uptime() >= maxTime) leave("--max-time is reached");
    else if (busy === 0 && process.uptime() - idleSince >= idleExit)
      leave("--idle-exit is reached");
  };
  connection.every(CHECK_MILLISECONDS, check, leaving.signal);
  const { shown, prefix } = connection.address;
  if (fault === undefined) {
    log.info({ redis: shown, prefix, threads: pool.slots }, `Taking batches from ${shown}.`);
    await takeBatches(connection, pool.slots, compute, leaving.signal);
  }
  if (fault !== undefined) throw new QueueError(`this worker's threads cannot compute: ${fault}`);
  log.info(totals, `Computed ${totals.results} results in ${totals.batches} batches.`);
}
