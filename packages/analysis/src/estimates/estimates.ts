import { setImmediate as turn } from "node:timers/promises";
import {
  type Estimate,
  Moments,
  RatioOfMeans,
  SkewedMoments,
  targetHalfWidth,
} from "@regretlab/stats";
import { ROUNDING, replicationsOf, type Store } from "@regretlab/store";
import type { Cell, CellPolicy, Failure, Results, Study } from "@regretlab/study";
import { type CoverageWarning, checkCoverage } from "./coverage-warning.ts";
import { type Quantiles, RegretQuantiles, regretsIn } from "./quantiles.ts";
import type { Reader } from "./regrets.ts";

/** One policy's estimates in one cell, as the JSON output has them. */
export interface EstimateRow {
  readonly params: Cell["params"];
  readonly policy: string;
  /** Those behind the estimates: neither failed nor missing. */
  readonly replications: number;
  readonly failed: number;
  /** Not computed yet. */
  readonly missing: number;
  readonly fallbacks: number;
  readonly regret: Estimate;
  readonly reward: Estimate;
  readonly offline: Estimate;
  /** With the integer optimum, `offline` is its bound: these are the best solution and the rest. */
  readonly incumbent?: Estimate;
  readonly gap?: Estimate;
  /** The replications in which a gap is left. */
  readonly unproved?: number;
  /** Where the study has one: the half-width asked for, and whether `max` came first. */
  readonly precision?: { readonly target: number; readonly met: boolean; readonly hitMax: boolean };
  readonly firstFailure?: Failure;
  /** The mean reward over the mean offline optimum. */
  readonly share: Estimate;
  readonly regretQuantiles: Quantiles;
  /** Null where the regrets are equal but for rounding. */
  readonly regretSkewness: number | null;
  readonly warning: CoverageWarning | null;
}

/** Folds the stored results in replication order, so the order of their arrival changes no bit. */
export async function estimateStudy(study: Study, store: Store): Promise<EstimateRow[]> {
  const rows: EstimateRow[] = [];
  for (const cell of study.cells) {
    await turn();
    const last = replicationsOf(study, cell, store);
    for (const policy of cell.policies) {
      rows.push({ params: cell.params, ...(await estimatePolicy(study, store, policy, last)) });
    }
  }
  return rows;
}

/** Whether every replication of these rows has a result. */
export function isWhole(rows: readonly EstimateRow[]): boolean {
  return rows.every(({ failed, missing }) => failed + missing === 0);
}

export async function estimatePolicy(
  study: Study,
  store: Reader,
  policy: CellPolicy,
  last: number,
): Promise<Omit<EstimateRow, "params">> {
  const { label, key } = policy;
  const [incumbent, gap] = [new Moments(), new Moments()];
  let unproved = 0;
  const [regret, reward, offline] = [new SkewedMoments(), new Moments(), new Moments()];
  const share = new RatioOfMeans();
  const quantiles = new RegretQuantiles(last);
  let failed = 0;
  let fallbacks = 0;
  let firstFailure: Failure | undefined;
  // The loops run faster outside the async function.
  function fold(results: Results): void {
    failed += results.failures.length;
    firstFailure ??= results.failures[0];
    const regrets = regretsIn(results);
    quantiles.add(results, regrets);
    for (let at = 0, kept = 0; at < results.reward.length; at++) {
      if (Number.isNaN(results.reward[at])) continue;
      regret.add(regrets[kept++]);
      reward.add(results.reward[at]);
      offline.add(results.offline[at]);
      share.add(results.reward[at], results.offline[at]);
      fallbacks += results.fallbacks[at];
      if (!(study.nodeLimit && results.details)) continue;
      incumbent.add(results.details[at]);
      gap.add(results.offline[at] - results.details[at]);
      if (results.offline[at] > results.details[at]) unproved++;
    }
  }
  for (const results of store.results(key, last)) {
    // A coordinator that is asked for results must go on renewing its locks.
    await turn();
    fold(results);
  }
  const regretQuantiles = await quantiles.estimate(store, key, study.confidence);
  if (!regretQuantiles) return estimatePolicy(study, store, policy, last);
  const row = {
    policy: label,
    replications: regret.count,
    failed,
    missing: last - regret.count - failed,
    fallbacks,
    regret: regret.estimate(study.confidence),
    reward: reward.estimate(study.confidence),
    offline: offline.estimate(study.confidence),
    ...(study.nodeLimit && {
      incumbent: incumbent.estimate(study.confidence),
      gap: gap.estimate(study.confidence),
      unproved,
    }),
    ...(firstFailure && { firstFailure }),
  };
  const { mean, se, high } = row.regret;
  const rounding = ROUNDING * Number(row.offline.mean);
  const regretSkewness = Number(se) * Math.sqrt(regret.count) > rounding ? regret.skewness : null;
  const spread = {
    share: upToOne(share.estimate(study.confidence)),
    regretQuantiles,
    regretSkewness,
    warning: checkCoverage(study, regret.count, regretSkewness),
  };
  if (!study.precision) return { ...row, ...spread };
  const target = targetHalfWidth(study.precision, Number(mean), rounding);
  const met = high !== null && high - Number(mean) <= target;
  const hitMax = !met && last === study.replications && row.missing === 0;
  return { ...row, precision: { target, met, hitMax }, ...spread };
}

/** No policy beats the optimum, but rounding can make it seem so, and an interval can reach past it. */
function upToOne({ mean, se, low, high }: Estimate): Estimate {
  const cut = (value: number | null): number | null => (value === null ? null : Math.min(1, value));
  return { mean: cut(mean), se, low: cut(low), high: cut(high) };
}
