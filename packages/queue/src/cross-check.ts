import { pluginsIn } from "@regretlab/simulation";
import { type Batch, type BatchResult, type Keep, withRiders } from "@regretlab/study";
import { QueueError } from "./errors.ts";
import type { Log } from "./log.ts";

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

/** What is known of the workers, for one plug-in's policy, or else for one cell. */
interface Standing {
  readonly hasPlugin: boolean;
  /** For each that has tried it, whether a replication has ever succeeded there. */
  readonly works: Map<string, boolean>;
  /** Those that failed where another succeeded. */
  readonly excluded: Set<string>;
}

/**
 * A plug-in may fail for a reason of one machine's own, such as a file that is not there. So within
 * one run, its failure is stored only when another worker confirms it, or when none is left to ask.
 */
export class CrossCheck {
  private readonly cluster: Cluster;
  private readonly standings = new Map<string, Standing>();

  constructor(cluster: Cluster) {
    this.cluster = cluster;
  }

  async run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void> {
    const { cluster } = this;
    const unconfirmed: Attempt[] = [];
    let isOver = false;
    let refusal: QueueError | undefined;
    const receive = (attempt: Attempt): void => {
      this.note(batch, attempt, unconfirmed);
      const failing = this.failingIn(batch, attempt);
      const isConfirmed =
        unconfirmed.length > 0 && failing.every(({ works }) => works.get(attempt.worker));
      const isExcluded = failing.some(({ excluded }) => excluded.has(attempt.worker));
      if (isExcluded) {
        if (!this.ableFor(batch)) refusal = new QueueError(describe(attempt));
        return;
      }
      unconfirmed.push(attempt);
      if (!isConfirmed && this.leftToAsk(batch, unconfirmed)) return;
      isOver = true;
      keep(attempt.result);
    };
    do {
      const last = unconfirmed.at(-1);
      const wanted = last ? this.leftToAsk(batch, unconfirmed) : this.ableFor(batch);
      // Others may have shown meanwhile that the failure was its worker's own.
      if (last && this.failingIn(batch, last).some(({ excluded }) => excluded.has(last.worker)))
        return;
      if (last && !wanted) return keep(last.result);
      const avoid = wanted ? cluster.workers().filter((one) => !wanted.includes(one)) : [];
      await cluster.attempt(avoid, batch, receive).catch((error: unknown) => {
        if (isOver || !last || signal.aborted) throw error;
        // They cannot compute it at all, as when they lack the plug-in.
        for (const { works } of this.failingIn(batch, last))
          for (const worker of wanted ?? []) works.set(worker, false);
      });
      if (refusal) throw refusal;
    } while (!isOver && unconfirmed.length > 0 && !signal.aborted);
  }

  /** One for each of the batch's keys, and then of its riders'. */
  private standingsOf(batch: Batch): Standing[] {
    return withRiders(batch).flatMap(({ model, policies, keys }) => {
      const plugins = pluginsIn(model, policies);
      const hasPlugin = plugins.length > 0;
      const id = hasPlugin ? JSON.stringify([plugins, policies.map(({ name }) => name)]) : keys[0];
      const standing = this.standings.get(id) ?? {
        hasPlugin,
        works: new Map(),
        excluded: new Set(),
      };
      if (hasPlugin || !batch.riders) this.standings.set(id, standing);
      return keys.map(() => standing);
    });
  }

  private failingIn(batch: Batch, { result }: Attempt): Standing[] {
    return this.standingsOf(batch).filter(
      ({ hasPlugin }, at) => hasPlugin && result.results[at]?.failures.length > 0,
    );
  }

  /** The workers that are not excluded from any of the batch, if there are any. */
  private ableFor(batch: Batch): string[] | undefined {
    const excluded = new Set(this.standingsOf(batch).flatMap((one) => [...one.excluded]));
    const able = this.cluster.workers().filter((worker) => !excluded.has(worker));
    return able.length > 0 ? able : undefined;
  }

  /** The workers that might yet succeed where the last attempt failed, if there are any. */
  private leftToAsk(batch: Batch, attempts: readonly Attempt[]): string[] | undefined {
    const failing = this.failingIn(batch, attempts[attempts.length - 1]);
    const left = this.ableFor(batch)?.filter(
      (worker) =>
        attempts.every((attempt) => attempt.worker !== worker) &&
        failing.some(({ works }) => works.get(worker) !== false),
    );
    return left?.length ? left : undefined;
  }

  private note(batch: Batch, attempt: Attempt, earlier: readonly Attempt[]): void {
    const standings = this.standingsOf(batch);
    for (const [at, { reward, failures }] of attempt.result.results.entries()) {
      const standing = standings[at];
      const hasSuccess = failures.length < reward.length;
      if (reward.length > 0 && !standing.works.get(attempt.worker))
        standing.works.set(attempt.worker, hasSuccess);
      for (const worker of hasSuccess ? attempt.crashedOn : [])
        if (worker !== attempt.worker) this.exclude(batch, standing, worker, attempt.worker);
      for (const other of earlier) {
        if (failsAlone(other, attempt, at))
          this.exclude(batch, standing, other.worker, attempt.worker);
        else if (failsAlone(attempt, other, at))
          this.exclude(batch, standing, attempt.worker, other.worker);
      }
    }
  }

  private exclude({ study }: Batch, { excluded }: Standing, worker: string, other: string): void {
    if (excluded.has(worker)) return;
    excluded.add(worker);
    this.cluster.log.warn(
      { study, worker },
      `The ${worker} failed where the ${other} succeeded, so this run gives it no more of that work.`,
    );
  }
}

/** Whether a replication of the key `at` failed in one attempt and succeeded in the other. */
function failsAlone(one: Attempt, other: Attempt, at: number): boolean {
  const [own, theirs] = [one, other].map(({ result }) => result.results.at(at));
  if (!own || !theirs) return false;
  return own.failures.some(({ replication }) =>
    Number.isFinite(theirs.reward[replication - theirs.first]),
  );
}

function describe({ worker, result }: Attempt): string {
  const [{ message }] = result.results.flatMap(({ failures }) => failures);
  return `${worker}: ${message}; the workers on which it succeeded have gone`;
}
