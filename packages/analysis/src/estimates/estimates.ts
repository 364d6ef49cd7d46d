import type { CoverageWarning, ResultRow } from "@regretlab/api";
import { type Coroutine, runAsync } from "@regretlab/base";
import { type Estimate, targetHalfWidth } from "@regretlab/stats";
import type { ResultReader, Summary } from "@regretlab/store";
import {
  type Cell,
  type CellPolicy,
  type Failure,
  findScenario,
  type Study,
} from "@regretlab/study";
import { checkCoverage, skewnessOf } from "./coverage-warning.ts";
import { MetricQuantiles, type Quantiles } from "./quantiles.ts";
import { checkTies } from "./tie-warning.ts";
import { Totals } from "./totals.ts";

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
  readonly precision?: ResultRow["precision"];
  readonly firstFailure?: Failure;
  /** The mean reward over the mean offline optimum. */
  readonly share: Estimate;
  readonly regretQuantiles: Quantiles;
  /** Null where the regrets are equal but for rounding. */
  readonly regretSkewness: number | null;
  /** The metrics that the study lists, and the reader's. */
  readonly metrics?: ResultRow["metrics"];
  readonly leftOut?: ResultRow["leftOut"];
  readonly tuned?: ResultRow["tuned"];
  readonly failedPilots?: number;
  readonly tieWarning?: ResultRow["tieWarning"];
  /** This and the rest are of the reader's metric, which by default is the regret. */
  readonly value: Estimate;
  readonly quantiles: Quantiles;
  readonly skewness: number | null;
  readonly warning: CoverageWarning | null;
  /** A value up to this size counts as 0. */
  readonly rounding: number;
}

/** Folds the results in replication order, so the order of their arrival changes no bit. */
export function* estimateStudy(
  reader: ResultReader,
  cells = reader.study.cells,
): Coroutine<EstimateRow[]> {
  const rows: EstimateRow[] = [];
  for (const cell of cells) {
    yield;
    for (const policy of cell.policies) rows.push(yield* estimatePolicy(reader, cell, policy));
  }
  return rows;
}

/** Whether every replication of these rows has a result, and every fluid LP a solution. */
export function isWhole(
  rows: readonly Pick<ResultRow, "failed" | "missing" | "leftOut">[],
): boolean {
  return rows.every(
    ({ failed, missing, leftOut = {} }) =>
      failed + missing === 0 && !Object.values(leftOut).some(({ fluidFailure }) => fluidFailure),
  );
}

export function* estimatePolicy(
  reader: ResultReader,
  cell: Cell,
  policy: CellPolicy,
): Coroutine<EstimateRow> {
  const { study, metric } = reader;
  const { confidence } = study;
  const last = reader.replications(cell);
  const shown = listShownMetrics(reader);
  const names = [...new Set(["regret", metric, study.precision?.metric ?? "regret", ...shown])];
  const quantiles = [...new Set(["regret", metric])].map((name) => new MetricQuantiles(name, last));
  const totals = new Totals();
  const summaries = yield* reader.summariseEach(cell, policy, names, (block) => {
    totals.add(block);
    for (const own of quantiles) own.add(block);
  });
  const found: Quantiles[] = [];
  for (const own of quantiles) {
    const estimates = yield* own.estimate(
      (...span) => reader.read(cell, policy, ...span),
      confidence,
    );
    if (!estimates) return yield* estimatePolicy(reader, cell, policy);
    found.push(estimates);
  }

  const summaryOf = (name: string): Summary => summaries[names.indexOf(name)];
  const [regret, analysed] = [summaryOf("regret"), summaryOf(metric)];
  const { tuned, failedPilots, options } = reader.choose(cell, policy);
  const share = totals.share.estimate(confidence);
  return {
    params: cell.params,
    policy: policy.label,
    replications: regret.values.count,
    failed: regret.failed,
    missing: regret.missing,
    fallbacks: totals.fallbacks,
    regret: regret.estimate(confidence),
    reward: regret.reward.estimate(confidence),
    offline: regret.offline.estimate(confidence),
    ...(study.nodeLimit && {
      incumbent: totals.incumbent.estimate(confidence),
      gap: totals.gap.estimate(confidence),
      unproved: totals.unproved,
    }),
    firstFailure: totals.firstFailure,
    precision: checkPrecision(study, summaryOf(study.precision?.metric ?? "regret"), last),
    share: findScenario(study, cell).model.overspend ? share : upToOne(share),
    regretQuantiles: found[0],
    regretSkewness: skewnessOf(regret.values, regret.rounding),
    ...(shown.length > 0 && describeMetrics(shown.map(summaryOf), confidence)),
    tuned,
    failedPilots,
    tieWarning: checkTies(options, totals, regret, cell.params.n),
    value: analysed.estimate(confidence),
    quantiles: found[found.length - 1],
    skewness: skewnessOf(analysed.values, analysed.rounding),
    warning: checkCoverage(study, analysed.values, analysed.rounding, metric),
    rounding: analysed.rounding,
  };
}

/** The metrics that the study lists, and the one that was asked for in place of the regret. */
function listShownMetrics({ study, metric }: Pick<ResultReader, "study" | "metric">): string[] {
  const listed = (study.metrics ?? []).map(({ name }) => name);
  return metric === "regret" || listed.includes(metric) ? listed : [...listed, metric];
}

export function describeMetrics(
  summaries: readonly Summary[],
  confidence: number,
): Pick<EstimateRow, "metrics" | "leftOut"> {
  const metrics = Object.fromEntries(
    summaries.map((one) => [one.metric, one.estimate(confidence)]),
  );
  const lacking = summaries
    .filter(({ notRecorded, noValue }) => notRecorded + noValue > 0)
    .map(({ metric, notRecorded, noValue, fluidFailure }) => [
      metric,
      { notRecorded, noValue, ...(fluidFailure && { fluidFailure }) },
    ]);
  return { metrics, leftOut: lacking.length > 0 ? Object.fromEntries(lacking) : undefined };
}

function checkPrecision(study: Study, summary: Summary, last: number): EstimateRow["precision"] {
  const { precision, confidence, replications } = study;
  if (!precision) return undefined;
  const { mean, high } = summary.estimate(confidence);
  const target = targetHalfWidth(precision, Number(mean), summary.rounding);
  const met = high !== null && high - Number(mean) <= target;
  const hitMax = !met && last === replications && summary.missing === 0;
  return { target, met, hitMax, ...(precision.metric && { metric: precision.metric }) };
}

/** Within the capacity no policy beats the optimum, but rounding or an interval can reach past it. */
function upToOne({ mean, se, low, high }: Estimate): Estimate {
  const cut = (value: number | null): number | null => (value === null ? null : Math.min(1, value));
  return { mean: cut(mean), se, low: cut(low), high: cut(high) };
}

/** All that the tables of `run` and `results` show. */
export interface Estimates extends Pick<Study, "name" | "axes" | "confidence"> {
  /** What was asked for in place of the regret. */
  readonly metric?: string;
  readonly rows: readonly EstimateRow[];
}

export async function readEstimates(reader: ResultReader): Promise<Estimates> {
  const { name, axes, confidence } = reader.study;
  const rows = await runAsync(estimateStudy(reader));
  return { name, axes, confidence, ...nameMetric(reader), rows };
}

/** The public JSON names the metric only if it is not the regret. */
export function nameMetric({ metric }: Pick<ResultReader, "metric">): { metric?: string } {
  return metric === "regret" ? {} : { metric };
}
