// A forest plot of each policy's difference from a baseline.

import type { Comparison, ComparisonRow } from "@regretlab/api";
import { percent } from "@regretlab/base";
import { isMaximized, type Study } from "@regretlab/study";
import { buildDotPlot } from "../charts/dot-plot.ts";
import { figureId } from "../charts/estimates.ts";
import { zeroAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import { markerEntry } from "../drawing/marks.ts";

const differs = ({ verdict }: ComparisonRow): boolean =>
  verdict === "better" || verdict === "worse";

export function differenceFigures(study: Study, comparison: Comparison): Figure[] {
  const { axis, baseline, results, confidence, metric = "regret" } = comparison;
  const other = axis === null ? String(baseline) : `${axis} = ${baseline}`;
  const isPaired = results.every(({ paired }) => paired);
  const of = metric === "regret" ? "" : ` in ${metric}`;
  return buildDotPlot(study, results, {
    id: figureId(
      metric,
      axis === null ? "differences" : `differences-${study.axes.indexOf(axis) + 1}`,
    ),
    title: `${isPaired ? "Paired differences" : "Differences"}${of} from ${other}`,
    caption: [
      `Each policy's mean ${metric} minus ${axis === null ? "that of" : "its own at"} ${other}` +
        `${isPaired ? ", on the same draws" : ""}: ${isMaximized(study, metric) ? "right" : "left"} of 0 is better.`,
      `The thick line is the ${percent(confidence)} interval, and the thin one holds for all ` +
        "comparisons together.",
      results.some(
        (row) => differs(row) && Number(row.simultaneous.low) * Number(row.simultaneous.high) < 0,
      ) && "Holm's test is sharper than the thin line, so a filled point's line may cross 0.",
    ],
    legend: [
      markerEntry("differs, after correction", { colour: "muted" }),
      markerEntry("no difference shown", { colour: "muted", hollow: true }),
    ],
    columns: ({ difference: { mean, low, high }, simultaneous, verdict }) => ({
      baseline,
      difference: mean,
      low,
      high,
      simultaneous_low: simultaneous.low,
      simultaneous_high: simultaneous.high,
      verdict,
    }),
    dot: (row, style) => ({
      ...row.difference,
      outer: row.simultaneous,
      style: { ...style, hollow: !differs(row) },
    }),
    axis: (ranges) => zeroAxis(`difference${of} from ${other}`, ranges),
    hasIntervals: true,
    isFree: true,
  });
}
