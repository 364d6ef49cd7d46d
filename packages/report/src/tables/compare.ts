import type { BestPolicies, Comparison, ComparisonRow } from "@regretlab/api";
import { intervalText, percent, type Rounding } from "@regretlab/base";
import { describeCell } from "@regretlab/study";
import { flagText, PARTS, pValueText, withMetricColumn } from "./cells.ts";
import type { Table, Value } from "./table.ts";

/** The counts of what a row leaves out, with their columns' names. */
const LEFT_OUT = {
  failed: "failed",
  missing: "missing",
  unpaired: "unpaired",
  noValue: "no value",
};
const COUNTS = Object.keys(LEFT_OUT) as (keyof typeof LEFT_OUT)[];
const SHARES = ["won", "tied", "lost"] as const;

function bestByCell({ best }: Comparison): Map<string, BestPolicies> {
  return new Map(best.map((one) => [describeCell(one.params), one]));
}

function isAmong(best: BestPolicies | undefined, label: string): boolean | null {
  return !best || best.unjudged.includes(label) ? null : best.policies.includes(label);
}

/** Every number in full, for CSV. */
export function fullComparison(comparison: Comparison): Table {
  const { results, metric } = comparison;
  const counts = COUNTS.filter((count) => metric || count !== "noValue");
  const bests = bestByCell(comparison);
  const header = [
    ...Object.keys(results[0].params),
    ...["policy", "baseline", "paired", "replications", "baseline_replications"],
    ...counts.map((count) => LEFT_OUT[count].replace(" ", "_")),
    ...PARTS.map((part) => `difference_${part}`),
    ...["simultaneous_low", "simultaneous_high", "p_value", "adjusted_p_value", ...SHARES],
    ...["warning", "verdict", "among_best", "baseline_among_best"],
  ];
  const rows = results.map((row) => {
    const best = bests.get(describeCell(row.params));
    return [
      ...Object.values(row.params),
      ...[row.policy, row.baseline, flagText(row.paired)],
      ...[row.replications, row.baselineReplications, ...counts.map((count) => row[count] ?? 0)],
      ...PARTS.map((part) => row.difference[part]),
      ...[row.simultaneous.low, row.simultaneous.high, row.pValue, row.adjustedPValue],
      ...SHARES.map((share) => row[share]),
      ...[row.warning, row.verdict],
      ...[row.policy, String(row.baseline)].map((label) => flagText(isAmong(best, label))),
    ];
  });
  return withMetricColumn([header, ...rows], metric);
}

/** Only all is 100% and only none is 0%. */
function shareText(share: number | null): string | null {
  if (share === null) return null;
  const shown = share > 0 && share < 1 ? Math.min(0.999, Math.max(0.001, share)) : share;
  return (100 * shown).toFixed(1);
}

function bestText(best: BestPolicies, label: string): Value {
  const among = isAmong(best, label);
  if (!among) return among === null ? null : "no";
  return best.policies.length === 1 && best.unjudged.length === 0 ? "yes" : "maybe";
}

/** Rounded for reading. Between policies the baseline has a row too, as it may be the best. */
export function readableComparison(comparison: Comparison, round: Rounding): Table {
  const { results, confidence, baseline } = comparison;
  const bests = bestByCell(comparison);
  const counts = COUNTS.filter((count) => results.some((row) => row[count]));
  const shares = results.some(({ paired }) => paired) ? (["won", "tied"] as const) : [];
  const columns = [
    ...["replications", ...counts.map((count) => LEFT_OUT[count])],
    ...["difference", "se", `${percent(confidence)} interval`],
    ...["simultaneous", "adjusted p", ...shares.map((share) => `% ${share}`)],
  ];
  const numbers = (row: ComparisonRow): Value[] => {
    const { mean, se } = row.difference;
    return [
      row.paired ? row.replications : `${row.replications} and ${row.baselineReplications}`,
      ...counts.map((count) => row[count] ?? 0),
      ...[round(se, mean), round(se, se), intervalText(row.difference, round)],
      ...[intervalText({ se, ...row.simultaneous }, round), pValueText(row.adjustedPValue)],
      ...shares.map((share) => shareText(row[share])),
    ];
  };
  const rows = results.flatMap((row, at) => {
    const cell = describeCell(row.params);
    const best = bests.get(cell);
    const line = (label: string, values: Value[], verdict: string): Value[] => [
      ...[...Object.values(row.params), label, ...values, verdict],
      ...(best ? [bestText(best, label)] : []),
    ];
    const own = line(row.policy, numbers(row), row.verdict + (row.warning ? " (doubtful)" : ""));
    if (!best || (at > 0 && describeCell(results[at - 1].params) === cell)) return [own];
    const blanks = columns.map(() => null);
    return [line(String(baseline), blanks, "baseline"), own];
  });
  const axes = Object.keys(results[0].params);
  const header = [...axes, "policy", ...columns, "verdict", ...(bests.size > 0 ? ["best"] : [])];
  return withMetricColumn([header, ...rows], comparison.metric);
}
