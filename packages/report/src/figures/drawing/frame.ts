// The frame of a panel, with its margins, axes and grid.

import {
  type AxisOptions,
  axisX,
  axisY,
  frame,
  gridX,
  gridY,
  type Markish,
} from "@observablehq/plot";
import { type Axis, chooseTicks, formatTick } from "./axis.ts";
import type { Canvas, DrawPanel } from "./figure.ts";
import { measureText, shorten } from "./labels.ts";

const MARGIN_BOTTOM = 38;

type TickMark = (ticks: number[], options: AxisOptions) => Markish;

/** The height of a frame and the margins around it, in pixels. Those left out fit the axes. */
interface Box {
  readonly height: number;
  readonly top: number;
  readonly left?: number;
  readonly right?: number;
}

/** Leaves room for half of the widest label that could stand at the right end. */
export function measureRightMargin(axis: Axis): number {
  const ends = axis.ticks.flatMap((ticks) => ticks.slice(-1));
  return Math.ceil(Math.max(12, ...ends.map((tick) => measureText(formatTick(axis, tick)) / 2)));
}

function measureLeftMargin(axis: Axis, length: number): number {
  const widths = chooseTicks(axis, length, "y").map((tick) => measureText(formatTick(axis, tick)));
  return Math.ceil(Math.max(16, ...widths)) + 27;
}

/** Draws the grid, ticks and label of one side, with a dotted line where a log axis is broken. */
function axisMarks(axis: Axis, side: "x" | "y", length: number, { paint }: Canvas): Markish[] {
  const ticks = chooseTicks(axis, length, side);
  const [grid, labels]: TickMark[] = side === "x" ? [gridX, axisX] : [gridY, axisY];
  const [from, to] = axis.domain;
  const gap = axis.floor && [axis.floor.place * Math.exp(0.05 * (Math.log(to) - Math.log(from)))];
  return [
    axis.format ? null : grid(ticks, { stroke: paint("grid"), strokeOpacity: 1 }),
    gap && grid(gap, { stroke: paint("muted"), strokeOpacity: 1, strokeDasharray: "1 3" }),
    labels(ticks, {
      className: `${side}-axis`,
      text: (tick: number) => formatTick(axis, tick),
      tickSize: 0,
      tickPadding: 6,
      fill: paint("muted"),
      label: shorten(axis.label, length + 24),
      labelAnchor: "center",
      labelArrow: "none",
      ...(side === "x" && { labelOffset: MARGIN_BOTTOM - 3 }),
    }),
  ];
}

/** Puts axes around the marks, which are told the frame's width. Without `y`, y counts pixels down. */
export function drawFrame(
  canvas: Canvas,
  [x, y]: readonly [Axis, Axis?],
  { height, top, left, right = measureRightMargin(x) }: Box,
  drawMarks: (width: number) => Markish[],
): ReturnType<DrawPanel> {
  const marginLeft = left ?? (y ? measureLeftMargin(y, height) : right);
  const width = canvas.width - marginLeft - right;
  return {
    height: top + height + MARGIN_BOTTOM,
    marginLeft,
    marginRight: right,
    marginTop: top,
    marginBottom: MARGIN_BOTTOM,
    x: { type: x.type, domain: x.domain, axis: null },
    y: { type: y?.type, domain: y?.domain ?? [height, 0], axis: null },
    color: { type: "identity" },
    marks: [
      axisMarks(x, "x", width, canvas),
      y && axisMarks(y, "y", height, canvas),
      frame({ stroke: canvas.paint("faint") }),
      drawMarks(width),
    ],
  };
}
