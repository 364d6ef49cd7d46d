import type { SolverName } from "@regretlab/lp";
import { type Extras, type Model, type PolicyChoice, pluginsIn } from "@regretlab/simulation";

/** Consecutive replications of a cell: all that is needed to compute them, as plain data. */
export interface Batch extends Extras {
  /** The results are stored under the study's name and each policy's key. */
  readonly study: string;
  readonly keys: readonly string[];
  readonly model: Model;
  readonly seed: number;
  readonly solver: SolverName;
  /** If there are none, each replication solves the fluid LP on one quadrature sample. */
  readonly policies: readonly PolicyChoice[];
  /** Replications count from 1. */
  readonly first: number;
  readonly count: number;
  /** No replication starts after this long, so a batch may come back shorter than asked. */
  readonly seconds: number;
  /** Short batches of other cells, which share its job and its seconds. */
  readonly coalesced?: readonly Batch[];
}

export interface Failure {
  readonly replication: number;
  readonly message: string;
  /** A plug-in timed out. That depends on the machine, so the next run tries again. */
  readonly hung?: true;
  /** A plug-in keeps state between replications. A retry might hide that, so there is none. */
  readonly unrepeatable?: true;
  /** The worker, if the replication used a plug-in. Any other failure is the same on every machine. */
  readonly worker?: string;
}

export function describeFailure({ message, worker }: Failure): string {
  return worker ? `${message}, on ${worker}` : message;
}

/** One policy's results in consecutive replications. A failed one has NaN as its reward. */
export interface Results {
  readonly first: number;
  readonly offline: Float64Array;
  readonly reward: Float64Array;
  /** Each has equally many numbers for each replication in turn. NaN stands for no value. */
  readonly metrics: ReadonlyMap<string, Float64Array>;
  /** They were stored before format 7, when most metrics were not recorded. */
  readonly predatesMetrics?: true;
  readonly failures: readonly Failure[];
}

export interface BatchResult {
  /** The replications computed, from the batch's first on. */
  readonly count: number;
  /** In the order of the batch's keys, and then of those of its coalesced batches. */
  readonly results: readonly Results[];
  readonly seconds: number;
  /** There is one entry for each coalesced batch that was started. */
  readonly coalesced?: readonly { readonly count: number; readonly seconds: number }[];
  readonly cpuSeconds: number;
  readonly host: string;
}

export function allBatches(batch: Batch): readonly Batch[] {
  return [batch, ...(batch.coalesced ?? [])];
}

/** Gives the key of each result. */
export function resultKeys(batch: Batch, { results }: Pick<BatchResult, "results">): string[] {
  return allBatches(batch)
    .flatMap(({ keys }) => keys)
    .slice(0, results.length);
}

export function nameWorker(batch: Batch, result: BatchResult, worker: string): BatchResult {
  const hasPlugin = allBatches(batch).flatMap(({ model, policies, keys }) =>
    keys.map(() => pluginsIn(model, policies).length > 0),
  );
  const results = result.results.map((one, at) =>
    hasPlugin[at] ? { ...one, failures: one.failures.map((own) => ({ ...own, worker })) } : one,
  );
  return { ...result, results };
}

/** Stores a result, or throws. */
export type Keep = (result: BatchResult) => void;

/** Computes batches for the coordinator. The thread pool and the cluster both implement it. */
export interface Runner {
  /** How many batches it computes at once. It may change at any time. */
  readonly slots: number;
  /** It should be long enough to hide a batch's overhead, and short enough that a kill loses little. */
  readonly batchSeconds: number;
  /**
   * The runner holds the result until `keep` has returned. Once `signal` aborts, it soon passes
   * on what it has finished, or rejects. If it never starts the batch, it does not call `keep`.
   * All the batches of one run have the same `signal`.
   */
  run(batch: Batch, signal: AbortSignal, keep: Keep): Promise<void>;
}
