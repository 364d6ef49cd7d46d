import { firstFew, grouped } from "@regretlab/base";
import { nodesOf, type PathRule, parseFormula } from "@regretlab/simulation";
import { cochranMinimum } from "@regretlab/stats";
import { describeCell, type Study } from "@regretlab/study";

/** Why the intervals of a row may cover less often than they say. */
export type CoverageWarning = "skewed" | "few" | "constant";

interface Doubted {
  readonly params: Readonly<Record<string, number>>;
  readonly policy: string;
  readonly warning: CoverageWarning | null;
}

/** Symmetric regrets often show this much skewness in a few dozen replications. */
const SLIGHT_SKEW = 0.5;
const ROWS_NAMED = 3;

const REASONS: Record<CoverageWarning, string> = {
  skewed: "too skewed for so few replications",
  few: `too few replications, under ${cochranMinimum(0)}, to judge the skew`,
  constant: "the same regret in every random draw, so a rare event may have been missed",
};

/** `skewness` is null where the regrets are equal but for rounding. */
export function checkCoverage(
  study: Study,
  count: number,
  skewness: number | null,
): CoverageWarning | null {
  if (count < 2) return null;
  if (skewness === null) return isRandom(study.model) ? "constant" : null;
  if (count >= cochranMinimum(skewness)) return null;
  if (Math.abs(skewness) >= SLIGHT_SKEW) return "skewed";
  return count < cochranMinimum(0) ? "few" : null;
}

const random = new WeakMap<Study["model"], boolean>();

/** The results cannot tell: until a rare event comes, the offline optimum may be constant too. */
function isRandom(model: Study["model"]): boolean {
  const { orders, sample = orders, arrivals } = model;
  const known = random.get(model) ?? (arrivals !== undefined || [orders, sample].some(draws));
  random.set(model, known);
  return known;
}

function draws(rule: PathRule): boolean {
  if (!("reward" in rule)) return true;
  const formulas = [
    ...rule.let.map(([, formula]) => formula),
    rule.consumption,
    rule.reward,
  ].flat();
  return formulas.some((formula) =>
    [...nodesOf(parseFormula(formula))].some(
      (node) => node.kind === "call" && node.draw !== undefined,
    ),
  );
}

/** One note for the whole table, if any row has a warning. */
export function coverageNotes(rows: readonly Doubted[]): string[] {
  const doubted = rows.filter(({ warning }) => warning);
  if (doubted.length === 0) return [];
  const lines = Object.entries(REASONS).flatMap(([kind, reason]) => {
    const own = doubted.filter(({ warning }) => warning === kind);
    const names = own.map((row) => `${describeCell(row.params)}, ${row.policy}`);
    return own.length > 0 ? [`  ${reason}: ${firstFew(names, ROWS_NAMED)}`] : [];
  });
  const count = `${grouped(doubted.length)} of ${grouped(rows.length)}`;
  return [[`Rows with a doubtful interval: ${count}. Try more replications.`, ...lines].join("\n")];
}
