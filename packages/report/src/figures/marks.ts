import { type DotOptions, dot, line, type Markish, rect } from "@observablehq/plot";
import type { Canvas, Key } from "./figure.ts";
import { numberText } from "./labels.ts";
import type { Ink, Style } from "./style.ts";

/** A value, with its interval if it has one. */
export interface Span {
  readonly mean: number | null;
  readonly low?: number | null;
  readonly high?: number | null;
}

export type Place = readonly [x: number, y: number];

export const BAND_OPACITY = 0.18;

export function numbersIn(spans: readonly Span[]): (number | null | undefined)[] {
  return spans.flatMap(({ mean, low, high }) => [mean, low, high]);
}

export function spansOf(values: readonly number[]): Span[] {
  return values.map((mean) => ({ mean }));
}

export function hasInterval<One extends Span>(
  one: One,
): one is One & { low: number; high: number } {
  return Number.isFinite(one.low) && Number.isFinite(one.high);
}

export function spanText(span: Span): string {
  const mean = numberText(Number(span.mean), 4);
  if (!hasInterval(span)) return mean;
  return `${mean} [${numberText(span.low, 4)}, ${numberText(span.high, 4)}]`;
}

export function lineMark(
  places: readonly Place[],
  style: Style,
  canvas: Canvas,
  width = 1.6,
): Markish {
  const stroke = { stroke: canvas.colour(style.ink), strokeDasharray: style.dash };
  return line([...places], {
    className: "line",
    ...stroke,
    strokeWidth: width,
    strokeLinecap: "butt",
  });
}

export function markerMark(
  places: readonly Place[],
  { ink, marker = "circle", hollow }: Style,
  { colour }: Canvas,
  options: DotOptions = {},
): Markish {
  const paint = hollow
    ? { fill: colour("ground"), stroke: colour(ink), strokeWidth: 1.2 }
    : { fill: colour(ink) };
  return dot([...places], { className: "points", symbol: marker, r: 3.2, ...paint, ...options });
}

const ACROSS: Place[] = [
  [0, 0.5],
  [1, 0.5],
];

export function markerKey(label: string, style: Style): Key {
  return { label, marks: (canvas) => [markerMark([[0.85, 0.5]], style, canvas)] };
}

export function lineKey(label: string, style: Style, width?: number): Key {
  const marks = (canvas: Canvas): Markish[] => [
    lineMark(ACROSS, style, canvas, width),
    style.marker && markerMark([[0.5, 0.5]], style, canvas),
  ];
  return { label, marks };
}

export function bandKey(label: string, ink: Ink, fillOpacity = BAND_OPACITY): Key {
  const box = { x1: 0, x2: 1, y1: 0.1, y2: 0.9, fillOpacity };
  return { label, marks: ({ colour }) => [rect([0], { ...box, fill: colour(ink) })] };
}
