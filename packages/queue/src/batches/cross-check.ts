import { pluginsIn } from "@regretlab/simulation";
import { allBatches, type Batch, type BatchResult, type Keep } from "@regretlab/study";
import { QueueError } from "../errors.ts";
import type { Log } from "../log.ts";

/** A batch's result, the worker that computed it, and the workers that crashed on it earlier. */
export interface Attempt {
  readonly worker: string;
  readonly result: BatchResult;
  readonly crashedOn: readonly string[];
}

export interface Cluster {
  readonly log: Log;
  workers(): string[];
  /** Resolves without calling `receive` if the batch was declined or withdrawn. */
  attempt(avoid: readonly string[], batch: Batch, receive: (one: Attempt) => void): Promise<void>;
}

/**
 * A worker that fails in this many cells, and succeeds in none, is not asked to confirm failures.
 */
const MAX_FAILED_CELLS = 3;

/** One worker's successes and failures with one plug-in policy, or else with one cell. */
class WorkerRecord {
  hasSucceeded = false;
  /** It failed where another succeeded. */
  isExcluded = false;
  readonly failedKeys = new Set<string>();

  /** Whether asking it about this key would tell nothing new. */
  isKnownToFail(key: string): boolean {
    if (this.hasSucceeded) return this.isExcluded && this.failedKeys.has(key);
    return this.failedKeys.has(key) || this.failedKeys.size >= MAX_FAILED_CELLS;
  }
}

/** The work behind one of a batch's keys. */
interface KeyWork {
  readonly key: string;
  readonly hasPlugin: boolean;
  record(worker: string): WorkerRecord;
  isExcluded(worker: string): boolean;
}

/**
 * A plug-in may fail for a reason of one machine's own, such as a file that is not there. So within
 * one run, its failure is stored only when another worker confirms it, or when none is left to ask.
 */
export class CrossCheck {
  private readonly cluster: Cluster;
  private readonly records = new Map<string, WorkerRecord>();
  private hasExcluded = false;

  constructor(cluster: Cluster) {
    this.cluster = cluster;
  }

  async run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    const { cluster } = this;
    const parts = this.splitByKey(batch);
    /** The attempts whose failures are not confirmed yet. */
    const attempts: Attempt[] = [];
    let isKept = false;
    const isExcluded = (attempt: Attempt): boolean =>
      findFailing(parts, attempt).some((part) => part.isExcluded(attempt.worker));
    const receive = (attempt: Attempt): void => {
      this.recordAttempt(batch, parts, attempt, attempts);
      const failing = findFailing(parts, attempt);
      const isConfirmed =
        attempts.length > 0 &&
        !isExcluded(attempt) &&
        failing.every((part) => part.record(attempt.worker).hasSucceeded);
      isKept = failing.length === 0 || isConfirmed;
      if (isKept) keep(attempt.result);
      else attempts.push(attempt);
    };

    const avoid = this.hasExcluded ? this.allBut(preferEligible(cluster.workers(), parts)) : [];
    await cluster.attempt(avoid, batch, receive);
    while (!isKept && attempts.length > 0 && !signal.aborted) {
      const failing = attempts.flatMap((attempt) => findFailing(parts, attempt));
      const isInformative = (worker: string): boolean =>
        attempts.every((attempt) => attempt.worker !== worker) &&
        failing.some(({ key, record }) => !record(worker).isKnownToFail(key));
      const asked = preferEligible(cluster.workers().filter(isInformative), parts);
      if (asked.length === 0) {
        const trusted = attempts.findLast((attempt) => !isExcluded(attempt));
        if (!trusted) throw new QueueError(describe(attempts[0]));
        return keep(trusted.result);
      }
      await cluster.attempt(this.allBut(asked), batch, receive).catch((error: unknown) => {
        if (isKept || signal.aborted) throw error;
        // These workers cannot compute the batch at all, for example because they lack the plug-in.
        for (const { key, record } of failing) {
          for (const own of asked.map(record)) {
            own.hasSucceeded = false;
            own.failedKeys.add(key);
          }
        }
      });
    }
  }

  private allBut(wanted: readonly string[]): string[] {
    const kept = new Set(wanted);
    return this.cluster.workers().filter((worker) => !kept.has(worker));
  }

  /** Lists the work of each key of the batch, followed by that of its coalesced batches. */
  private splitByKey(batch: Batch): KeyWork[] {
    return allBatches(batch).flatMap(({ model, policies, keys }) => {
      const plugins = pluginsIn(model, policies);
      const hasPlugin = plugins.length > 0;
      const work = hasPlugin
        ? JSON.stringify([plugins, policies.map(({ name }) => name)])
        : keys[0];
      const record = (worker: string): WorkerRecord => {
        const id = `${work} ${worker}`;
        const known = this.records.get(id) ?? new WorkerRecord();
        this.records.set(id, known);
        return known;
      };
      const isExcluded = (worker: string): boolean =>
        this.records.get(`${work} ${worker}`)?.isExcluded ?? false;
      return keys.map((key) => ({ key, hasPlugin, record, isExcluded }));
    });
  }

  private recordAttempt(
    batch: Batch,
    parts: KeyWork[],
    attempt: Attempt,
    earlier: readonly Attempt[],
  ): void {
    for (const [at, { reward, failures }] of attempt.result.results.entries()) {
      const { key, hasPlugin, record } = parts[at];
      const exclude = (worker: string, other: string): void => {
        const own = record(worker);
        own.failedKeys.add(key);
        if (own.isExcluded) return;
        own.isExcluded = true;
        this.hasExcluded = true;
        this.cluster.log.warn(
          { study: batch.study, worker },
          `The ${worker} failed where the ${other} succeeded, so this run gives it no more of that work.`,
        );
      };
      const hasSuccess = failures.length < reward.length;
      // In a job of many cells, only a plug-in can be blamed for a crash.
      for (const worker of hasSuccess && (hasPlugin || !batch.coalesced) ? attempt.crashedOn : [])
        if (worker !== attempt.worker) exclude(worker, attempt.worker);
      if (!hasPlugin) continue;
      record(attempt.worker).hasSucceeded ||= hasSuccess;
      if (failures.length > 0) record(attempt.worker).failedKeys.add(key);
      for (const other of earlier) {
        if (failsAlone(other, attempt, at)) exclude(other.worker, attempt.worker);
        else if (failsAlone(attempt, other, at)) exclude(attempt.worker, other.worker);
      }
    }
  }
}

/** The workers that are excluded from none of the work, or all of them if there is no such worker. */
function preferEligible(workers: string[], parts: readonly KeyWork[]): string[] {
  const able = workers.filter((worker) => !parts.some((part) => part.isExcluded(worker)));
  return able.length > 0 ? able : workers;
}

function findFailing(parts: readonly KeyWork[], { result }: Attempt): KeyWork[] {
  return parts.filter(
    ({ hasPlugin }, at) =>
      hasPlugin && result.results[at]?.failures.some((one) => !one.unrepeatable),
  );
}

/** Whether a replication of the key `at` failed in one attempt and succeeded in the other. */
function failsAlone(one: Attempt, other: Attempt, at: number): boolean {
  const [own, theirs] = [one, other].map(({ result }) => result.results.at(at));
  if (!own || !theirs) return false;
  return own.failures.some(
    ({ replication, unrepeatable }) =>
      !unrepeatable && Number.isFinite(theirs.reward[replication - theirs.first]),
  );
}

function describe({ worker, result }: Attempt): string {
  const [{ message }] = result.results.flatMap(({ failures }) => failures);
  return `${worker}: ${message}; no worker on which it succeeds is left`;
}
