import { frame, rect, scale, text } from "@observablehq/plot";
import {
  type Axis,
  axisMarks,
  MARGIN_BOTTOM,
  marginLeftOf,
  marginRightOf,
  scaleOf,
  shareAlong,
} from "./axis.ts";
import type { Panel } from "./figure.ts";
import { briefText, digitsFor, numberText, pixelsOf } from "./labels.ts";

/** A square of the map, by its place along each side. */
export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly value: number | null;
}

const MARGIN_TOP = 6;
const MOST_TIPS = 150;
const RAMP_STEPS = 64;

/** Its lightness rises spaceEvenly, so it reads in grey and with any colour vision. */
const viridis = scale({ color: { type: "linear", scheme: "viridis", domain: [0, 1] } });

/** A side with a place for each value, evenly spaced. */
export function sideOf(label: string, values: readonly number[]): Axis {
  const digits = digitsFor(values);
  const every = (step: number): number[] => [...values.keys()].filter((at) => at % step === 0);
  return {
    label,
    type: "linear",
    domain: [-0.5, values.length - 0.5],
    ticks: [1, 2, 3, 4, 5, 10, 20, 30].map(every).filter(({ length }) => length <= 12),
    place: (at) => at,
    textOf: (at) => numberText(values[at], digits),
  };
}

export function heatPanel(
  title: string,
  x: Axis,
  y: Axis,
  colours: Axis,
  tiles: readonly Tile[],
): Panel {
  const shareOf = ({ value }: Tile): number => shareAlong(colours, colours.place(Number(value)));
  const known = tiles.filter(({ value }) => value !== null);
  const textOf = ({ value }: Tile): string => (value === null ? "–" : briefText(value));
  const draw: Panel["draw"] = (canvas) => {
    const [across, down] = [x, y].map(({ domain }) => domain[1] - domain[0]);
    const tall = Math.round(Math.min(100 + 0.3 * canvas.width, Math.max(90, 34 * down)));
    const [marginLeft, marginRight] = [marginLeftOf(y, tall), marginRightOf(x)];
    const wide = canvas.width - marginLeft - marginRight;
    const hasRoom =
      tall / down >= 13 && tiles.every((tile) => pixelsOf(textOf(tile)) + 3 < wide / across);
    const inkOf = (tile: Tile): string => {
      if (tile.value === null) return canvas.colour("muted");
      return shareOf(tile) > 0.5 ? "#000000" : "#ffffff";
    };
    const marks = [
      ...axisMarks(x, "x", wide, canvas),
      ...axisMarks(y, "y", tall, canvas),
      frame({ stroke: canvas.colour("faint") }),
      rect(known, {
        className: "tiles",
        x1: (tile: Tile) => tile.x - 0.5,
        x2: (tile: Tile) => tile.x + 0.5,
        y1: (tile: Tile) => tile.y - 0.5,
        y2: (tile: Tile) => tile.y + 0.5,
        fill: (tile: Tile) => viridis.apply(shareOf(tile)),
        shapeRendering: "crispEdges",
        ...(canvas.hasTips && !hasRoom && tiles.length <= MOST_TIPS && { title: textOf }),
      }),
      hasRoom
        ? text([...tiles], { className: "values", x: "x", y: "y", text: textOf, fill: inkOf })
        : null,
    ];
    const margins = { marginLeft, marginRight, marginTop: MARGIN_TOP, marginBottom: MARGIN_BOTTOM };
    const scales = { x: scaleOf(x), y: scaleOf(y), color: { type: "identity" } } as const;
    return { height: tall + MARGIN_TOP + MARGIN_BOTTOM, ...margins, ...scales, marks };
  };
  return { title, draw };
}

export function rampOf(colours: Axis): Panel {
  const steps = Array.from({ length: RAMP_STEPS }, (_, at) => at);
  const along = scale({ x: { ...scaleOf(colours), range: [0, RAMP_STEPS] } });
  const draw: Panel["draw"] = (canvas) => {
    const margin = marginRightOf(colours);
    const ramp = rect(steps, {
      x1: (at: number) => along.invert?.(at),
      x2: (at: number) => along.invert?.(at + 1),
      fill: (at: number) => viridis.apply((at + 0.5) / RAMP_STEPS),
      shapeRendering: "crispEdges",
    });
    const marks = [ramp, ...axisMarks(colours, "x", canvas.width - 2 * margin, canvas)];
    const margins = { margin, marginTop: 0, marginBottom: MARGIN_BOTTOM };
    const scales = { x: scaleOf(colours), color: { type: "identity" } } as const;
    return { height: 10 + MARGIN_BOTTOM, ...margins, ...scales, marks };
  };
  return { title: "", draw };
}
