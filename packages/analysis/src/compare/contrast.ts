import type { ComparisonRow } from "@regretlab/api";
import {
  correctFamily,
  type Difference,
  intervalOf,
  isConstant,
  welchDifference,
  widen,
} from "@regretlab/stats";
import type { ResultReader, Summary } from "@regretlab/store";
import { isMaximized, signOfLoss } from "@regretlab/study";
import { checkCoverage } from "../estimates/coverage-warning.ts";
import type { Pairs } from "./pairs.ts";

/** A comparison before the correction for multiple tests. */
export type Contrast = Omit<
  ComparisonRow,
  "difference" | "pValue" | "adjustedPValue" | "simultaneous" | "verdict"
> & { readonly difference: Difference };

/** What the results say of two sides, whichever those are. */
export type Evidence = Omit<Contrast, "params" | "policy" | "baseline" | "baselineParams">;

export type Subject = Pick<ResultReader, "study" | "metric">;

/** `last` replications were asked of both sides, and `unpaired` more of one. */
export function weighPaired(
  { study, metric }: Subject,
  pairs: Pairs,
  last: number,
  unpaired = 0,
): Evidence {
  const { differences, difference, lower, higher, failed, noValue } = pairs;
  const { count } = differences;
  const [won, lost] = isMaximized(study, metric) ? [higher, lower] : [lower, higher];
  const share = (part: number): number | null => (count > 0 ? part / count : null);
  return {
    difference,
    paired: true,
    replications: count,
    baselineReplications: count,
    failed,
    missing: last - count - failed - noValue,
    unpaired,
    ...(metric !== "regret" && { noValue }),
    won: share(won),
    tied: share(count - won - lost),
    lost: share(lost),
    warning: pairs.isSame ? null : checkCoverage(study, differences, difference.rounding, metric),
  };
}

export function weighIndependent(
  { study, metric }: Subject,
  own: Summary,
  baseline: Summary,
): Evidence {
  const rounding = Math.max(own.rounding, baseline.rounding);
  const fluidErrors = [own, baseline].flatMap(({ fluidError }) => fluidError ?? []);
  const noValue = own.noValue + own.notRecorded + baseline.noValue + baseline.notRecorded;
  return {
    difference: widen(welchDifference(own.values, baseline.values, rounding), fluidErrors),
    paired: false,
    replications: own.values.count,
    baselineReplications: baseline.values.count,
    failed: own.failed + baseline.failed,
    missing: own.missing + baseline.missing,
    unpaired: 0,
    ...(metric !== "regret" && { noValue }),
    won: null,
    tied: null,
    lost: null,
    warning:
      checkCoverage(study, own.values, own.rounding, metric) ??
      checkCoverage(study, baseline.values, baseline.rounding, metric),
  };
}

/** Tests the contrasts as one family, with Holm's correction. */
export function testFamily(
  contrasts: readonly Contrast[],
  { study, metric }: Subject,
): ComparisonRow[] {
  const { confidence } = study;
  const sign = signOfLoss(study, metric);
  const family = contrasts.map(({ difference }) => difference);
  return correctFamily(family, confidence).map(({ isFragile, ...correction }, at) => ({
    ...contrasts[at],
    difference: intervalOf(family[at], confidence),
    ...correction,
    warning: contrasts[at].warning ?? (isFragile ? "skewed" : null),
    verdict: verdictOf(family[at], correction.adjustedPValue, confidence, sign),
  }));
}

/** `sign` is −1 where more is better. */
function verdictOf(
  of: Difference,
  p: number | null,
  confidence: number,
  sign: number,
): ComparisonRow["verdict"] {
  if (p === null) return "too few";
  if (p <= 1 - confidence) return sign * Number(of.mean) < 0 ? "better" : "worse";
  return isConstant(of) && Math.abs(Number(of.mean)) <= of.rounding ? "tied" : "cannot tell";
}
