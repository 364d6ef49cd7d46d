// A metric's mean against n and against the other axes, and a ranking of the policies.

import type { Growth } from "@regretlab/api";
import { listed, percent, spaceEvenly } from "@regretlab/base";
import { type Series, type Study, signOfLoss, splitIntoSeries } from "@regretlab/study";
import { sort } from "d3-array";
import { titleOf } from "../../metric-words.ts";
import { buildDotPlot } from "../charts/dot-plot.ts";
import {
  hasResults,
  type MetricRow,
  noteCaveats,
  type Plotted,
  valueRange,
} from "../charts/estimates.ts";
import { facetBySetting } from "../charts/facets.ts";
import { buildLineChart } from "../charts/line-chart.ts";
import { MOST_PANELS, noteOmitted } from "../charts/select.ts";
import {
  distinctValues,
  findVaryingAxes,
  groupBySetting,
  hasSeveralScenarios,
  indexBySetting,
} from "../charts/settings.ts";
import { autoAxis, logAxis, parameterAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import { policyLabels } from "../drawing/style.ts";
import { growthFigures } from "./growth.ts";

const MOST_POINTS = 3000;
/** With this many values, an axis after the first gets a figure too. */
const WORTH_A_FIGURE = 3;
const MOST_AXES = 3;
const MOST_UNRANKED = 6;

export function regretFigures(plotted: Plotted, growth?: Growth): Figure[] {
  const { study } = plotted;
  const axes = chooseAxes(study);
  const [first = [], ...rest] = axes.map((axis, at) =>
    plotAgainst(plotted, axis, at === 0 ? MOST_PANELS : MOST_PANELS / 2),
  );
  const isRanked =
    axes.length === 0 || hasSeveralScenarios(study) || policyLabels(study).length > MOST_UNRANKED;
  return [
    ...first,
    ...(growth ? growthFigures(plotted, growth) : []),
    ...rest.flat(),
    ...(isRanked ? plotRanking(plotted) : []),
  ];
}

/** The first of those figures alone. */
export function leadFigures(plotted: Plotted): Figure[] {
  const [axis] = chooseAxes(plotted.study);
  return axis ? plotAgainst(plotted, axis, MOST_PANELS / 2) : plotRanking(plotted);
}

/** Chooses axes that have a line to draw, n first. One axis stands for those zipped with it. */
function chooseAxes(study: Study): string[] {
  const axes: string[] = [];
  const covered = new Set<string>();
  for (const axis of sort(findVaryingAxes(study), (name) => name !== "n")) {
    const isWorth = axes.length === 0 || distinctValues(study, axis).length >= WORTH_A_FIGURE;
    if (covered.has(axis) || !isWorth || axes.length === MOST_AXES) continue;
    const { zipped, series } = splitIntoSeries(study, axis);
    if (series.every(({ cells }) => cells.length < 2)) continue;
    axes.push(axis);
    for (const name of zipped) covered.add(name);
  }
  return axes;
}

function plotAgainst({ study, rows, metric }: Plotted, axis: string, most: number): Figure[] {
  const { zipped, series } = splitIntoSeries(study, axis);
  const [rowAt, labels] = [indexBySetting(rows), policyLabels(study)];
  const isReady = ({ cells }: Series): boolean =>
    cells.some(({ params }) => labels.some((policy) => hasResults(rowAt(params, policy))));
  const drawn: (MetricRow | undefined)[] = [];
  const chart = facetBySetting(study, series, { most, isReady }, ({ cells }, policy, count) => {
    const sorted = sort(cells, ({ params }) => params[axis]);
    const points = spaceEvenly(sorted, MOST_POINTS / count).map(({ params }) => {
      drawn.push(rowAt(params, policy));
      return { x: Number(params[axis]), ...valueRange(drawn.at(-1)) };
    });
    return { name: `mean ${metric}`, points };
  });
  const room = Math.floor(MOST_POINTS / (chart.shown.length * chart.policies.length));
  const longest = Math.max(...chart.shown.map(({ cells }) => cells.length));
  // The axis's number is in the id, since names that differ only in case may give the same file.
  const name = `${study.axes.indexOf(axis) + 1}-${axis.replace(/\W/g, "_").slice(0, 40)}`;
  // A metric's name alone could be the id of a figure of the theory.
  const againstN = metric === "regret" ? metric : `${metric}-by-n`;
  return buildLineChart({
    ...chart,
    id: axis === "n" ? againstN : `${metric}-${name}`,
    title: `${titleOf(metric)} against ${axis}`,
    caption: [
      `Each policy's mean ${metric}, with its ${percent(study.confidence)} interval as a band.`,
      zipped.length > 0 && `${listed([axis, ...zipped])} move together.`,
      ...chart.notes,
      noteOmitted(room, longest, `values of ${axis}, evenly spaced`),
      ...noteCaveats(drawn, true),
    ],
    along: axis,
    x: (values) => parameterAxis(axis, values),
    y: (points) => (axis === "n" ? logAxis : autoAxis)(`mean ${metric}`, points),
  });
}

function plotRanking({ study, rows, metric }: Plotted): Figure[] {
  const loss = ({ value: { mean } }: MetricRow): number | null =>
    mean && signOfLoss(study, metric) * mean;
  const sorted = groupBySetting(rows).flatMap(({ own }) => sort(own, loss));
  return buildDotPlot(study, sorted, {
    id: `${metric}-by-policy`,
    title: `${titleOf(metric)} by ${hasSeveralScenarios(study) ? "scenario and " : ""}policy`,
    caption: [`Each policy's mean ${metric}, with its ${percent(study.confidence)} interval.`],
    legend: [],
    hasIntervals: true,
    columns: (row) => ({ ...valueRange(row) }),
    dot: (row, style) => ({ ...valueRange(row), style }),
    axis: (ranges) => autoAxis(`mean ${metric}`, ranges),
  });
}
