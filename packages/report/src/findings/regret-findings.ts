import type { EstimateRow, PairedComparison, RegretAnalysis } from "@regretlab/analysis";
import type { ComparisonRow } from "@regretlab/api";
import { counted, grouped, listed, percent } from "@regretlab/base";
import { isMaximized, type Study, signOfLoss } from "@regretlab/study";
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
import { estimateText, NAMED, placeText, scenariosText, someOf } from "./words.ts";

const OPTIMISM =
  "A best value that is picked from the same replications makes its estimate optimistic. " +
  'Tuning the option, as in "step: { tune: [...] }", gives an honest interval.';

type Subject = Pick<RegretAnalysis, "study" | "metric">;

/** What the estimates of the metric show. A ranking is stated only where a corrected test has established it. */
export function regretFindings(analysis: RegretAnalysis): string[] {
  const { study, metric, rows, paired, growth } = analysis;
  const known = rows.filter(({ value }) => value.mean !== null);
  if (known.length === 0) {
    if (rows.some(({ replications }) => replications > 0))
      return [`There is no estimate of ${metric}, as no result has a value of it.`];
    const hasFailed = rows.every(({ missing }) => missing === 0);
    return [
      hasFailed
        ? "There is no estimate, as every replication failed."
        : "There is no estimate yet.",
    ];
  }
  // A scenario may have a horizon of its own.
  const scenarios = groups(known, ({ params }) => study.scenarios && params.scenario).map(
    ([, own]) => {
      const longest = max(own, ({ params }) => params.n);
      return own.filter(({ params }) => params.n === longest);
    },
  );
  const there = scenarios.flat();
  const best = (scenarios.length > NAMED ? [there] : scenarios).map((own) =>
    pickBest(study, own, metric),
  );
  const levels = best.map((own) => describeLevels(own, analysis));
  if (levels.some((one) => one.includes(",\u00A0")))
    levels.push(`${levels.pop()} Brackets hold ${percent(study.confidence)} intervals.`);
  const isLone = study.cells[0].policies.length === 1;
  const unranked = !isLone && known.every(({ replications }) => replications < 2);
  return [
    describeFailed(rows),
    paired && describeLeaders(paired, analysis),
    ...levels,
    best.flat().some(hasChoice) && OPTIMISM,
    describeTuning(study),
    unranked && "One replication gives no interval, so no difference is established.",
    isLone && known.length > there.length && describeRange(known),
    paired && !unranked && describeDifferences(paired, analysis),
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

export function describeTuning({ tuning, cells }: Study): string | undefined {
  const tuned = cells[0].policies.filter(({ candidates }) => candidates).map(({ label }) => label);
  if (!tuning || tuned.length === 0) return undefined;
  return (
    `The tuned values of ${someOf(tuned)} were chosen in each cell by the mean ${tuning.metric ?? "regret"} ` +
    `on ${counted(tuning.replications, "separate pilot replication")}. ` +
    "The estimates use none of those, so the choice does not make them optimistic."
  );
}

function describeLeaders(
  { comparison: { best }, leaders }: PairedComparison,
  { study, metric }: Subject,
): string {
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
  const leads = `${first} has the ${isMaximized(study, metric) ? "most" : "least"} ${metric}`;
  if (most === cells) return `${leads} in ${all(cells)}.`;
  const where = (policy: string | null): string =>
    scenariosText(best.filter((_, at) => leaders[at] === policy));
  const rest = others.map(
    ([policy, { length }]) => `${policy} in ${grouped(length)}${where(policy)}`,
  );
  const open = leaders.filter((one) => one === null).length;
  const own = `${leads} in ${grouped(most)} of ${grouped(cells)} cells${where(first)}`;
  const end =
    open > 0
      ? ` In ${counted(open, "cell")}${where(null)}, no one policy is established as the best.`
      : "";
  return `${rest.length > 0 ? `${own}, ${rest.length === 1 ? "and " : ""}${someOf(rest)}` : own}.${end}`;
}

function all(cells: number): string {
  return cells === 2 ? "both cells" : `all ${grouped(cells)} cells`;
}

function valueText({ value, rounding }: EstimateRow): string {
  const isNone = [value.low, value.mean, value.high].every((one) => Math.abs(one ?? 0) <= rounding);
  return isNone ? "0" : estimateText(value);
}

/** Each policy's mean at one horizon, or its range if the model varies there. */
function describeLevels(best: readonly Best[], { study, metric }: Subject): string {
  const shared = sharedParams(best);
  const size = ({ row }: Best): number | null => row.value.mean;
  const tuned = ({ row }: Best): string => (row.tuned ? ` (tuned to ${placeText(row.tuned)})` : "");
  const at = (one: Best): string => atText(one.params, shared) + choiceText(one) + tuned(one);
  const named = (one: Best): string => `${valueText(one.row)} for ${one.row.policy}${at(one)}`;
  const sorted = best.toSorted(
    (a, b) => signOfLoss(study, metric) * (Number(size(a)) - Number(size(b))),
  );
  const policies = groups(sorted, ({ row }) => row.policy);
  const ranges = policies.map(
    ([policy, own]) =>
      `${rangeText(own, size, (one) => valueText(one.row) + at(one))} for ${policy}`,
  );
  const levels =
    policies.length > NAMED
      ? `the estimates of mean ${metric} run ${rangeText(best, size, named)}`
      : `mean ${metric} is ${policies.length === best.length ? listed(sorted.map(named)) : ranges.join("; ")}`;
  return `At ${placeText(shared) || "each scenario's largest n"}, ${levels}.`;
}

function describeRange(rows: readonly EstimateRow[]): string {
  const sorted = rows.toSorted((a, b) => Number(a.value.mean) - Number(b.value.mean));
  const [least, most] = [sorted[0], sorted[sorted.length - 1]].map(
    (row) => `${valueText(row)} at ${placeText(row.params)}`,
  );
  return `Over ${grouped(rows.length)} cells, the lowest estimate is ${least}, and the highest ${most}.`;
}

function listOutcomes({ study, metric }: Subject): [ComparisonRow["verdict"], string][] {
  const [better, worse] = isMaximized(study, metric) ? ["more", "less"] : ["less", "more"];
  return [
    ["better", `${better} ${metric}`],
    ["worse", `${worse} ${metric}`],
    ["tied", `the same ${metric} in every draw`],
    ["cannot tell", "no established difference"],
    ["too few", "too few results to compare"],
  ];
}

const CLAUSES = 3;

/** Policies that fare alike share a clause. */
function describeDifferences({ comparison }: PairedComparison, subject: Subject): string {
  const outcomes = listOutcomes(subject);
  const { results, baseline, comparisons, best } = comparison;
  if (results.every(({ verdict }) => verdict === "too few"))
    return `There are too few results to compare any policy with ${baseline}.`;
  const cells = best.length;
  const outcomeOf = (own: readonly ComparisonRow[]): string =>
    listed(
      outcomes.flatMap(([outcome, words]) => {
        const some = own.filter(({ verdict }) => verdict === outcome);
        const count = some.length;
        if (count === 0) return [];
        if (cells === 1) return own.length === results.length ? `${words}${sizeOf(own[0])}` : words;
        return `${words} in ${count === cells ? all(cells) : counted(count, "cell") + scenariosText(some)}`;
      }),
    );
  const policies = [...group(results, ({ policy }) => policy)];
  const alike = [...group(policies, ([, own]) => outcomeOf(own))];
  // Of many outcomes, only those that hold in every cell make a plain sentence.
  const isPlain = ([, [[, own]]]: (typeof alike)[number]): boolean =>
    own.every(({ verdict }) => verdict === own[0].verdict);
  const rankOf = ([outcome]: (typeof alike)[number]): number =>
    outcomes.findIndex(([, words]) => outcome.startsWith(words));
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
