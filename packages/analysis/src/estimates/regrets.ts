import { setImmediate as turn } from "node:timers/promises";
import { regretOf } from "@regretlab/simulation";
import { SkewedMoments } from "@regretlab/stats";
import { ROUNDING, type Store } from "@regretlab/store";
import type { Study } from "@regretlab/study";
import { type CoverageWarning, checkCoverage } from "./coverage-warning.ts";

export type Reader = Pick<Store, "results">;

/** One policy's regrets in one cell. */
export interface Regrets {
  readonly values: SkewedMoments;
  readonly failed: number;
  readonly missing: number;
  /** A mean regret so small that it counts as none. */
  readonly rounding: number;
}

/** What rounding alone can add to one regret. */
export function roundingOf(offline: number, reward: number): number {
  return ROUNDING * Math.max(Math.abs(offline), Math.abs(reward));
}

/** Why Student's interval for the mean of these values is doubtful, by the rule of `results`. */
export function warningOn(
  study: Study,
  values: SkewedMoments,
  rounding: number,
): CoverageWarning | null {
  const spread = Number(values.estimate(study.confidence).se) * Math.sqrt(values.count);
  return checkCoverage(study, values.count, spread > rounding ? values.skewness : null);
}

export async function regretsOf(store: Reader, key: string, last: number): Promise<Regrets> {
  const values = new SkewedMoments();
  let [failed, rounding] = [0, 0];
  for (const { offline, reward, failures } of store.results(key, last)) {
    // A coordinator that is asked must go on renewing its locks.
    await turn();
    failed += failures.length;
    for (let at = 0; at < reward.length; at++) {
      if (Number.isNaN(reward[at])) continue;
      values.add(regretOf(offline[at], reward[at]));
      rounding += roundingOf(offline[at], reward[at]);
    }
  }
  const missing = last - values.count - failed;
  return { values, failed, missing, rounding: rounding / (values.count || 1) };
}
