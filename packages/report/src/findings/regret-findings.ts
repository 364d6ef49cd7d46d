import type { EstimateRow, PairedComparison, RegretAnalysis } from "@regretlab/analysis";
import type { ComparisonRow } from "@regretlab/api";
import { counted, grouped, listed, percent } from "@regretlab/base";
import { group, groups, max } from "d3-array";
import { describeGrowth } from "./growth-findings.ts";
import {
  atText,
  type Best,
  choiceText,
  hasChoice,
  pickBest,
  rangeText,
  sharedParams,
} from "./settings.ts";
import { estimateText, NAMED, placeText, someOf } from "./words.ts";

const OPTIMISM =
  "A best value that is picked from the same replications makes its estimate optimistic. " +
  'Tuning the option, as in "step: { tune: [...] }", gives an honest interval.';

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
  const longest = max(known, ({ params }) => params.n);
  const there = known.filter(({ params }) => params.n === longest);
  const best = pickBest(study, there);
  const isLone = study.cells[0].policies.length === 1;
  const unranked = !isLone && known.every(({ replications }) => replications < 2);
  return [
    describeFailed(rows),
    paired && describeLeaders(paired),
    describeLevels(best, study.confidence),
    best.some(hasChoice) && OPTIMISM,
    unranked && "One replication gives no interval, so no difference is established.",
    isLone && known.length > there.length && describeRange(known),
    paired && !unranked && describeDifferences(paired),
    growth && describeGrowth(study, rows, growth),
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

/** Each policy's regret at one horizon, or its range if the model varies there. */
function describeLevels(best: readonly Best[], confidence: number): string {
  const shared = sharedParams(best);
  const size = ({ row }: Best): number | null => row.regret.mean;
  const at = (one: Best): string => atText(one.params, shared) + choiceText(one);
  const named = (one: Best): string => `${regretText(one.row)} for ${one.row.policy}${at(one)}`;
  const sorted = best.toSorted((a, b) => Number(size(a)) - Number(size(b)));
  const policies = groups(sorted, ({ row }) => row.policy);
  const ranges = policies.map(
    ([policy, own]) =>
      `${rangeText(own, size, (one) => regretText(one.row) + at(one))} for ${policy}`,
  );
  const levels =
    policies.length > NAMED
      ? `the estimates of mean regret run ${rangeText(best, size, named)}`
      : `mean regret is ${policies.length === best.length ? listed(sorted.map(named)) : ranges.join("; ")}`;
  const hasInterval = levels.includes("[");
  const brackets = hasInterval ? ` Brackets hold ${percent(confidence)} intervals.` : "";
  return `At ${placeText(shared)}, ${levels}.${brackets}`;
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
  const alike = [...group(policies, ([, own]) => outcomeOf(own))];
  // Of many outcomes, only those that hold in every cell make a plain sentence.
  const isPlain = ([, [[, own]]]: (typeof alike)[number]): boolean =>
    own.every(({ verdict }) => verdict === own[0].verdict);
  const rankOf = ([outcome]: (typeof alike)[number]): number =>
    OUTCOMES.findIndex(([, words]) => outcome.startsWith(words));
  const plain = alike.filter(isPlain).sort((a, b) => rankOf(a) - rankOf(b));
  const said =
    alike.length <= CLAUSES ? alike : (plain.length > 0 ? plain : alike).slice(0, CLAUSES);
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
