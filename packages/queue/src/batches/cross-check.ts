import { pluginsIn } from "@regretlab/simulation";
import { allBatches, type Batch, type BatchResult, type Keep } from "@regretlab/study";
import { QueueError } from "../errors.ts";
import type { Log } from "../log.ts";

/** A batch's result, with the worker that gave it and those whose tries had crashed before. */
export interface Attempt {
  readonly worker: string;
  readonly result: BatchResult;
  readonly crashedOn: readonly string[];
}

export interface Cluster {
  readonly log: Log;
  workers(): string[];
  /** Ends without `receive` if the batch was handed back. */
  attempt(avoid: readonly string[], batch: Batch, receive: (one: Attempt) => void): Promise<void>;
}

/** A worker that has failed in so many cells, and succeeded in none, is asked for no more opinions. */
const HOPELESS_CELLS = 3;

/** What is known of one worker, for one plug-in's policy or else for one cell. */
class Standing {
  hasSucceeded = false;
  /** It failed where another succeeded. */
  isExcluded = false;
  readonly failedKeys = new Set<string>();

  /** Whether asking it about this key would tell nothing new. */
  isHopeless(key: string): boolean {
    if (this.hasSucceeded) return this.isExcluded && this.failedKeys.has(key);
    return this.failedKeys.has(key) || this.failedKeys.size >= HOPELESS_CELLS;
  }
}

/** The work behind one of a batch's keys. */
interface Part {
  readonly key: string;
  readonly hasPlugin: boolean;
  standing(worker: string): Standing;
  isExcluded(worker: string): boolean;
}

/**
 * A plug-in may fail for a reason of one machine's own, such as a file that is not there. So within
 * one run, its failure is stored only when another worker confirms it, or when none is left to ask.
 */
export class CrossCheck {
  private readonly cluster: Cluster;
  private readonly standings = new Map<string, Standing>();
  private hasExcluded = false;

  constructor(cluster: Cluster) {
    this.cluster = cluster;
  }

  async run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    const { cluster } = this;
    const parts = this.partsOf(batch);
    /** Those with failures that are not confirmed. */
    const attempts: Attempt[] = [];
    let isKept = false;
    const isExcluded = (attempt: Attempt): boolean =>
      failingIn(parts, attempt).some((part) => part.isExcluded(attempt.worker));
    const receive = (attempt: Attempt): void => {
      this.note(batch, parts, attempt, attempts);
      const failing = failingIn(parts, attempt);
      const isConfirmed =
        attempts.length > 0 &&
        !isExcluded(attempt) &&
        failing.every((part) => part.standing(attempt.worker).hasSucceeded);
      isKept = failing.length === 0 || isConfirmed;
      if (isKept) keep(attempt.result);
      else attempts.push(attempt);
    };

    const avoid = this.hasExcluded ? this.allBut(preferred(cluster.workers(), parts)) : [];
    await cluster.attempt(avoid, batch, receive);
    while (!isKept && attempts.length > 0 && !signal.aborted) {
      const failing = attempts.flatMap((attempt) => failingIn(parts, attempt));
      const isOfUse = (worker: string): boolean =>
        attempts.every((attempt) => attempt.worker !== worker) &&
        failing.some(({ key, standing }) => !standing(worker).isHopeless(key));
      const asked = preferred(cluster.workers().filter(isOfUse), parts);
      if (asked.length === 0) {
        const trusted = attempts.findLast((attempt) => !isExcluded(attempt));
        if (!trusted) throw new QueueError(describe(attempts[0]));
        return keep(trusted.result);
      }
      await cluster.attempt(this.allBut(asked), batch, receive).catch((error: unknown) => {
        if (isKept || signal.aborted) throw error;
        // They cannot compute it at all, as when they lack the plug-in.
        for (const { key, standing } of failing) {
          for (const own of asked.map(standing)) {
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

  /** One for each of the batch's keys, and then of its coalesced'. */
  private partsOf(batch: Batch): Part[] {
    return allBatches(batch).flatMap(({ model, policies, keys }) => {
      const plugins = pluginsIn(model, policies);
      const hasPlugin = plugins.length > 0;
      const work = hasPlugin
        ? JSON.stringify([plugins, policies.map(({ name }) => name)])
        : keys[0];
      const standing = (worker: string): Standing => {
        const id = `${work} ${worker}`;
        const known = this.standings.get(id) ?? new Standing();
        this.standings.set(id, known);
        return known;
      };
      const isExcluded = (worker: string): boolean =>
        this.standings.get(`${work} ${worker}`)?.isExcluded ?? false;
      return keys.map((key) => ({ key, hasPlugin, standing, isExcluded }));
    });
  }

  private note(batch: Batch, parts: Part[], attempt: Attempt, earlier: readonly Attempt[]): void {
    for (const [at, { reward, failures }] of attempt.result.results.entries()) {
      const { key, hasPlugin, standing } = parts[at];
      const exclude = (worker: string, other: string): void => {
        const own = standing(worker);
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
      standing(attempt.worker).hasSucceeded ||= hasSuccess;
      if (failures.length > 0) standing(attempt.worker).failedKeys.add(key);
      for (const other of earlier) {
        if (failsAlone(other, attempt, at)) exclude(other.worker, attempt.worker);
        else if (failsAlone(attempt, other, at)) exclude(attempt.worker, other.worker);
      }
    }
  }
}

/** The workers that are excluded from none of the work, or all of them if there is no such worker. */
function preferred(workers: string[], parts: readonly Part[]): string[] {
  const able = workers.filter((worker) => !parts.some((part) => part.isExcluded(worker)));
  return able.length > 0 ? able : workers;
}

function failingIn(parts: readonly Part[], { result }: Attempt): Part[] {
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
