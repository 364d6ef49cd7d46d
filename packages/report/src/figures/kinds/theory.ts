// The quantities of the paper's analysis, along the horizon.

import type { CellTheory, Checkpoint, Theory } from "@regretlab/api";
import { percent } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { noteCaveats } from "../charts/estimates.ts";
import { facetBySetting } from "../charts/facets.ts";
import {
  ALONG_HORIZON,
  buildLineChart,
  type LineChart,
  type NamedCurve,
} from "../charts/line-chart.ts";
import { MOST_PANELS } from "../charts/select.ts";
import { logAxis, zeroAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import type { Point } from "../drawing/line-panel.ts";
import { lineEntry, toRanges } from "../drawing/marks.ts";
import { GUIDE } from "../drawing/style.ts";
import { type PolicyTheory, priceFigures, stockFigures } from "./paths.ts";

interface Quantity extends Pick<LineChart, "id" | "title" | "along" | "x" | "y" | "free"> {
  readonly about: string;
  readonly name: string;
  trace(policy: PolicyTheory, cell: CellTheory): Point[];
  /** Draws a reference line through the curves of one panel. */
  traceGuide?(curves: readonly NamedCurve[]): NamedCurve;
}

/** Smaller errors are those of the population price itself, and would squash the rest. */
const DECADES = 6;
const SLOPE = "slope of 1 / (n − j)";

function definePriceError(
  key: "fromCurrent" | "fromInitial",
  id: string,
  title: string,
  from: string,
): Quantity {
  return {
    id,
    title,
    about: `The mean squared distance of each policy's price from the population price ${from}.`,
    name: "mean squared distance",
    trace: ({ checkpoints }) => checkpoints.map((one) => ({ x: one.left, ...one[key] })).reverse(),
    traceGuide: traceSlope,
    along: "left",
    x: (values) => logAxis("orders left", toRanges(values)),
    y: (points) => logAxis("squared error", points, DECADES),
  };
}

/** The line passes through the middle of the first curve with an error, to compare slopes. */
function traceSlope(curves: readonly NamedCurve[]): NamedCurve {
  const positive = curves.map(({ points }) => points.filter(({ mean }) => Number(mean) > 0));
  const points = positive.find(({ length }) => length > 1) ?? [];
  const middle = points[points.length >> 1];
  const ends = points.filter((_, at) => at === 0 || at === points.length - 1);
  const line = ends.map(({ x }) => ({ x, mean: (Number(middle.mean) * middle.x) / x }));
  return { ...GUIDE, name: SLOPE, points: line };
}

function defineLoss(
  key: "myopic" | "wrongAcceptances" | "wrongRejections",
  id: string,
  title: string,
  about: string,
): Quantity {
  const at = (x: number, one: Checkpoint | PolicyTheory): Point => ({ x, ...one[key] });
  return {
    ...ALONG_HORIZON,
    id,
    title,
    about,
    name: "loss so far",
    trace: (policy, { params }) => [
      ...policy.checkpoints.map((one) => at(one.j, one)),
      at(Number(params.n), policy),
    ],
    free: "xy",
    y: (points) => zeroAxis("loss so far", points),
  };
}

const QUANTITIES = [
  definePriceError(
    "fromCurrent",
    "price-error",
    "Price error against orders left",
    "at its current stock. Under the paper's assumptions, Theorem 1 bounds that of single-sample by a multiple of 1 / (n − j)",
  ),
  definePriceError(
    "fromInitial",
    "price-error-from-start",
    "Distance from the first population price",
    "at the start",
  ),
  defineLoss(
    "myopic",
    "regret-along-horizon",
    "Regret along the horizon",
    "The mean myopic regret so far: what decisions lose at the price of the orders still to come. Its total is at least the regret.",
  ),
  defineLoss(
    "wrongAcceptances",
    "wrong-acceptances",
    "Wrong acceptances along the horizon",
    "The mean loss so far from accepting orders worth less than their cost at the offline price.",
  ),
  defineLoss(
    "wrongRejections",
    "wrong-rejections",
    "Wrong rejections along the horizon",
    "The mean loss so far from rejecting orders worth more than their cost at the offline price. With wrong acceptances and the stock left over, it adds up to the regret.",
  ),
];

export function theoryFigures(study: Study, { results }: Theory): Figure[] {
  if (results.length === 0) return [];
  return [
    ...stockFigures(study, results),
    ...priceFigures(study, results),
    ...QUANTITIES.flatMap((quantity) => plotQuantity(study, results, quantity)),
  ];
}

function plotQuantity(study: Study, cells: readonly CellTheory[], quantity: Quantity): Figure[] {
  const drawn: PolicyTheory[] = [];
  const limits = { most: MOST_PANELS / 2, what: "cells" };
  const { facets, legend, notes } = facetBySetting(study, cells, limits, (cell, policy) => {
    const own = cell.policies.filter((one) => one.policy === policy);
    drawn.push(...own);
    return { name: quantity.name, points: own.flatMap((one) => quantity.trace(one, cell)) };
  });
  const { traceGuide } = quantity;
  return buildLineChart({
    ...quantity,
    caption: [
      quantity.about,
      `Bands are ${percent(study.confidence)} intervals.`,
      ...notes,
      ...noteCaveats(drawn),
    ],
    legend: traceGuide ? [...legend, lineEntry(SLOPE, GUIDE.style, GUIDE.width)] : legend,
    facets: facets.map((one) =>
      traceGuide ? { ...one, curves: [traceGuide(one.curves), ...one.curves] } : one,
    ),
  });
}
