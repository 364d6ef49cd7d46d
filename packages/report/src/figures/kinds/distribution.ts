// The metric in single replications: its quantiles, and its empirical distribution function.

import { ruleX } from "@observablehq/plot";
import { type EstimateRow, SAMPLE_SIZE, type Sampler } from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import { type Cell, isMaximized } from "@regretlab/study";
import { buildDotPlot } from "../charts/dot-plot.ts";
import {
  hasResults,
  noteCaveats,
  type Plotted,
  selectAnalysed,
  snapToZero,
  valueRange,
} from "../charts/estimates.ts";
import { facetBySetting } from "../charts/facets.ts";
import { buildLineChart } from "../charts/line-chart.ts";
import { MOST_PANELS } from "../charts/select.ts";
import { hasSeveralScenarios, indexBySetting } from "../charts/settings.ts";
import { type Axis, autoAxis, findExtent, linearAxis, logAxis, zeroAxis } from "../drawing/axis.ts";
import type { Figure, LegendEntry } from "../drawing/figure.ts";
import type { Curve, Point } from "../drawing/line-panel.ts";
import { lineEntry, markerEntry, toRanges } from "../drawing/marks.ts";

const STEPS = 100;

export function distributionFigures(all: Plotted<EstimateRow>, sample?: Sampler): Figure[] {
  const plotted = selectAnalysed(all);
  const { study, rows } = plotted;
  if (study.design || rows.every(({ replications }) => replications < 2)) return [];
  return [...plotQuantiles(plotted), ...(sample ? plotEcdf(plotted, sample) : [])];
}

const MEAN_ENTRY: LegendEntry = {
  label: "mean",
  marks: ({ paint }) => [ruleX([0.9], { y1: 0, y2: 1, stroke: paint("muted"), strokeWidth: 1.2 })],
};

function plotQuantiles({ study, rows, metric }: Plotted<EstimateRow>): Figure[] {
  const columns = (row: EstimateRow): Record<string, number | null> => {
    const snap = (name: "p5" | "p50" | "p95"): number | null =>
      snapToZero(row.quantiles[name].mean, row);
    return { p5: snap("p5"), p50: snap("p50"), p95: snap("p95"), mean: valueRange(row).mean };
  };
  return buildDotPlot(study, rows, {
    id: `${metric}-quantiles`,
    title: `Spread of ${metric}`,
    caption: [
      `The ${metric} of single replications: nine in ten lie on the line.`,
      "The number at the right is the median.",
    ],
    legend: [
      markerEntry("median", { colour: "muted" }),
      lineEntry("5% to 95%", { colour: "muted" }, 2),
      MEAN_ENTRY,
    ],
    columns,
    dot: (row, style) => {
      const { p5, p50, p95, mean } = columns(row);
      return { mean: p50, low: p5, high: p95, tick: mean, style };
    },
    // The ends of a line are values too, and a log axis would cut off a negative one.
    axis: (ranges) =>
      (ranges.some(({ low }) => Number(low) < 0) ? zeroAxis : autoAxis)(metric, ranges),
  });
}

/** Gives both corners of each step. Where steps are too many to see, it gives the percentiles. */
function computeEcdf(values: Float64Array, row: EstimateRow | undefined): Point[] {
  const count = values.length;
  const at = (rank: number, below: number): Point => ({
    x: Number(snapToZero(values[rank - 1], row)),
    mean: below / count,
  });
  if (count <= STEPS / 2)
    return Array.from(values, (_, k) => [at(k + 1, k), at(k + 1, k + 1)]).flat();
  const ranks = Array.from({ length: STEPS }, (_, k) => Math.ceil(((k + 1) * count) / STEPS));
  return [at(1, 0), ...[...new Set(ranks)].map((rank) => at(rank, rank))];
}

/** The medians choose the scale, since one value close to 0 would stretch a log axis over decades. */
function valueAxis(metric: string, values: readonly number[], curves: readonly Curve[]): Axis {
  const medians = curves.map(
    ({ points }) => points.find(({ mean }) => Number(mean) >= 0.5)?.x || null,
  );
  const [[least], [, most]] = [findExtent(medians), findExtent(values)];
  if (!(most > 20 * least)) return zeroAxis(metric, toRanges(values));
  const decades = Math.floor(Math.log10(most)) - Math.floor(Math.log10(least));
  return logAxis(metric, toRanges(values), decades + 1);
}

function plotEcdf({ study, rows, metric }: Plotted<EstimateRow>, sample: Sampler): Figure[] {
  const rowAt = indexBySetting(rows);
  const isReady = ({ params, policies }: Cell): boolean =>
    policies.some(({ label }) => hasResults(rowAt(params, label)));
  const limits = { most: MOST_PANELS / 2, what: "cells", isReady };
  const chart = facetBySetting(study, study.cells, limits, (cell, policy) => ({
    name: `share up to this ${metric}`,
    points: computeEcdf(sample(cell, policy), rowAt(cell.params, policy)),
  }));
  const drawn = chart.shown.flatMap(({ params }) =>
    chart.policies.map((one) => rowAt(params, one)),
  );
  const curves = chart.facets.flatMap((facet) => facet.curves);
  const isFree = hasSeveralScenarios(study);
  return buildLineChart({
    ...chart,
    id: `${metric}-distribution`,
    title: `Distribution of ${metric}`,
    caption: [
      `The share of replications with at most each ${metric}: further ${isMaximized(study, metric) ? "right" : "left"} is better.`,
      drawn.some((row) => Number(row?.replications) > SAMPLE_SIZE) &&
        `It uses the first ${grouped(SAMPLE_SIZE)} replications.`,
      isFree && "Each panel has its own scale.",
      ...chart.notes,
      ...noteCaveats(drawn),
    ],
    along: metric,
    free: isFree ? "x" : undefined,
    x: (values) => valueAxis(metric, values, curves),
    y: () => linearAxis("share of replications", [0, 1]),
  });
}
