import { type Markish, type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Table } from "../tables/table.ts";
import { pixelsOf, wrapped } from "./labels.ts";
import { colourOf, FONT, FONT_SIZE, type Ink, type Look } from "./style.ts";
import { type Attributes, type Drawn, element, escaped, markupIn } from "./xml.ts";

export interface Figure {
  /** A safe file name, unique among a study's figures. */
  readonly id: string;
  readonly title: string;
  /** Plain text: what is shown, and what is left out. */
  readonly caption: string;
  /** The plotted numbers. */
  readonly data: Table;
  /**
   * For a paper, one SVG document. For a page, an HTML element that needs FIGURE_CSS: a legend,
   * and an inline SVG for each panel, so that they wrap. Neither shows the title or the caption.
   */
  svg(look: Look): string;
}

export interface Canvas {
  readonly width: number;
  readonly colour: (ink: Ink) => string;
  /** A point's numbers show when the pointer rests on it. */
  readonly hasTips: boolean;
}

export interface Panel {
  readonly title: string;
  /** A legend of its own. */
  readonly keys?: readonly Key[];
  draw(canvas: Canvas): PlotOptions & { height: number };
}

/** An entry of the legend. Its marks are drawn where x and y run from 0 to 1. */
export interface Key {
  readonly label: string;
  marks(canvas: Canvas): Markish[];
}

/** False where it does not apply. */
export type Sentence = string | false | undefined;

export interface Chart extends Omit<Figure, "svg" | "caption"> {
  readonly caption: readonly Sentence[];
  readonly legend: readonly Key[];
  /** A colour scale, shown with the legend. */
  readonly ramp?: Panel;
  readonly panels: readonly Panel[];
  /** Its panels need width, so at most two stand side by side. */
  readonly isBroad?: boolean;
}

interface Piece {
  readonly markup: string;
  readonly height: number;
}

/** In pixels. On paper a narrow panel fills a column of 3.3 inches, and two fill a page. */
const [NARROW, HALF, WIDE, THIRD] = [330, 440, 620, 250];
const [COLUMN_INCHES, PAGE_INCHES, TALLEST_INCHES] = [3.3, 6.8, 9];
const SWATCH = { width: 34, height: 14 };
const LINE = 14;
const GAP = 10;
/** White around a figure for a paper, which shows on a dark page. */
const BORDER = 10;

export function figureOf(chart: Chart): Figure {
  const { id, title, data } = chart;
  const caption = [...new Set(chart.caption)].filter(Boolean).join(" ");
  const svg = (look: Look): string => (look === "page" ? forPage(chart) : forPaper(chart, caption));
  return { id, title, caption, data, svg };
}

function canvasOf(look: Look, width: number): Canvas {
  return { width, colour: (ink) => colourOf(ink, look), hasTips: look === "page" };
}

function drawn(options: PlotOptions): string {
  const { document } = parseHTML("<html></html>");
  return markupIn(plot({ ...options, document }) as unknown as Drawn);
}

function textLines(lines: readonly string[], x: number, attributes: Attributes = {}): string {
  const placed = (at: number): Attributes => ({ x, y: FONT_SIZE + at * LINE, ...attributes });
  return lines.map((line, at) => element("text", placed(at), escaped(line))).join("");
}

function moved(x: number, y: number, markup: string, attributes: Attributes = {}): string {
  return element("g", { transform: `translate(${x},${y})`, ...attributes }, markup);
}

/** Each panel, under a heading as high as the highest, so that their axes line up. */
function piecesOf(panels: readonly Panel[], look: Look, width: number): Piece[] {
  // Bold letters are wider.
  const titles = panels.map(({ title }) => (title ? wrapped(title, 0.9 * width, 3) : []));
  const legends = panels.map(({ keys = [] }) => legendFor(keys, look, width));
  const titleHeight = LINE * Math.max(...titles.map((lines) => lines.length));
  const top = titleHeight + Math.max(...legends.map(({ height }) => height && height + 3));
  return panels.map((panel, at) => {
    const options = panel.draw(canvasOf(look, width));
    const title = textLines(titles[at], 2, { "font-weight": "bold" });
    const body = moved(0, top, drawn({ ...options, width }), { "text-anchor": "middle" });
    const legend = panel.keys ? moved(0, titleHeight + 3, legends[at].markup) : "";
    return { markup: title + legend + body, height: top + options.height };
  });
}

function swatchOf(key: Key, look: Look): string {
  const scale = { domain: [0, 1], axis: null };
  const marks = key.marks(canvasOf(look, SWATCH.width));
  return drawn({ ...SWATCH, margin: 1, x: scale, y: scale, marks });
}

function rootOf(look: Look, width: number, height: number, name: string): Attributes {
  const text = { "font-family": FONT, "font-size": FONT_SIZE, fill: colourOf("text", look) };
  const box = { viewBox: `0 0 ${width} ${height}`, width, height };
  return { ...box, role: "img", "aria-label": name, ...text };
}

function forPage({ title, legend, ramp, panels, isBroad }: Chart): string {
  const svgs = (some: readonly Panel[], width: number, kind?: string): string =>
    piecesOf(some, "page", width)
      .map(({ markup, height }, at) => {
        const name = [title, some[at].title].filter(Boolean).join(": ");
        return element("svg", { ...rootOf("page", width, height, name), class: kind }, markup);
      })
      .join("");
  const keys = legend.map((key) => {
    const swatch = element("svg", { ...SWATCH, "aria-hidden": "true" }, swatchOf(key, "page"));
    return element("li", {}, swatch + escaped(key.label));
  });
  const { length } = panels;
  const kind = length === 1 ? "one" : isBroad ? "broad" : length === 4 ? "four" : "many";
  // These are drawn twice, since to scale one drawing to both widths would scale its text.
  const body =
    length === 1 || isBroad
      ? svgs(panels, length === 1 ? WIDE : HALF, "rl-wide") + svgs(panels, NARROW, "rl-narrow")
      : svgs(panels, NARROW);
  const parts = [
    keys.length > 0 ? element("ul", { class: "rl-legend" }, keys.join("")) : "",
    ramp ? svgs([ramp], NARROW) : "",
    element("div", { class: `rl-panels rl-${kind}` }, body),
  ];
  return element("div", { class: "rl-figure" }, parts.join(""));
}

function legendFor(legend: readonly Key[], look: Look, width: number): Piece {
  let [x, y, height, markup] = [0, 0, 0, ""];
  const indent = SWATCH.width + 5;
  for (const key of legend) {
    const lines = wrapped(key.label, width - indent, 4);
    const needs = indent + Math.ceil(Math.max(...lines.map(pixelsOf)));
    if (x > 0 && x + needs > width) [x, y] = [0, height];
    markup += moved(x, y, swatchOf(key, look) + textLines(lines, indent));
    height = Math.max(height, y + lines.length * LINE + 2);
    x += needs + GAP;
  }
  return { markup, height };
}

function forPaper({ title, legend, ramp, panels, isBroad }: Chart, caption: string): string {
  const across = Math.min(isBroad || [2, 4].includes(panels.length) ? 2 : 3, panels.length);
  const each = across > 2 ? THIRD : NARROW;
  const inner = across * (each + GAP) - GAP;
  const width = inner + 2 * BORDER;
  const pieces = piecesOf(panels, "paper", each);
  const rows = [
    legend.length > 0 ? [legendFor(legend, "paper", inner)] : [],
    ramp ? piecesOf([ramp], "paper", NARROW) : [],
    ...pieces.map((_, at) => (at % across === 0 ? pieces.slice(at, at + across) : [])),
  ].filter((row) => row.length > 0);
  let [height, markup] = [BORDER, ""];
  for (const row of rows) {
    markup += row.map((one, at) => moved(BORDER + at * (each + GAP), height, one.markup)).join("");
    height += Math.max(...row.map((one) => one.height)) + GAP / 2;
  }
  height += BORDER - GAP / 2;
  const full = across > 1 ? PAGE_INCHES : COLUMN_INCHES;
  const inches = Math.min(full, (TALLEST_INCHES * width) / height);
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...rootOf("paper", width, height, title),
    width: `${inches.toFixed(3)}in`,
    height: `${((inches * height) / width).toFixed(3)}in`,
    color: colourOf("text", "paper"),
  };
  const head =
    element("title", {}, escaped(title)) +
    element("desc", {}, escaped(caption)) +
    element("rect", { width, height, fill: colourOf("ground", "paper") });
  return `${element("svg", root, head + markup)}\n`;
}
