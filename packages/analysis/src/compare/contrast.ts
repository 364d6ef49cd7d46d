import {
  type Corrected,
  correctFamily,
  type Difference,
  type Estimate,
  intervalOf,
  isConstant,
  welchDifference,
} from "@regretlab/stats";
import type { Cell, Study } from "@regretlab/study";
import type { CoverageWarning } from "../estimates/coverage-warning.ts";
import { type Regrets, warningOn } from "../estimates/regrets.ts";
import type { Pairs } from "./pairs.ts";

interface Sides {
  readonly params: Cell["params"];
  readonly policy: string;
  /** A policy's label, or a value of the axis. */
  readonly baseline: string | number;
  /** Along an axis: the cell that this one is compared with. */
  readonly baselineParams?: Cell["params"];
}

interface Evidence {
  readonly paired: boolean;
  /** Those behind the difference on each side: equally many, if paired. */
  readonly replications: number;
  readonly baselineReplications: number;
  /** Left out: pairs with such a side or, if not paired, such results of both sides. */
  readonly failed: number;
  readonly missing: number;
  /** Left out, because only one of the two cells runs that far. */
  readonly unpaired: number;
  /** Shares of the pairs. To win is to have less regret than the baseline. */
  readonly won: number | null;
  readonly tied: number | null;
  readonly lost: number | null;
  readonly warning: CoverageWarning | null;
}

export type Measured = Evidence & { readonly difference: Difference };
export type Contrast = Sides & Measured;

/** One comparison, as the JSON output has it. */
export interface CompareRow extends Sides, Evidence, Omit<Corrected, "isFragile"> {
  readonly difference: Estimate;
  /** Of the regret, by the adjusted p-value. */
  readonly verdict: "better" | "worse" | "tied" | "cannot tell" | "too few";
}

/** `last` replications were asked of both sides, and `unpaired` more of one. */
export function ofPairs(study: Study, pairs: Pairs, last: number, unpaired = 0): Measured {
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
    warning: pairs.isSame ? null : warningOn(study, differences, difference.rounding),
  };
}

export function ofIndependent(study: Study, own: Regrets, baseline: Regrets): Measured {
  const rounding = Math.max(own.rounding, baseline.rounding);
  return {
    difference: welchDifference(own.values, baseline.values, rounding),
    paired: false,
    replications: own.values.count,
    baselineReplications: baseline.values.count,
    failed: own.failed + baseline.failed,
    missing: own.missing + baseline.missing,
    unpaired: 0,
    won: null,
    tied: null,
    lost: null,
    warning:
      warningOn(study, own.values, own.rounding) ??
      warningOn(study, baseline.values, baseline.rounding),
  };
}

/** Judges the contrasts as one family. */
export function judged(contrasts: readonly Contrast[], confidence: number): CompareRow[] {
  const family = contrasts.map(({ difference }) => difference);
  return correctFamily(family, confidence).map(({ isFragile, ...correction }, at) => ({
    ...contrasts[at],
    difference: intervalOf(family[at], confidence),
    ...correction,
    warning: contrasts[at].warning ?? (isFragile ? "skewed" : null),
    verdict: verdictOf(family[at], correction.adjustedPValue, confidence),
  }));
}

function verdictOf(of: Difference, p: number | null, confidence: number): CompareRow["verdict"] {
  if (p === null) return "too few";
  if (p <= 1 - confidence) return Number(of.mean) < 0 ? "better" : "worse";
  return isConstant(of) && Math.abs(Number(of.mean)) <= of.rounding ? "tied" : "cannot tell";
}
