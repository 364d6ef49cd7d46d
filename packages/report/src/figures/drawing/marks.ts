import { type DotOptions, dot, line, type Markish, rect } from "@observablehq/plot";
import type { Canvas, LegendEntry } from "./figure.ts";
import { formatNumber } from "./labels.ts";
import type { Colour, Style } from "./style.ts";

/** A value, with its interval if it has one. */
export interface PointRange {
  readonly mean: number | null;
  readonly low?: number | null;
  readonly high?: number | null;
}

export type Position = readonly [x: number, y: number];

export const BAND_OPACITY = 0.18;

export function listNumbers(ranges: readonly PointRange[]): (number | null | undefined)[] {
  return ranges.flatMap(({ mean, low, high }) => [mean, low, high]);
}

export function toRanges(values: readonly number[]): PointRange[] {
  return values.map((mean) => ({ mean }));
}

export function hasInterval<One extends PointRange>(
  one: One,
): one is One & { low: number; high: number } {
  return Number.isFinite(one.low) && Number.isFinite(one.high);
}

export function formatRange(span: PointRange): string {
  const mean = formatNumber(Number(span.mean), 4);
  if (!hasInterval(span)) return mean;
  return `${mean} [${formatNumber(span.low, 4)}, ${formatNumber(span.high, 4)}]`;
}

export function lineMark(
  places: readonly Position[],
  style: Style,
  canvas: Canvas,
  width = 1.6,
): Markish {
  const stroke = { stroke: canvas.paint(style.colour), strokeDasharray: style.dash };
  return line([...places], {
    className: "line",
    ...stroke,
    strokeWidth: width,
    strokeLinecap: "butt",
  });
}

export function markerMark(
  places: readonly Position[],
  { colour, marker = "circle", hollow }: Style,
  { paint }: Canvas,
  options: DotOptions = {},
): Markish {
  const fills = hollow
    ? { fill: paint("ground"), stroke: paint(colour), strokeWidth: 1.2 }
    : { fill: paint(colour) };
  return dot([...places], { className: "points", symbol: marker, r: 3.2, ...fills, ...options });
}

const ACROSS: Position[] = [
  [0, 0.5],
  [1, 0.5],
];

export function markerEntry(label: string, style: Style): LegendEntry {
  return { label, marks: (canvas) => [markerMark([[0.85, 0.5]], style, canvas)] };
}

export function lineEntry(label: string, style: Style, width?: number): LegendEntry {
  const marks = (canvas: Canvas): Markish[] => [
    lineMark(ACROSS, style, canvas, width),
    style.marker && markerMark([[0.5, 0.5]], style, canvas),
  ];
  return { label, marks };
}

export function bandEntry(label: string, colour: Colour, fillOpacity = BAND_OPACITY): LegendEntry {
  const box = { x1: 0, x2: 1, y1: 0.1, y2: 0.9, fillOpacity };
  return { label, marks: ({ paint }) => [rect([0], { ...box, fill: paint(colour) })] };
}
