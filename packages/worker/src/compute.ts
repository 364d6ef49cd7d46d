import { hostname } from "node:os";
import { withHighs } from "@regretlab/lp";
import {
  buildFluidLp,
  buildKnownFluidLp,
  createInstanceSampler,
  drawParameters,
  hasRandomInstance,
  isFailure,
  type Model,
  pluginsIn,
  type Result,
  replicate,
  replicateFluidLp,
} from "@regretlab/simulation";
import type { Batch, BatchResult, Results } from "@regretlab/study";
import { collectGarbage } from "./garbage.ts";
import { whyUnrepeatable } from "./repeatability.ts";

/** From this n × m on, a replication takes far longer than freeing its memory. */
const LARGE_ENTRIES = 2_000_000;

export type Computed = Pick<BatchResult, "count" | "results" | "seconds" | "coalesced">;

/** Computes a batch and then those coalesced with it, until its time is up or it is `stopped`. */
export async function computeBatch(batch: Batch, stopped: () => boolean): Promise<Computed> {
  const end = performance.now() + 1000 * batch.seconds;
  const own = await computeCell(batch, stopped);
  if (!batch.coalesced) return own;
  const others: Computed[] = [];
  for (const other of batch.coalesced) {
    const seconds = (end - performance.now()) / 1000;
    if (seconds <= 0 || stopped()) break;
    others.push(await computeCell({ ...other, seconds }, stopped));
  }
  const results = [own, ...others].flatMap((one) => one.results);
  return { ...own, results, coalesced: others.map(({ count, seconds }) => ({ count, seconds })) };
}

async function computeCell(batch: Batch, stopped: () => boolean): Promise<Computed> {
  const { first, model, policies, solver } = batch;
  await withHighs(() => cacheFluidLps(batch));
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  // A plug-in might hold on to an instance.
  const reusesBuffers = pluginsIn(model, policies).length === 0;
  const instance = createInstanceSampler(model, batch.seed, { reusesBuffers });
  const compute = (replication: number): Promise<Result[]> =>
    withHighs(() =>
      policies.length > 0
        ? replicate(() => instance(replication), policies, solver, batch)
        : [replicateFluidLp(model, batch.seed, replication, batch)],
    );
  const done: Result[][] = [];
  while (done.length < batch.count && !stopped()) {
    done.push(await compute(first + done.length));
    if (model.n * model.capacity.length >= LARGE_ENTRIES) collectGarbage();
    if (elapsed() > batch.seconds) break;
  }
  const seconds = elapsed();
  const fault = await whyUnrepeatable(batch, done, seconds, compute);
  const results = batch.keys.map((_, at) => {
    const own = done.map((replication) => replication[at]);
    return fault ? failAll(first, own.length, fault) : collect(first, own);
  });
  return { count: done.length, results, seconds };
}

export function emptyResult({ first, keys }: Batch): BatchResult {
  const results = keys.map(() => collect(first, []));
  return { count: 0, results, seconds: 0, cpuSeconds: 0, host: hostname() };
}

/** A thread does this once for a cell. If it were timed, it would shrink the cell's later batches. */
function cacheFluidLps(batch: Batch): void {
  const { model: rule, seed, theory, policies } = batch;
  if (hasRandomInstance(rule)) return;
  const attempt = (build: (model: Model) => unknown): void => {
    try {
      build(drawParameters(rule, seed, 1));
    } catch (error) {
      // The replications that need this LP will fail, and say why.
      if (!isFailure(error)) throw error;
    }
  };
  if (theory) attempt((model) => buildFluidLp(model, "orders", seed));
  for (const policy of policies) attempt((model) => buildKnownFluidLp(policy, { model, seed }));
}

/** The fault is stored as failures, so that every later table of the study reports it. */
function failAll(first: number, count: number, failure: string): Results {
  const none = { offline: Number.NaN, reward: Number.NaN, metrics: {}, failure };
  const all = collect(first, Array(count).fill(none));
  return { ...all, failures: all.failures.map((one) => ({ ...one, unrepeatable: true })) };
}

function collect(first: number, results: readonly Result[]): Results {
  return {
    first,
    offline: Float64Array.from(results, (result) => result.offline),
    reward: Float64Array.from(results, (result) => result.reward),
    metrics: collectMetrics(results),
    failures: results.flatMap(({ failure, hung }, at) =>
      failure === undefined
        ? []
        : [{ replication: first + at, message: failure, ...(hung && { hung }) }],
    ),
  };
}

/** A replication that lacks a metric which others have gets NaN. */
function collectMetrics(results: readonly Result[]): Results["metrics"] {
  const columns = new Map<string, Float64Array>();
  for (const [at, { metrics }] of results.entries()) {
    for (const name in metrics) {
      const value = metrics[name];
      const width = typeof value === "number" ? 1 : value.length;
      let column = columns.get(name);
      if (!column) {
        column = new Float64Array(results.length * width).fill(Number.NaN);
        columns.set(name, column);
      }
      if (typeof value === "number") column[at] = value;
      else column.set(value, at * width);
    }
  }
  return columns;
}
