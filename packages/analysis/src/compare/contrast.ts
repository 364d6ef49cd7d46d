import type { ComparisonRow } from "@regretlab/api";
import {
  correctFamily,
  type Difference,
  intervalOf,
  isConstant,
  welchDifference,
} from "@regretlab/stats";
import type { Summary } from "@regretlab/store";
import type { Study } from "@regretlab/study";
import { checkCoverage } from "../estimates/coverage-warning.ts";
import type { Pairs } from "./pairs.ts";

/** A comparison before the correction for multiple tests. */
export type Contrast = Omit<
  ComparisonRow,
  "difference" | "pValue" | "adjustedPValue" | "simultaneous" | "verdict"
> & { readonly difference: Difference };

/** What the results say of two sides, whichever those are. */
export type Evidence = Omit<Contrast, "params" | "policy" | "baseline" | "baselineParams">;

/** `last` replications were asked of both sides, and `unpaired` more of one. */
export function weighPaired(study: Study, pairs: Pairs, last: number, unpaired = 0): Evidence {
  const { differences, difference, won, lost, failed } = pairs;
  const { count } = differences;
  const share = (part: number): number | null => (count > 0 ? part / count : null);
  return {
    difference,
    paired: true,
    replications: count,
    baselineReplications: count,
    failed,
    missing: last - count - failed,
    unpaired,
    won: share(won),
    tied: share(count - won - lost),
    lost: share(lost),
    warning: pairs.isSame ? null : checkCoverage(study, differences, difference.rounding),
  };
}

export function weighIndependent(study: Study, own: Summary, baseline: Summary): Evidence {
  const rounding = Math.max(own.rounding, baseline.rounding);
  return {
    difference: welchDifference(own.regret, baseline.regret, rounding),
    paired: false,
    replications: own.regret.count,
    baselineReplications: baseline.regret.count,
    failed: own.failed + baseline.failed,
    missing: own.missing + baseline.missing,
    unpaired: 0,
    won: null,
    tied: null,
    lost: null,
    warning:
      checkCoverage(study, own.regret, own.rounding) ??
      checkCoverage(study, baseline.regret, baseline.rounding),
  };
}

/** Tests the contrasts as one family, with Holm's correction. */
export function testFamily(contrasts: readonly Contrast[], confidence: number): ComparisonRow[] {
  const family = contrasts.map(({ difference }) => difference);
  return correctFamily(family, confidence).map(({ isFragile, ...correction }, at) => ({
    ...contrasts[at],
    difference: intervalOf(family[at], confidence),
    ...correction,
    warning: contrasts[at].warning ?? (isFragile ? "skewed" : null),
    verdict: verdictOf(family[at], correction.adjustedPValue, confidence),
  }));
}

function verdictOf(of: Difference, p: number | null, confidence: number): ComparisonRow["verdict"] {
  if (p === null) return "too few";
  if (p <= 1 - confidence) return Number(of.mean) < 0 ? "better" : "worse";
  return isConstant(of) && Math.abs(Number(of.mean)) <= of.rounding ? "tied" : "cannot tell";
}
