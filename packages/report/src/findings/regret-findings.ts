import type { EstimateRow, PairedComparison, RegretAnalysis } from "@regretlab/analysis";
import type { ComparisonRow, Growth, GrowthRow } from "@regretlab/api";
import { counted, grouped, listed, percent } from "@regretlab/base";
import { describeCell } from "@regretlab/study";
import { group } from "d3-array";
import { estimateText, NAMED, placeText, someOf } from "./words.ts";

/** What the regrets show. A ranking is stated only where a corrected test has established it. */
export function regretFindings({ study, rows, paired, growth }: RegretAnalysis): string[] {
  const known = rows.filter(({ regret }) => regret.mean !== null);
  if (known.length === 0) {
    const hasFailed = rows.every(({ missing }) => missing === 0);
    return [
      hasFailed
        ? "There is no estimate, as every replication failed."
        : "There is no estimate yet.",
    ];
  }
  // The last cell of the longest horizon: chosen by the grid, and not by what it shows.
  const { params } = known.reduce((a, b) => (b.params.n >= a.params.n ? b : a));
  const cell = describeCell(params);
  const there = known.filter(
    (row) => row.params.n === params.n && describeCell(row.params) === cell,
  );
  const isLone = study.cells[0].policies.length === 1;
  const unranked = !isLone && known.every(({ replications }) => replications < 2);
  return [
    describeFailed(rows),
    paired && describeLeaders(paired),
    describeLevels(there, study.confidence),
    unranked && "One replication gives no interval, so no difference is established.",
    isLone && known.length > 1 && describeRange(known),
    paired && !unranked && describeDifferences(paired),
    growth && describeGrowth(growth, params),
  ].filter((one) => typeof one === "string");
}

/** The other sentences pass over these policies. */
function describeFailed(rows: readonly EstimateRow[]): string | undefined {
  const names = [...group(rows, ({ policy }) => policy)]
    .filter(([, own]) => own.every(({ replications, missing }) => replications + missing === 0))
    .map(([policy]) => policy);
  return names.length > 0 ? `Every replication of ${someOf(names)} failed.` : undefined;
}

function describeLeaders({ comparison: { best }, leaders }: PairedComparison): string {
  const cells = leaders.length;
  if (cells === 1) {
    const [{ policies, unjudged, verdict }] = best;
    if (policies.length < 2 || unjudged.length > 0) return verdict;
    return `No policy is established as the best: it may be any of ${someOf(policies)}.`;
  }
  const wins = [
    ...group(
      leaders.filter((one) => one !== null),
      String,
    ),
  ].sort((a, b) => b[1].length - a[1].length);
  if (wins.length === 0)
    return `In none of the ${grouped(cells)} cells is one policy established as the best.`;
  const [[first, { length: most }], ...others] = wins;
  if (most === cells) return `${first} has the least regret in ${all(cells)}.`;
  const rest = others.map(([policy, { length }]) => `${policy} in ${grouped(length)}`);
  const open = leaders.filter((one) => one === null).length;
  const own = `${first} has the least regret in ${grouped(most)} of ${grouped(cells)} cells`;
  const end =
    open > 0 ? ` In ${counted(open, "cell")}, no one policy is established as the best.` : "";
  return `${rest.length > 0 ? `${own}, ${rest.length === 1 ? "and " : ""}${someOf(rest)}` : own}.${end}`;
}

function all(cells: number): string {
  return cells === 2 ? "both cells" : `all ${grouped(cells)} cells`;
}

function byRegret(rows: readonly EstimateRow[]): EstimateRow[] {
  return rows.toSorted((a, b) => Number(a.regret.mean) - Number(b.regret.mean));
}

function regretText({ regret, rounding }: EstimateRow): string {
  const isNone = Number(regret.high ?? regret.mean) <= rounding;
  return isNone ? "0" : estimateText(regret);
}

function describeLevels(rows: readonly EstimateRow[], confidence: number): string {
  const sorted = byRegret(rows);
  const each = sorted.map((row) => `${regretText(row)} for ${row.policy}`);
  const levels =
    each.length > NAMED
      ? `the estimates of mean regret run from ${each[0]} to ${each.at(-1)}`
      : `mean regret is ${listed(each)}`;
  const hasInterval = levels.includes("[");
  const brackets = hasInterval ? ` Brackets hold ${percent(confidence)} intervals.` : "";
  return `At ${placeText(rows[0].params)}, ${levels}.${brackets}`;
}

function describeRange(rows: readonly EstimateRow[]): string {
  const sorted = byRegret(rows);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]].map(
    (row) => `${regretText(row)} at ${placeText(row.params)}`,
  );
  return `Over ${grouped(rows.length)} cells, the lowest estimate is ${least}, and the highest ${most}.`;
}

const OUTCOMES: readonly (readonly [ComparisonRow["verdict"], string])[] = [
  ["better", "less regret"],
  ["worse", "more regret"],
  ["tied", "the same regret in every draw"],
  ["cannot tell", "no established difference"],
  ["too few", "too few results to compare"],
];

const CLAUSES = 3;

/** Policies that fare alike share a clause. */
function describeDifferences({ comparison }: PairedComparison): string {
  const { results, baseline, comparisons, best } = comparison;
  if (results.every(({ verdict }) => verdict === "too few"))
    return `There are too few results to compare any policy with ${baseline}.`;
  const cells = best.length;
  const outcomeOf = (own: readonly ComparisonRow[]): string =>
    listed(
      OUTCOMES.flatMap(([outcome, words]) => {
        const count = own.filter(({ verdict }) => verdict === outcome).length;
        if (count === 0) return [];
        if (cells === 1) return own.length === results.length ? `${words}${sizeOf(own[0])}` : words;
        return `${words} in ${count === cells ? all(cells) : counted(count, "cell")}`;
      }),
    );
  const policies = [...group(results, ({ policy }) => policy)];
  const groups = [...group(policies, ([, own]) => outcomeOf(own))];
  // Of many outcomes, only those that hold in every cell make a plain sentence.
  const isPlain = ([, [[, own]]]: (typeof groups)[number]): boolean =>
    own.every(({ verdict }) => verdict === own[0].verdict);
  const rankOf = ([outcome]: (typeof groups)[number]): number =>
    OUTCOMES.findIndex(([, words]) => outcome.startsWith(words));
  const plain = groups.filter(isPlain).sort((a, b) => rankOf(a) - rankOf(b));
  const said =
    groups.length <= CLAUSES ? groups : (plain.length > 0 ? plain : groups).slice(0, CLAUSES);
  const clauses = said.map(([outcome, some]) => {
    const names = some.map(([policy]) => policy);
    return `${someOf(names)} ${names.length > 1 ? "have" : "has"} ${outcome}`;
  });
  const left = policies.length - said.reduce((sum, [, some]) => sum + some.length, 0);
  if (left > 0) clauses.push(`the table has ${counted(left, "other policy", "other policies")}`);
  const warned = results.filter(
    ({ verdict, warning }) => warning && (verdict === "better" || verdict === "worse"),
  ).length;
  const how = comparisons > 1 ? `, corrected for ${grouped(comparisons)} comparisons` : "";
  const caveat =
    warned > 0
      ? ` The evidence for ${counted(warned, "established difference")} is doubtful, as the replications are few, skewed or all alike.`
      : "";
  return `Against ${baseline} on the same draws${how}: ${clauses.join("; ")}.${caveat}`;
}

function sizeOf({ verdict, difference }: ComparisonRow): string {
  if (verdict === "tied" || verdict === "too few") return "";
  return `, with an estimated difference of ${estimateText(difference)}`;
}

/** The first policy's verdict and the others' exponents, at the setting of the cell that is quoted. */
function describeGrowth(
  { results, zipped }: Growth,
  cell: EstimateRow["params"],
): string | undefined {
  const fitted = results.filter(({ fits }) => fits[0].pValue !== null);
  const settings = [...group(fitted, ({ params }) => describeCell(params)).values()];
  const isThere = ([{ params }]: GrowthRow[]): boolean =>
    Object.entries(params).every(([name, value]) => cell[name] === value);
  const [first, ...others] = settings.find(isThere) ?? settings.at(-1) ?? [];
  if (!first) return undefined;
  const used = first.horizons.filter(({ replications }) => replications > 1);
  const span = `from n\u00A0=\u00A0${grouped(used[0].n)} to ${grouped(used[used.length - 1].n)}`;
  const along = zipped.length > 0 ? `, with ${listed(zipped)} moving along` : "";
  const place =
    settings.length > 1 ||
    results.some(({ params }) => describeCell(params) !== describeCell(first.params))
      ? `, at ${placeText(first.params)} (other settings may differ)`
      : "";
  const exponents = others
    .filter(({ exponent }) => exponent.mean !== null)
    .map(({ policy, exponent, powerLaw }) => {
      const drift = powerLaw.rejected ? " (changing with n)" : "";
      return `${estimateText(exponent)} for ${policy}${drift}`;
    });
  const rest =
    exponents.length > 0 && `The exponent of n is ${listed(exponents.slice(0, CLAUSES))}.`;
  const isWarned = [first, ...others].some(({ horizons }) =>
    horizons.some(({ warning }) => warning === "few" || warning === "skewed"),
  );
  return [
    `The growth of ${first.policy}'s regret ${span}${along}${place}: ${lowered(first.verdict)}`,
    rest,
    first.conclusion.outcome === "fits" && "A form that fits is not proved.",
    isWarned && "The replications are few or skewed, so these tests may reject too often.",
  ]
    .filter(Boolean)
    .join(" ");
}

function lowered(sentence: string): string {
  return sentence[0].toLowerCase() + sentence.slice(1);
}
