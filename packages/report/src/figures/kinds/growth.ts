// The metric's mean against n, with the growth law that fits each policy best.

import type { Growth, Params } from "@regretlab/api";
import { percent, spaceEvenly } from "@regretlab/base";
import { closestFit } from "@regretlab/stats";
import { type Series, splitIntoSeries } from "@regretlab/study";
import { sort } from "d3-array";
import { growthLabel } from "../../metric-words.ts";
import {
  figureId,
  type MetricRow,
  noteCaveats,
  type Plotted,
  valueRange,
} from "../charts/estimates.ts";
import { facetBySetting, type Traced } from "../charts/facets.ts";
import { FIT_WIDTH, type Fit, traceFit } from "../charts/fitted-curve.ts";
import { buildLineChart, listPoints } from "../charts/line-chart.ts";
import { MOST_PANELS, noteOmitted } from "../charts/select.ts";
import { indexBySetting } from "../charts/settings.ts";
import { findExtent, logAxis, parameterAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import type { Point } from "../drawing/line-panel.ts";
import { lineEntry } from "../drawing/marks.ts";
import { policyLabels } from "../drawing/style.ts";

const MOST_HORIZONS = 12;

/** Leaves out the part of a fit that falls far below the estimates, which would stretch the axis. */
function clipFit(fit: Traced, estimates: readonly Point[]): Traced {
  const [least] = findExtent(estimates.map(({ mean }) => mean || null));
  const clip = (point: Point): Point =>
    Number(point.mean) > Math.max(0, least / 4) ? point : { ...point, mean: null };
  return { ...fit, points: fit.points.map(clip) };
}

export function growthFigures({ study, rows, metric }: Plotted, growth: Growth): Figure[] {
  if (!growth.results.some(({ fits }) => closestFit(fits))) return [];
  const [rowAt, growthAt] = [indexBySetting(rows), indexBySetting(growth.results)];
  const fitAt = (params: Params, policy: string): Fit | undefined =>
    closestFit(growthAt(params, policy)?.fits ?? []);
  const isReady = ({ params }: Series): boolean =>
    policyLabels(study).some((policy) => fitAt(params, policy));
  const { series } = splitIntoSeries(study, "n");
  const drawn: (MetricRow | undefined)[] = [];
  const chart = facetBySetting(study, series, { most: MOST_PANELS, isReady }, (one, policy) => {
    const sorted = sort(one.cells, ({ params }) => params.n);
    const points = spaceEvenly(sorted, MOST_HORIZONS).map(({ params }) => {
      drawn.push(rowAt(params, policy));
      return { x: params.n, ...valueRange(drawn.at(-1)) };
    });
    return { name: `mean ${metric}`, points, width: 0, hasBars: true };
  });
  // With a negative mean the axis is linear, and has room for the whole of a fit.
  const isLinear = listPoints(chart.facets).some(({ mean }) => Number(mean) < 0);
  const facets = chart.facets.map(({ title, params, curves }) => ({
    title,
    params,
    legend: curves.map(({ policy, style }) => {
      const row = growthAt(params, policy);
      const verdict = row ? growthLabel(row, metric) : "no fit";
      return lineEntry(`${policy}: ${verdict}`, style, FIT_WIDTH);
    }),
    curves: curves.flatMap((curve) => {
      const { policy, style, points } = curve;
      const fit = fitAt(params, policy);
      if (!fit) return [curve];
      const whole = traceFit(fit, points);
      const line = isLinear ? whole : clipFit(whole, points);
      return [{ ...line, policy, label: policy, style: { ...style, marker: undefined } }, curve];
    }),
  }));
  const horizons = chart.shown.map(({ cells }) => cells.map(({ params }) => params.n));
  const longest = Math.max(...horizons.map(({ length }) => length));
  return buildLineChart({
    id: figureId(metric, "growth"),
    title: "Fitted growth",
    caption: [
      `Mean ${metric} with its ${percent(study.confidence)} interval, and the closest of the curves ` +
        `a + b f(n), where f is log n, log² n, √n, n or, for bounded ${metric}, −1 / n.`,
      "The legend says what the fits show; a close curve alone does not establish its form.",
      listPoints(facets).some(({ mean }) => mean === null) &&
        "What has no estimate, and a curve that falls far below its estimates, is not drawn.",
      ...chart.notes,
      noteOmitted(MOST_HORIZONS, longest, "horizons that were fitted"),
      ...noteCaveats(drawn, true),
    ],
    legend: [],
    facets,
    along: "n",
    x: () => parameterAxis("n", horizons.flat()),
    y: (points) => logAxis(`mean ${metric}`, points),
  });
}
