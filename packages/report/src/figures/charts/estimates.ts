import type { EstimateRow } from "@regretlab/analysis";
import { grouped, roundingFloor } from "@regretlab/base";
import type { Sentence } from "../drawing/figure.ts";
import type { PointRange } from "../drawing/marks.ts";

export type EstimateCounts = Pick<EstimateRow, "replications" | "failed" | "missing" | "warning">;

export function hasResults(one: EstimateCounts | undefined): boolean {
  return one !== undefined && one.replications > 0;
}

/** A regret that is only rounding error becomes 0. It would add a dozen decades to a log axis. */
export function snapToZero(regret: number | null, row: EstimateRow | undefined): number | null {
  const floor = roundingFloor(row?.offline.mean ?? 0);
  return regret !== null && Math.abs(regret) <= floor ? 0 : regret;
}

export function regretRange(row: EstimateRow | undefined): PointRange {
  if (!row) return { mean: null };
  const { mean, low, high } = row.regret;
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
  return [
    note((one) => one.replications === 0, "Estimates not drawn, for lack of results"),
    note((one) => one.replications === 1, "Estimates from one replication, with no interval"),
    note((one) => hasResults(one) && one.missing > 0, "Estimates still incomplete"),
    note((one) => hasResults(one) && one.failed > 0, biased),
    hasIntervals && note((one) => one.warning !== null, "Estimates with a doubtful interval"),
  ];
}
