import type { Comparison, ComparisonRow } from "@regretlab/api";
import { percent } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { zeroAxis } from "./axis.ts";
import type { Figure } from "./figure.ts";
import { markerKey } from "./marks.ts";
import { rowsFigure } from "./rows.ts";

const differs = ({ verdict }: ComparisonRow): boolean =>
  verdict === "better" || verdict === "worse";

/** The forest plot. */
export function differenceFigures(study: Study, comparison: Comparison): Figure[] {
  const { axis, baseline, results, confidence } = comparison;
  const other = axis === null ? String(baseline) : `${axis} = ${baseline}`;
  const isPaired = results.every(({ paired }) => paired);
  return rowsFigure(study, results, {
    id: axis === null ? "differences" : `differences-${study.axes.indexOf(axis) + 1}`,
    title: `${isPaired ? "Paired differences" : "Differences"} from ${other}`,
    caption: [
      `Each policy's mean regret minus ${axis === null ? "that of" : "its own at"} ${other}` +
        `${isPaired ? ", on the same draws" : ""}: left of 0 is better.`,
      `The thick line is the ${percent(confidence)} interval, and the thin one holds for all ` +
        "comparisons together.",
      results.some(
        (row) => differs(row) && Number(row.simultaneous.low) * Number(row.simultaneous.high) < 0,
      ) && "Holm's test is sharper than the thin line, so a filled point's line may cross 0.",
    ],
    legend: [
      markerKey("differs, after correction", { ink: "muted" }),
      markerKey("no difference shown", { ink: "muted", hollow: true }),
    ],
    columns: [
      "baseline",
      "difference",
      "low",
      "high",
      "simultaneous_low",
      "simultaneous_high",
      "verdict",
    ],
    numbersOf: ({ difference: { mean, low, high }, simultaneous, verdict }) => [
      ...[baseline, mean, low, high],
      ...[simultaneous.low, simultaneous.high, verdict],
    ],
    marksOf: (row, style) => [
      { ...row.difference, outer: row.simultaneous, style: { ...style, hollow: !differs(row) } },
    ],
    axis: (spans) => zeroAxis(`difference from ${other}`, spans),
    hasIntervals: true,
    isFree: true,
  });
}
