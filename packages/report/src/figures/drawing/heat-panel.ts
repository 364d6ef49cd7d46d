import { frame, rect, scale, text } from "@observablehq/plot";
import {
  type Axis,
  axisMarks,
  fractionAlong,
  MARGIN_BOTTOM,
  measureLeftMargin,
  measureRightMargin,
  scaleOptions,
} from "./axis.ts";
import type { Panel } from "./figure.ts";
import { chooseDigits, formatBriefly, formatNumber, measureText } from "./labels.ts";

/** A square of the map, by its place along each side. */
export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly value: number | null;
}

const MARGIN_TOP = 6;
const MOST_TIPS = 150;
const RAMP_STEPS = 64;

/** Its lightness rises evenly, so it reads in grey and with any colour vision. */
const viridis = scale({ color: { type: "linear", scheme: "viridis", domain: [0, 1] } });

/** A side with a place for each value, evenly spaced. */
export function ordinalAxis(label: string, values: readonly number[]): Axis {
  const digits = chooseDigits(values);
  const every = (step: number): number[] => [...values.keys()].filter((at) => at % step === 0);
  return {
    label,
    type: "linear",
    domain: [-0.5, values.length - 0.5],
    ticks: [1, 2, 3, 4, 5, 10, 20, 30].map(every).filter(({ length }) => length <= 12),
    place: (at) => at,
    textOf: (at) => formatNumber(values[at], digits),
  };
}

export function heatPanel(
  title: string,
  x: Axis,
  y: Axis,
  colours: Axis,
  tiles: readonly Tile[],
): Panel {
  const shareOf = ({ value }: Tile): number => fractionAlong(colours, colours.place(Number(value)));
  const known = tiles.filter(({ value }) => value !== null);
  const textOf = ({ value }: Tile): string => (value === null ? "–" : formatBriefly(value));
  const draw: Panel["draw"] = (canvas) => {
    const [across, down] = [x, y].map(({ domain }) => domain[1] - domain[0]);
    const tall = Math.round(Math.min(100 + 0.3 * canvas.width, Math.max(90, 34 * down)));
    const [marginLeft, marginRight] = [measureLeftMargin(y, tall), measureRightMargin(x)];
    const wide = canvas.width - marginLeft - marginRight;
    const hasRoom =
      tall / down >= 13 && tiles.every((tile) => measureText(textOf(tile)) + 3 < wide / across);
    const textColour = (tile: Tile): string => {
      if (tile.value === null) return canvas.paint("muted");
      return shareOf(tile) > 0.5 ? "#000000" : "#ffffff";
    };
    const marks = [
      ...axisMarks(x, "x", wide, canvas),
      ...axisMarks(y, "y", tall, canvas),
      frame({ stroke: canvas.paint("faint") }),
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
        ? text([...tiles], { className: "values", x: "x", y: "y", text: textOf, fill: textColour })
        : null,
    ];
    const margins = { marginLeft, marginRight, marginTop: MARGIN_TOP, marginBottom: MARGIN_BOTTOM };
    const scales = { x: scaleOptions(x), y: scaleOptions(y), color: { type: "identity" } } as const;
    return { height: tall + MARGIN_TOP + MARGIN_BOTTOM, ...margins, ...scales, marks };
  };
  return { title, draw };
}

export function rampPanel(colours: Axis): Panel {
  const steps = Array.from({ length: RAMP_STEPS }, (_, at) => at);
  const along = scale({ x: { ...scaleOptions(colours), range: [0, RAMP_STEPS] } });
  const draw: Panel["draw"] = (canvas) => {
    const margin = measureRightMargin(colours);
    const ramp = rect(steps, {
      x1: (at: number) => along.invert?.(at),
      x2: (at: number) => along.invert?.(at + 1),
      fill: (at: number) => viridis.apply((at + 0.5) / RAMP_STEPS),
      shapeRendering: "crispEdges",
    });
    const marks = [ramp, ...axisMarks(colours, "x", canvas.width - 2 * margin, canvas)];
    const margins = { margin, marginTop: 0, marginBottom: MARGIN_BOTTOM };
    const scales = { x: scaleOptions(colours), color: { type: "identity" } } as const;
    return { height: 10 + MARGIN_BOTTOM, ...margins, ...scales, marks };
  };
  return { title: "", draw };
}
