import { rect, scale, text } from "@observablehq/plot";
import { range } from "d3-array";
import { type Axis, fractionAlong } from "./axis.ts";
import type { DrawPanel } from "./figure.ts";
import { drawFrame } from "./frame.ts";
import { chooseDigits, formatBriefly, formatNumber, measureText } from "./labels.ts";

/** A square of the map. Its x and y are indices of the values on each side. */
export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly mean: number | null;
}

const MOST_TIPS = 150;
const RAMP_STEPS = 64;

/** Its lightness rises evenly, so it reads in grey and with any colour vision. */
const viridis = scale({ color: { type: "linear", scheme: "viridis", domain: [0, 1] } });

/** Spaces the values evenly, whatever their size. */
export function ordinalAxis(label: string, values: readonly number[]): Axis {
  const digits = chooseDigits(values);
  const every = (step: number): number[] => range(0, values.length, step);
  return {
    label,
    type: "linear",
    domain: [-0.5, values.length - 0.5],
    ticks: [1, 2, 3, 4, 5, 10, 20, 30].map(every).filter(({ length }) => length <= 12),
    place: (at) => at,
    format: (at) => formatNumber(values[at], digits),
  };
}

export function drawTiles(x: Axis, y: Axis, colours: Axis, tiles: readonly Tile[]): DrawPanel {
  const shade = ({ mean }: Tile): number => fractionAlong(colours, colours.place(Number(mean)));
  const label = ({ mean }: Tile): string => (mean === null ? "–" : formatBriefly(mean));
  const known = tiles.filter(({ mean }) => mean !== null);
  const [columns, rows] = [x, y].map(({ domain }) => domain[1] - domain[0]);
  return (canvas) => {
    const height = Math.round(Math.min(100 + 0.3 * canvas.width, Math.max(90, 34 * rows)));
    const fill = (tile: Tile): string => {
      if (tile.mean === null) return canvas.paint("muted");
      return shade(tile) > 0.5 ? "#000000" : "#ffffff";
    };
    return drawFrame(canvas, [x, y], { height, top: 6 }, (width) => {
      const fits = (tile: Tile): boolean => measureText(label(tile)) + 3 < width / columns;
      const hasRoom = height / rows >= 13 && tiles.every(fits);
      const squares = rect(known, {
        className: "tiles",
        x1: (tile: Tile) => tile.x - 0.5,
        x2: (tile: Tile) => tile.x + 0.5,
        y1: (tile: Tile) => tile.y - 0.5,
        y2: (tile: Tile) => tile.y + 0.5,
        fill: (tile: Tile) => viridis.apply(shade(tile)),
        shapeRendering: "crispEdges",
        ...(canvas.hasTips && !hasRoom && tiles.length <= MOST_TIPS && { title: label }),
      });
      if (!hasRoom) return [squares];
      return [
        squares,
        text([...tiles], { className: "values", x: "x", y: "y", text: label, fill }),
      ];
    });
  };
}

/** Draws the legend of the colours. */
export function drawRamp(colours: Axis): DrawPanel {
  const { type, domain } = colours;
  const along = scale({ x: { type, domain, range: [0, RAMP_STEPS] } });
  const ramp = rect(range(RAMP_STEPS), {
    x1: (at: number) => along.invert?.(at),
    x2: (at: number) => along.invert?.(at + 1),
    fill: (at: number) => viridis.apply((at + 0.5) / RAMP_STEPS),
    shapeRendering: "crispEdges",
  });
  return (canvas) => drawFrame(canvas, [colours], { height: 10, top: 1 }, () => [ramp]);
}
