import type { CoverageWarning, ResultRow } from "@regretlab/api";
import { firstFew, grouped } from "@regretlab/base";
import { hasRandomInstance, listDraws, type PathRule, parseFormula } from "@regretlab/simulation";
import { cochranMinimum, type SkewedMoments } from "@regretlab/stats";
import { describeCell, listModels, type Study, type StudyModel } from "@regretlab/study";

/** Symmetric regrets often show this much skewness in a few dozen replications. */
const SLIGHT_SKEW = 0.5;
/** These are constant by their nature, and not for want of a rare event. */
const NEVER_RARE = ["fluid", "solves"];
const ROWS_NAMED = 3;

const REASONS: Record<CoverageWarning, string> = {
  skewed: "too skewed for so few replications",
  few: `too few replications, under ${cochranMinimum(0)}, to judge the skew`,
  constant: "the same regret in every random draw, so a rare event may have been missed",
};

/** The skewness of the values, or null where they are equal but for rounding. */
export function skewnessOf(values: SkewedMoments, rounding: number): number | null {
  const deviation = Number(values.estimate(0.95).se) * Math.sqrt(values.count);
  return deviation > rounding ? values.skewness : null;
}

/** Why Student's interval for the mean of these values may cover too seldom, by Cochran's rule. */
export function checkCoverage(
  study: Study,
  values: SkewedMoments,
  rounding: number,
  metric = "regret",
): CoverageWarning | null {
  const { count } = values;
  if (count < 2) return null;
  const skewness = skewnessOf(values, rounding);
  if (skewness === null) return isRandom(study) && !NEVER_RARE.includes(metric) ? "constant" : null;
  if (count >= cochranMinimum(skewness)) return null;
  if (Math.abs(skewness) >= SLIGHT_SKEW) return "skewed";
  return count < cochranMinimum(0) ? "few" : null;
}

const random = new WeakMap<Study, boolean>();

/** The results cannot tell: until a rare event comes, the offline optimum may be constant too. */
function isRandom(study: Study): boolean {
  const isOneRandom = (model: StudyModel): boolean => {
    const { orders, sample = orders, arrivals } = model;
    return arrivals !== undefined || hasRandomInstance(model) || [orders, sample].some(draws);
  };
  const known = random.get(study) ?? listModels(study).some(isOneRandom);
  random.set(study, known);
  return known;
}

function draws(rule: PathRule): boolean {
  if (!("reward" in rule)) return true;
  const formulas = [
    ...rule.let.map(([, formula]) => formula),
    rule.consumption,
    rule.reward,
  ].flat();
  return formulas.some((formula) => listDraws(parseFormula(formula)).length > 0);
}

/** One note for the whole table, if any row has a warning. */
export function coverageNotes(
  rows: readonly Pick<ResultRow, "params" | "policy" | "warning" | "tieWarning">[],
  metric = "regret",
): string[] {
  // Where ties decide, more replications would only measure the tie rule more precisely.
  const warned = rows.filter(({ warning, tieWarning }) => warning && !tieWarning);
  if (warned.length === 0) return [];
  const lines = Object.entries(REASONS).flatMap(([kind, reason]) => {
    const own = warned.filter(({ warning }) => warning === kind);
    const names = own.map((row) => `${describeCell(row.params)}, ${row.policy}`);
    return own.length > 0
      ? [`  ${reason.replace("regret", metric)}: ${firstFew(names, ROWS_NAMED)}`]
      : [];
  });
  const count = `${grouped(warned.length)} of ${grouped(rows.length)}`;
  return [[`Rows with a doubtful interval: ${count}. Try more replications.`, ...lines].join("\n")];
}
