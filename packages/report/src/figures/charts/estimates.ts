import type { EstimateRow, RegretAnalysis } from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import { countNoValue } from "../../metric-words.ts";
import type { Sentence } from "../drawing/figure.ts";
import type { PointRange } from "../drawing/marks.ts";

export interface EstimateCounts
  extends Pick<EstimateRow, "replications" | "failed" | "missing" | "warning"> {
  /** The results that lack the metric. They are not among the replications. */
  readonly noValue?: number;
}

export type MetricRow = EstimateCounts &
  Pick<EstimateRow, "params" | "policy" | "value" | "rounding">;

/** What a figure shows: one metric of each policy in each cell. */
export interface Plotted<Row = MetricRow> extends Pick<RegretAnalysis, "study" | "metric"> {
  readonly rows: readonly Row[];
}

/** A row counts the replications that have a regret, and another metric may be in fewer. */
function recount(row: EstimateRow, metric: string): EstimateRow & EstimateCounts {
  const noValue = countNoValue(row.leftOut, metric);
  return { ...row, replications: row.replications - noValue, noValue };
}

export function selectAnalysed(all: Plotted<EstimateRow>): Plotted<EstimateRow> {
  const { study, metric, rows } = all;
  return { study, metric, rows: rows.map((row) => recount(row, metric)) };
}

/** A listed metric has only its estimate, and nothing is known of its skew. */
export function selectListed({ study, rows }: Plotted<EstimateRow>, metric: string): Plotted {
  const own = rows.flatMap((row) => {
    const value = row.metrics?.[metric];
    return value ? { ...recount(row, metric), value, rounding: 0, warning: null } : [];
  });
  return { study, metric, rows: own };
}

/** A figure of another metric than the regret has the metric's name in its id. */
export function figureId(metric: string, kind: string): string {
  return metric === "regret" ? kind : `${metric}-${kind}`;
}

export function hasResults(one: EstimateCounts | undefined): boolean {
  return one !== undefined && one.replications > 0;
}

/** A value that is only rounding error becomes 0. It would add a dozen decades to a log axis. */
export function snapToZero(value: number | null, row: MetricRow | undefined): number | null {
  return value !== null && Math.abs(value) <= (row?.rounding ?? 0) ? 0 : value;
}

export function valueRange(row: MetricRow | undefined): PointRange {
  if (!row) return { mean: null };
  const { mean, low, high } = row.value;
  return { mean: snapToZero(mean, row), low: snapToZero(low, row), high: snapToZero(high, row) };
}

/** Says what a reader must know before trusting these estimates. */
export function noteCaveats(
  all: readonly (EstimateCounts | undefined)[],
  hasIntervals = false,
): Sentence[] {
  const note = (applies: (one: EstimateCounts) => boolean, what: string): Sentence => {
    const count = all.filter((one) => one && applies(one)).length;
    return count > 0 && `${what}: ${grouped(count)} of ${grouped(all.length)}.`;
  };
  const biased = "Estimates that leave out failures, and may be biased";
  const partial = "Estimates that leave out results without this metric";
  return [
    note((one) => one.replications === 0, "Estimates not drawn, for lack of results"),
    note((one) => one.replications === 1, "Estimates from one replication, with no interval"),
    note((one) => hasResults(one) && one.missing > 0, "Estimates still incomplete"),
    note((one) => hasResults(one) && one.failed > 0, biased),
    note((one) => hasResults(one) && Boolean(one.noValue), partial),
    hasIntervals && note((one) => one.warning !== null, "Estimates with a doubtful interval"),
  ];
}
