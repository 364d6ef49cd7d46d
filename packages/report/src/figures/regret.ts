import type { EstimateRow } from "@regretlab/analysis";
import type { Growth } from "@regretlab/api";
import { listed, percent, spaceEvenly } from "@regretlab/base";
import { cellsAtAPoint, type Design, type Study, splitIntoSeries } from "@regretlab/study";
import { fittingAxis, logAxis, parameterAxis } from "./axis.ts";
import {
  cautionsOn,
  finderOf,
  groupsOf,
  hasResults,
  keyOf,
  leftOut,
  MOST_PANELS,
  namesIn,
  regretIn,
  valuesOf,
  varyingIn,
} from "./choose.ts";
import { curvesFigure, curvesOf, slotsFor } from "./curves.ts";
import type { Figure } from "./figure.ts";
import { growthFigures } from "./growth.ts";
import { cellText } from "./labels.ts";
import { markerKey } from "./marks.ts";
import { rowsFigure } from "./rows.ts";
import { policiesOf, stylesOf } from "./style.ts";

const MOST_POINTS = 3000;
/** With this many values, another axis gets a figure beside n's. */
const WORTH_A_FIGURE = 3;
const MOST_AXES = 3;
const MOST_UNRANKED = 6;

/** Mean regret against n and the other axes, and the growth that was fitted to it. */
export function regretFigures(
  study: Study,
  rows: readonly EstimateRow[],
  growth?: Growth,
): Figure[] {
  if (study.design) return overDesign(study, study.design, rows);
  const axes = axesFor(study);
  const [first = [], ...rest] = axes.map((axis, at) =>
    along(study, rows, axis, at === 0 ? MOST_PANELS : MOST_PANELS / 2),
  );
  const isRanked = axes.length === 0 || policiesOf(study).length > MOST_UNRANKED;
  return [
    ...first,
    ...(growth ? growthFigures(study, rows, growth) : []),
    ...rest.flat(),
    ...(isRanked ? ranking(study, rows) : []),
  ];
}

/** Those along which there is a line to draw, n first, and one of any that are zipped. */
function axesFor(study: Study): string[] {
  const axes: string[] = [];
  const covered = new Set<string>();
  for (const axis of varyingIn(study).sort((a, b) => Number(b === "n") - Number(a === "n"))) {
    const isWorth = axes.length === 0 || valuesOf(study, axis).length >= WORTH_A_FIGURE;
    if (covered.has(axis) || !isWorth || axes.length === MOST_AXES) continue;
    const { zipped, series } = splitIntoSeries(study, axis);
    if (series.every(({ cells }) => cells.length < 2)) continue;
    axes.push(axis);
    for (const name of zipped) covered.add(name);
  }
  return axes;
}

function along(study: Study, rows: readonly EstimateRow[], axis: string, most: number): Figure[] {
  const { zipped, series } = splitIntoSeries(study, axis);
  const [rowAt, curve] = [finderOf(rows), curvesOf(study)];
  const { slots, legend, notes } = slotsFor(
    study,
    series,
    "settings of the other axes",
    most,
    ({ cells }) =>
      cells.some(({ params, policies }) =>
        policies.some(({ label }) => hasResults(rowAt(params, label))),
      ),
  );
  const room = MOST_POINTS / slots.reduce((sum, { policies }) => sum + policies.length, 0);
  const drawn: (EstimateRow | undefined)[] = [];
  const scenes = slots.map((slot) => {
    const cells = slot.setting.cells.toSorted((a, b) => a.params[axis] - b.params[axis]);
    const curves = slot.policies.map((policy) => {
      const points = spaceEvenly(cells, room).map(({ params }) => {
        drawn.push(rowAt(params, policy));
        return { x: params[axis], ...regretIn(drawn.at(-1)) };
      });
      return curve(policy, "mean regret", points);
    });
    return { ...slot, curves };
  });
  const longest = Math.max(...slots.map(({ setting }) => setting.cells.length));
  // Names that differ only in case would be one file on many systems.
  const place = study.axes.indexOf(axis) + 1;
  const name = axis.replace(/\W/g, "_").slice(0, 40);
  return curvesFigure({
    id: axis === "n" ? "regret" : `regret-${place}-${name}`,
    title: `Regret against ${axis}`,
    caption: [
      `Each policy's mean regret, with its ${percent(study.confidence)} interval as a band.`,
      zipped.length > 0 && `${listed([axis, ...zipped])} move together.`,
      ...notes,
      leftOut(Math.floor(room), longest, `values of ${axis}, evenly spaced`),
      ...cautionsOn(drawn, true),
    ],
    legend,
    scenes,
    along: axis,
    x: (values) => parameterAxis(axis, values),
    y: (points) => (axis === "n" ? logAxis : fittingAxis)("mean regret", points),
  });
}

function ranking(study: Study, rows: readonly EstimateRow[]): Figure[] {
  const order = ({ regret }: EstimateRow): number => regret.mean ?? Number.MAX_VALUE;
  const sorted = groupsOf(rows, ({ params }) => keyOf(params)).flatMap((cell) =>
    cell.sort((a, b) => order(a) - order(b)),
  );
  return rowsFigure(study, sorted, {
    id: "regret-by-policy",
    title: "Regret by policy",
    caption: [`Each policy's mean regret, with its ${percent(study.confidence)} interval.`],
    legend: [],
    hasIntervals: true,
    columns: ["mean", "low", "high"],
    numbersOf: (row) => Object.values(regretIn(row)),
    marksOf: (row, style) => [{ ...regretIn(row), style }],
    axis: (spans) => fittingAxis("mean regret", spans),
  });
}

/** A design's cells lie on no grid, so each range gets a scatter of the points that were drawn. */
function overDesign(study: Study, design: Design, rows: readonly EstimateRow[]): Figure[] {
  const [rowAt, curve, styleOf] = [finderOf(rows), curvesOf(study), stylesOf(study)];
  const [ranges, all] = [Object.keys(design.ranges), policiesOf(study)];
  const [names, policies] = [ranges.slice(0, MOST_PANELS), all.slice(0, MOST_UNRANKED)];
  const size = cellsAtAPoint(design);
  const count = Math.min(
    design.points,
    256,
    Math.floor(MOST_POINTS / names.length / policies.length),
  );
  const cells = Array.from({ length: count }, (_, at) => study.cells[at * size]);
  const scenes = names.map((name) => ({
    title: "",
    params: { parameter: name },
    curves: policies.map((policy) => {
      const points = cells
        .map(({ params }) => ({ x: params[name], mean: regretIn(rowAt(params, policy)).mean }))
        .filter(({ mean }) => mean !== null);
      return { ...curve(policy, "mean regret", points), isScatter: true, opacity: 0.7 };
    }),
  }));
  const others = study.axes.filter((name) => !ranges.includes(name));
  const settings = study.cells.length / (design.points * size);
  return curvesFigure({
    id: "regret-over-ranges",
    title: "Regret over the ranges",
    caption: [
      "Mean regret at the design's points, against each parameter while the others vary too.",
      leftOut(count, design.points, "points"),
      leftOut(names.length, ranges.length, "parameters"),
      leftOut(policies.length, all.length, "policies, the first in the study"),
      settings > 1
        ? leftOut(1, settings, `settings of the other axes: ${cellText(cells[0].params, others)}`)
        : namesIn(study).held,
    ],
    legend: policies.map((policy) => markerKey(policy, styleOf(policy))),
    scenes,
    along: "at",
    free: "x",
    x: (values, { params }) => parameterAxis(String(params.parameter), values),
    y: (points) => fittingAxis("mean regret", points),
  });
}
