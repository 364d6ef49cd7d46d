import type { Value } from "../../tables/table.ts";
import { type Axis, linearAxis } from "../drawing/axis.ts";
import { buildFigure, type Figure, type FigureSpec, type Panel } from "../drawing/figure.ts";
import { type Curve, drawLines, type Point } from "../drawing/line-panel.ts";

/** A curve, with its names in the figure's data. */
export interface NamedCurve extends Curve {
  readonly name: string;
  readonly policy?: string;
}

/** The part of a chart's data that one panel shows. */
export interface Facet extends Pick<Panel, "title" | "legend"> {
  /** The values that are fixed in this facet. All facets of a chart have the same names. */
  readonly params: Readonly<Record<string, Value>>;
  readonly curves: readonly NamedCurve[];
}

export interface LineChart extends Pick<FigureSpec, "id" | "title" | "caption" | "legend"> {
  readonly facets: readonly Facet[];
  /** The name of x in the figure's data. */
  readonly along: string;
  x(values: number[]): Axis;
  y(points: Point[], facet: Facet): Axis;
  /** The axes on which each panel has a scale of its own. */
  readonly free?: "x" | "y" | "xy";
}

export const ALONG_HORIZON: Pick<LineChart, "along" | "x"> = {
  along: "j",
  x: (values) => linearAxis("orders decided", [0, ...values], 0.02),
};

export function listPoints(facets: readonly Facet[]): Point[] {
  return facets.flatMap(({ curves }) => curves.flatMap(({ points }) => points));
}

/** Builds a figure and its data from the same points. With no points there is no figure. */
export function buildLineChart(chart: LineChart): Figure[] {
  const { facets, free = "" } = chart;
  const rows = facets.flatMap(({ params, curves }) =>
    curves.flatMap(({ policy = null, name, points }) =>
      points
        .map(({ x, mean, low = null, high = null }) => [x, mean, low, high])
        .filter(([, mean, low]) => mean !== null || low !== null)
        .map((numbers) => [...Object.values(params), policy, name, ...numbers]),
    ),
  );
  if (rows.length === 0) return [];
  const buildAxes = (side: string, build: LineChart["y"]): Axis[] => {
    const shared = free.includes(side) ? undefined : build(listPoints(facets), facets[0]);
    return facets.map((facet) => shared ?? build(listPoints([facet]), facet));
  };
  const xs = buildAxes("x", (points) => chart.x(points.map(({ x }) => x)));
  const ys = buildAxes("y", chart.y);
  const panels = facets.map((one, at) => ({ ...one, draw: drawLines(xs[at], ys[at], one.curves) }));
  const scalesDiffer = new Set(ys.map(({ domain }) => String(domain))).size > 1;
  const caption = [
    ...chart.caption,
    scalesDiffer && "The panels' vertical scales differ.",
    ...[...xs, ...ys].flatMap(({ notes = [] }) => notes),
  ];
  const header = [...Object.keys(facets[0].params), "policy", "curve", chart.along];
  const data = [[...header, "value", "low", "high"], ...rows];
  return [buildFigure({ ...chart, caption, data, panels })];
}
