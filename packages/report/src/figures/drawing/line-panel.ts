import { areaY, type Markish, ruleX, text } from "@observablehq/plot";
import { type Axis, fractionAlong } from "./axis.ts";
import type { Canvas, DrawPanel } from "./figure.ts";
import { drawFrame } from "./frame.ts";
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
  /** The line's width. With 0 there is no line, and every point has a marker. */
  readonly width?: number;
  /** The band's opacity. */
  readonly opacity?: number;
  /** Draws only small markers. */
  readonly isScatter?: boolean;
  /** Draws intervals as bars, and not as a band. */
  readonly hasBars?: boolean;
}

const MOST_MARKERS = 12;
/** The distance between markers, as a fraction of the panel's side. */
const MARKER_GAP = 0.22;

export function drawLines(x: Axis, y: Axis, curves: readonly Curve[]): DrawPanel {
  const isEmpty = curves.every(({ points }) => points.every(({ mean }) => mean === null));
  return (canvas) =>
    drawFrame(canvas, [x, y], { height: Math.round(94 + 0.3 * canvas.width), top: 8 }, () => [
      curves.map((curve) => bandMarks(curve, x, y, canvas)),
      curves.map((curve, at) => curveMarks(curve, at, x, y, canvas)),
      isEmpty ? text(["no results"], { frameAnchor: "middle", fill: canvas.paint("muted") }) : null,
    ]);
}

function bandMarks(curve: Curve, x: Axis, y: Axis, canvas: Canvas): Markish[] {
  const { points, style, opacity = BAND_OPACITY, hasBars } = curve;
  const has = points.map(hasInterval);
  if (!has.includes(true)) return [];
  const end = (side: "low" | "high") => (point: Point) =>
    hasInterval(point) ? y.place(point[side]) : Number.NaN;
  const band = { x: (point: Point) => x.place(point.x), y1: end("low"), y2: end("high") };
  const colour = canvas.paint(style.colour);
  const fill = { fill: colour, fillOpacity: opacity };
  // A band of one point has no width.
  const lone = points.filter((_, at) => has[at] && (hasBars || !(has[at - 1] || has[at + 1])));
  return [
    hasBars ? null : areaY([...points], { className: "band", ...band, ...fill }),
    lone.length > 0 ? ruleX(lone, { className: "interval", ...band, stroke: colour }) : null,
  ];
}

/** Chooses points at even distances along a line. Each line starts at a different offset. */
function spaceMarkers(
  positions: readonly Position[],
  x: Axis,
  y: Axis,
  order: number,
): Set<number> {
  const shares = positions.map((place) => [fractionAlong(x, place[0]), fractionAlong(y, place[1])]);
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
  const locate = ({ x: at, mean }: Point): Position => [x.place(at), y.place(mean ?? Number.NaN)];
  const positions = points.map(locate);
  if (isScatter) return [markerMark(positions, style, canvas, { r: 2 })];
  const has = points.map(({ mean }) => mean !== null);
  const isFew = points.length <= MOST_MARKERS || width === 0;
  const spaced = isFew ? undefined : spaceMarkers(positions, x, y, order);
  const isMarked = (at: number): boolean =>
    !(has[at - 1] || has[at + 1]) || (style.marker !== undefined && (!spaced || spaced.has(at)));
  const marked = points.filter((_, at) => has[at] && isMarked(at));
  const title = (_: Position, at: number): string =>
    `${label} at ${formatNumber(marked[at].x)}: ${formatRange(marked[at])}`;
  const tips = label && canvas.hasTips ? { title } : {};
  return [
    width === 0 ? null : lineMark(positions, style, canvas, width),
    marked.length > 0 ? markerMark(marked.map(locate), style, canvas, tips) : null,
  ];
}
