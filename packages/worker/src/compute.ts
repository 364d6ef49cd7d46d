import { withHighs } from "@regretlab/lp";
import { instancesOf, type Result, replicate } from "@regretlab/simulation";
import type { Batch, BatchResult, Results } from "@regretlab/study";
import { collectGarbage } from "./garbage.ts";

/** From this n × m on, a replication takes far longer than freeing its memory. */
const LARGE_ENTRIES = 2_000_000;

export type Computed = Pick<BatchResult, "count" | "results" | "seconds">;

/** Computes a batch's replications in order, until its time is up or `stopped` says so. */
export async function computeBatch(batch: Batch, stopped: () => boolean): Promise<Computed> {
  const { first, policies, solver } = batch;
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const instance = instancesOf(batch.model, batch.seed);
  const done: Result[][] = [];
  while (done.length < batch.count && !stopped()) {
    const replication = first + done.length;
    done.push(await withHighs(() => replicate(() => instance(replication), policies, solver)));
    if (batch.model.n * batch.model.capacity.length >= LARGE_ENTRIES) collectGarbage();
    if (elapsed() > batch.seconds) break;
  }
  const results = policies.map((_, at) =>
    collect(
      first,
      done.map((replication) => replication[at]),
    ),
  );
  return { count: done.length, results, seconds: elapsed() };
}

export function nothingOf({ first, policies }: Batch): Computed {
  return { count: 0, results: policies.map(() => collect(first, [])), seconds: 0 };
}

function collect(first: number, results: readonly Result[]): Results {
  return {
    first,
    offline: Float64Array.from(results, (result) => result.offline),
    reward: Float64Array.from(results, (result) => result.reward),
    fallbacks: Float64Array.from(results, (result) => result.fallbacks),
    failures: results.flatMap(({ failure }, at) =>
      failure === undefined ? [] : [{ replication: first + at, message: failure }],
    ),
  };
}
