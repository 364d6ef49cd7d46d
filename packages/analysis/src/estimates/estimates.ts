import type { CoverageWarning } from "@regretlab/api";
import { type Coroutine, runAsync } from "@regretlab/base";
import { type Estimate, Moments, RatioOfMeans, targetHalfWidth } from "@regretlab/stats";
import type { ResultReader } from "@regretlab/store";
import type { Cell, CellPolicy, Failure, Study } from "@regretlab/study";
import { checkCoverage, skewnessOf } from "./coverage-warning.ts";
import { type Quantiles, RegretQuantiles } from "./quantiles.ts";

/** One policy's estimates in one cell. `toResultRow` chooses what the public JSON shows of them. */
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
  /** A regret up to this size counts as 0. */
  readonly rounding: number;
}

/** Folds the results in replication order, so the order of their arrival changes no bit. */
export function* estimateStudy(reader: ResultReader): Coroutine<EstimateRow[]> {
  const rows: EstimateRow[] = [];
  for (const cell of reader.study.cells) {
    yield;
    for (const policy of cell.policies) rows.push(yield* estimatePolicy(reader, cell, policy));
  }
  return rows;
}

/** Whether every replication of these rows has a result. */
export function isWhole(rows: readonly { failed: number; missing: number }[]): boolean {
  return rows.every(({ failed, missing }) => failed + missing === 0);
}

export function* estimatePolicy(
  reader: ResultReader,
  cell: Cell,
  policy: CellPolicy,
): Coroutine<EstimateRow> {
  const { study } = reader;
  const { confidence } = study;
  const last = reader.replications(cell);
  const [incumbent, gap] = [new Moments(), new Moments()];
  const share = new RatioOfMeans();
  const quantiles = new RegretQuantiles(last);
  let [fallbacks, unproved] = [0, 0];
  let firstFailure: Failure | undefined;
  const summary = yield* reader.summarise(cell, policy, (block) => {
    const { offline, reward, details } = block;
    firstFailure ??= block.failures[0];
    quantiles.add(block);
    for (let at = 0; at < reward.length; at++) {
      if (Number.isNaN(reward[at])) continue;
      share.add(reward[at], offline[at]);
      fallbacks += block.fallbacks[at];
      if (!(study.nodeLimit && details)) continue;
      incumbent.add(details[at]);
      gap.add(offline[at] - details[at]);
      if (offline[at] > details[at]) unproved++;
    }
  });
  const regretQuantiles = yield* quantiles.estimate(
    (...span) => reader.read(cell, policy, ...span),
    confidence,
  );
  if (!regretQuantiles) return yield* estimatePolicy(reader, cell, policy);

  const { failed, missing, rounding } = summary;
  const regret = summary.regret.estimate(confidence);
  const target = study.precision && targetHalfWidth(study.precision, Number(regret.mean), rounding);
  const met = regret.high !== null && regret.high - Number(regret.mean) <= Number(target);
  const hitMax = !met && last === study.replications && missing === 0;
  return {
    params: cell.params,
    policy: policy.label,
    replications: summary.regret.count,
    failed,
    missing,
    fallbacks,
    regret,
    reward: summary.reward.estimate(confidence),
    offline: summary.offline.estimate(confidence),
    ...(study.nodeLimit && {
      incumbent: incumbent.estimate(confidence),
      gap: gap.estimate(confidence),
      unproved,
    }),
    firstFailure,
    precision: target === undefined ? undefined : { target, met, hitMax },
    share: upToOne(share.estimate(confidence)),
    regretQuantiles,
    regretSkewness: skewnessOf(summary.regret, rounding),
    warning: checkCoverage(study, summary.regret, rounding),
    rounding,
  };
}

/** No policy beats the optimum, but rounding can make it seem so, and an interval can reach past it. */
function upToOne({ mean, se, low, high }: Estimate): Estimate {
  const cut = (value: number | null): number | null => (value === null ? null : Math.min(1, value));
  return { mean: cut(mean), se, low: cut(low), high: cut(high) };
}

/** All that the tables of `run` and `results` show. */
export interface Estimates extends Pick<Study, "name" | "axes" | "confidence"> {
  readonly rows: readonly EstimateRow[];
}

export async function readEstimates(reader: ResultReader): Promise<Estimates> {
  const { name, axes, confidence } = reader.study;
  return { name, axes, confidence, rows: await runAsync(estimateStudy(reader)) };
}
