import { areaY, frame, type Markish, ruleX, text } from "@observablehq/plot";
import {
  type Axis,
  axisMarks,
  fractionAlong,
  MARGIN_BOTTOM,
  measureLeftMargin,
  measureRightMargin,
  scaleOptions,
} from "./axis.ts";
import type { Canvas, Panel } from "./figure.ts";
import { formatNumber } from "./labels.ts";
import {
  BAND_OPACITY,
  formatRange,
  hasInterval,
  lineMark,
  markerMark,
  type PointRange,
  type Position,
} from "./marks.ts";
import type { Style } from "./style.ts";

export interface Point extends PointRange {
  readonly x: number;
}

/** Points in order of x. A line and its band break where a point has none. */
export interface Curve {
  readonly style: Style;
  readonly points: readonly Point[];
  /** Names the points in their tips. */
  readonly label?: string;
  /** Of the line: 0 leaves it out, and marks every point. */
  readonly width?: number;
  /** Of the band, or of a scatter's markers. */
  readonly opacity?: number;
  /** Small markers alone, in any order. */
  readonly isScatter?: boolean;
  /** Intervals as bars, where they would be a band. */
  readonly hasBars?: boolean;
}

const MOST_MARKERS = 12;
/** As a share of the panel's side. */
const MARKER_GAP = 0.22;
const MARGIN_TOP = 8;

export function linePanel(title: string, x: Axis, y: Axis, curves: readonly Curve[]): Panel {
  const isEmpty = curves.every(({ points }) => points.every(({ mean }) => mean === null));
  const draw: Panel["draw"] = (canvas) => {
    const height = Math.round(140 + 0.3 * canvas.width);
    const tall = height - MARGIN_TOP - MARGIN_BOTTOM;
    const [marginLeft, marginRight] = [measureLeftMargin(y, tall), measureRightMargin(x)];
    const marks = [
      ...axisMarks(x, "x", canvas.width - marginLeft - marginRight, canvas),
      ...axisMarks(y, "y", tall, canvas),
      frame({ stroke: canvas.paint("faint") }),
      ...curves.flatMap((curve) => bandMarks(curve, x, y, canvas)),
      ...curves.flatMap((curve, at) => curveMarks(curve, at, x, y, canvas)),
      isEmpty ? text(["no results"], { frameAnchor: "middle", fill: canvas.paint("muted") }) : null,
    ];
    const margins = { marginLeft, marginRight, marginTop: MARGIN_TOP, marginBottom: MARGIN_BOTTOM };
    return { height, ...margins, x: scaleOptions(x), y: scaleOptions(y), marks };
  };
  return { title, draw };
}

function bandMarks(
  { points, style, opacity, hasBars }: Curve,
  x: Axis,
  y: Axis,
  canvas: Canvas,
): Markish[] {
  const has = points.map(hasInterval);
  if (!has.includes(true)) return [];
  const end = (side: "low" | "high") => (point: Point) =>
    hasInterval(point) ? y.place(point[side]) : Number.NaN;
  const band = { x: (point: Point) => x.place(point.x), y1: end("low"), y2: end("high") };
  const colour = canvas.paint(style.colour);
  // A band of one point has no width.
  const lone = points.filter((_, at) => has[at] && (hasBars || !(has[at - 1] || has[at + 1])));
  const fillOpacity = opacity ?? BAND_OPACITY;
  return [
    hasBars ? null : areaY([...points], { className: "band", ...band, fill: colour, fillOpacity }),
    lone.length > 0 ? ruleX(lone, { className: "interval", ...band, stroke: colour }) : null,
  ];
}

/** Some points at even distances along a line, from a start that differs between the lines. */
function spaceMarkers(places: readonly Position[], x: Axis, y: Axis, order: number): Set<number> {
  const shares = places.map((place) => [fractionAlong(x, place[0]), fractionAlong(y, place[1])]);
  const spaced = new Set<number>();
  let due = MARKER_GAP * ((0.38 * order) % 1);
  for (const [at, [across, up]] of shares.entries()) {
    if (at > 0) due -= Math.hypot(across - shares[at - 1][0], up - shares[at - 1][1]) || 0;
    if (due > 0) continue;
    spaced.add(at);
    due = MARKER_GAP;
  }
  return spaced;
}

function curveMarks(curve: Curve, order: number, x: Axis, y: Axis, canvas: Canvas): Markish[] {
  const { points, style, label, width, isScatter } = curve;
  const placeOf = ({ x: at, mean }: Point): Position => [
    x.place(at),
    mean === null ? Number.NaN : y.place(mean),
  ];
  if (isScatter) {
    return [markerMark(points.map(placeOf), style, canvas, { r: 2, opacity: curve.opacity })];
  }
  const has = points.map(({ mean }) => mean !== null);
  const isFew = points.length <= MOST_MARKERS || width === 0;
  const spaced = isFew ? undefined : spaceMarkers(points.map(placeOf), x, y, order);
  const isMarked = (at: number): boolean =>
    !(has[at - 1] || has[at + 1]) || (style.marker !== undefined && (!spaced || spaced.has(at)));
  const marked = points.filter((_, at) => has[at] && isMarked(at));
  const title = (_: Position, at: number): string =>
    `${label} at ${formatNumber(marked[at].x)}: ${formatRange(marked[at])}`;
  return [
    width === 0 ? null : lineMark(points.map(placeOf), style, canvas, width),
    marked.length > 0
      ? markerMark(marked.map(placeOf), style, canvas, label && canvas.hasTips ? { title } : {})
      : null,
  ];
}
