import { type Compute, type Connection, QueueError, takeBatches } from "@regretlab/queue";
import { nothingOf } from "./compute.ts";
import type { Pool } from "./pool.ts";
import { afterRunning } from "./running-time.ts";
import { selfTest } from "./self-test.ts";

/** All in seconds. */
export interface WorkerLimits {
  /** The longest that it stays. */
  readonly maxTime?: number;
  /** The longest that it stays without a batch. */
  readonly idleExit?: number;
  /** The longest that one replication may take, before its thread is taken for hung. */
  readonly hangAfter: number;
}

const CHECK_MILLISECONDS = 100;

/** Feeds the pool from the queue, until `signal` or until its time is up. */
export async function serve(
  link: Connection,
  pool: Pool,
  { maxTime = Infinity, idleExit = Infinity, hangAfter }: WorkerLimits,
  signal: AbortSignal,
): Promise<void> {
  const leaving = new AbortController();
  const totals = { batches: 0, results: 0 };
  let broken = await selfTest(pool);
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
      broken ??= await selfTest(pool);
      if (broken === undefined) throw error;
      // The fault is this machine's, so the batch goes back with its tries.
      check();
      return nothingOf(batch);
    } finally {
      cancelWatchdog();
      busy--;
      idleSince = process.uptime();
    }
  };

  const leave = (reason: string): void => {
    link.log.info({ reason }, `Leaving: ${reason}.`);
    leaving.abort();
  };
  const check = (): void => {
    if (leaving.signal.aborted) return;
    if (broken !== undefined) leaving.abort();
    else if (signal.aborted) leave("it was told to stop");
    else if (process.uptime() >= maxTime) leave("--max-time is reached");
    else if (busy === 0 && process.uptime() - idleSince >= idleExit)
      leave("--idle-exit is reached");
  };
  link.every(CHECK_MILLISECONDS, check, leaving.signal);
  const { shown, prefix } = link.address;
  if (broken === undefined) {
    link.log.info({ redis: shown, prefix, threads: pool.slots }, `Taking batches from ${shown}.`);
    await takeBatches(link, pool.slots, compute, leaving.signal);
  }
  if (broken !== undefined) throw new QueueError(`this worker's threads cannot compute: ${broken}`);
  link.log.info(totals, `Computed ${totals.results} results in ${totals.batches} batches.`);
}
