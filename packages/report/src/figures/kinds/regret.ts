import type { EstimateRow } from "@regretlab/analysis";
import type { Growth } from "@regretlab/api";
import { listed, percent, spaceEvenly } from "@regretlab/base";
import { cellsAtAPoint, type Design, type Study, splitIntoSeries } from "@regretlab/study";
import { buildDotPlot } from "../charts/dot-plot.ts";
import { buildLineChart, curveMaker, planFacets } from "../charts/line-chart.ts";
import {
  distinctValues,
  findVaryingAxes,
  groupsOf,
  hasResults,
  indexByCell,
  MOST_PANELS,
  nameSettings,
  noteCaveats,
  noteOmitted,
  paramsKey,
  regretRange,
} from "../charts/select.ts";
import { autoAxis, logAxis, parameterAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import { formatParams } from "../drawing/labels.ts";
import { markerEntry } from "../drawing/marks.ts";
import { assignStyles, policyLabels } from "../drawing/style.ts";
import { growthFigures } from "./growth.ts";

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
  const axes = chooseAxes(study);
  const [first = [], ...rest] = axes.map((axis, at) =>
    along(study, rows, axis, at === 0 ? MOST_PANELS : MOST_PANELS / 2),
  );
  const isRanked = axes.length === 0 || policyLabels(study).length > MOST_UNRANKED;
  return [
    ...first,
    ...(growth ? growthFigures(study, rows, growth) : []),
    ...rest.flat(),
    ...(isRanked ? ranking(study, rows) : []),
  ];
}

/** Those along which there is a line to draw, n first, and one of any that are zipped. */
function chooseAxes(study: Study): string[] {
  const axes: string[] = [];
  const covered = new Set<string>();
  for (const axis of findVaryingAxes(study).sort((a, b) => Number(b === "n") - Number(a === "n"))) {
    const isWorth = axes.length === 0 || distinctValues(study, axis).length >= WORTH_A_FIGURE;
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
  const [rowAt, curve] = [indexByCell(rows), curveMaker(study)];
  const { plans, legend, notes } = planFacets(
    study,
    series,
    "settings of the other axes",
    most,
    ({ cells }) =>
      cells.some(({ params, policies }) =>
        policies.some(({ label }) => hasResults(rowAt(params, label))),
      ),
  );
  const room = MOST_POINTS / plans.reduce((sum, { policies }) => sum + policies.length, 0);
  const drawn: (EstimateRow | undefined)[] = [];
  const facets = plans.map((plan) => {
    const cells = plan.setting.cells.toSorted((a, b) => a.params[axis] - b.params[axis]);
    const curves = plan.policies.map((policy) => {
      const points = spaceEvenly(cells, room).map(({ params }) => {
        drawn.push(rowAt(params, policy));
        return { x: params[axis], ...regretRange(drawn.at(-1)) };
      });
      return curve(policy, "mean regret", points);
    });
    return { ...plan, curves };
  });
  const longest = Math.max(...plans.map(({ setting }) => setting.cells.length));
  // Names that differ only in case would be one file on many systems.
  const place = study.axes.indexOf(axis) + 1;
  const name = axis.replace(/\W/g, "_").slice(0, 40);
  return buildLineChart({
    id: axis === "n" ? "regret" : `regret-${place}-${name}`,
    title: `Regret against ${axis}`,
    caption: [
      `Each policy's mean regret, with its ${percent(study.confidence)} interval as a band.`,
      zipped.length > 0 && `${listed([axis, ...zipped])} move together.`,
      ...notes,
      noteOmitted(Math.floor(room), longest, `values of ${axis}, evenly spaced`),
      ...noteCaveats(drawn, true),
    ],
    legend,
    facets,
    along: axis,
    x: (values) => parameterAxis(axis, values),
    y: (points) => (axis === "n" ? logAxis : autoAxis)("mean regret", points),
  });
}

function ranking(study: Study, rows: readonly EstimateRow[]): Figure[] {
  const order = ({ regret }: EstimateRow): number => regret.mean ?? Number.MAX_VALUE;
  const sorted = groupsOf(rows, ({ params }) => paramsKey(params)).flatMap((cell) =>
    cell.sort((a, b) => order(a) - order(b)),
  );
  return buildDotPlot(study, sorted, {
    id: "regret-by-policy",
    title: "Regret by policy",
    caption: [`Each policy's mean regret, with its ${percent(study.confidence)} interval.`],
    legend: [],
    hasIntervals: true,
    columns: ["mean", "low", "high"],
    numbersOf: (row) => Object.values(regretRange(row)),
    marksOf: (row, style) => [{ ...regretRange(row), style }],
    axis: (ranges) => autoAxis("mean regret", ranges),
  });
}

/** A design's cells lie on no grid, so each range gets a scatter of the points that were drawn. */
function overDesign(study: Study, design: Design, rows: readonly EstimateRow[]): Figure[] {
  const [rowAt, curve, styleOf] = [indexByCell(rows), curveMaker(study), assignStyles(study)];
  const [ranges, all] = [Object.keys(design.ranges), policyLabels(study)];
  const [names, policies] = [ranges.slice(0, MOST_PANELS), all.slice(0, MOST_UNRANKED)];
  const size = cellsAtAPoint(design);
  const count = Math.min(
    design.points,
    256,
    Math.floor(MOST_POINTS / names.length / policies.length),
  );
  const cells = Array.from({ length: count }, (_, at) => study.cells[at * size]);
  const facets = names.map((name) => ({
    title: "",
    params: { parameter: name },
    curves: policies.map((policy) => {
      const points = cells
        .map(({ params }) => ({ x: params[name], mean: regretRange(rowAt(params, policy)).mean }))
        .filter(({ mean }) => mean !== null);
      return { ...curve(policy, "mean regret", points), isScatter: true, opacity: 0.7 };
    }),
  }));
  const others = study.axes.filter((name) => !ranges.includes(name));
  const settings = study.cells.length / (design.points * size);
  return buildLineChart({
    id: "regret-over-ranges",
    title: "Regret over the ranges",
    caption: [
      "Mean regret at the design's points, against each parameter while the others vary too.",
      noteOmitted(count, design.points, "points"),
      noteOmitted(names.length, ranges.length, "parameters"),
      noteOmitted(policies.length, all.length, "policies, the first in the study"),
      settings > 1
        ? noteOmitted(
            1,
            settings,
            `settings of the other axes: ${formatParams(cells[0].params, others)}`,
          )
        : nameSettings(study).held,
    ],
    legend: policies.map((policy) => markerEntry(policy, styleOf(policy))),
    facets,
    along: "at",
    free: "x",
    x: (values, { params }) => parameterAxis(String(params.parameter), values),
    y: (points) => autoAxis("mean regret", points),
  });
}
