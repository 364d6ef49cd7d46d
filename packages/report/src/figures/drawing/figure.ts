// Lays out a figure's panels and legend, for a page or for a paper. Each panel is a plot of its own,
// and not one of Plot's facets (fx, fy). Those share their scales, which flattens small regrets
// beside large ones, and they form one SVG, which cannot wrap on a narrow page. Long facet titles
// also ran into each other, as did the tick labels of neighbouring facets.

import { type Markish, type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Table } from "../../tables/table.ts";
import { measureText, wrap } from "./labels.ts";
import { type Colour, FONT, FONT_SIZE, type Medium, resolveColour } from "./style.ts";
import { type Attributes, element, escapeXml, type PlotNode, serialiseChildren } from "./xml.ts";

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
  svg(medium: Medium): string;
}

export interface Canvas {
  readonly width: number;
  readonly paint: (colour: Colour) => string;
  /** A point's numbers show when the pointer rests on it. */
  readonly hasTips: boolean;
}

export type DrawPanel = (canvas: Canvas) => PlotOptions & { height: number };

export interface Panel {
  readonly title: string;
  /** A legend for this panel alone. */
  readonly legend?: readonly LegendEntry[];
  readonly draw: DrawPanel;
}

/** An entry of the legend. Its marks are drawn where x and y run from 0 to 1. */
export interface LegendEntry {
  readonly label: string;
  marks(canvas: Canvas): Markish[];
}

/** A sentence of a caption. It is false where it does not apply. */
export type Sentence = string | false | undefined;

export interface FigureSpec extends Omit<Figure, "svg" | "caption"> {
  readonly caption: readonly Sentence[];
  readonly legend: readonly LegendEntry[];
  /** A colour scale, shown with the legend. */
  readonly ramp?: Panel;
  readonly panels: readonly Panel[];
  /** Its panels need width, so at most two stand side by side. */
  readonly needsWidth?: boolean;
}

interface Fragment {
  readonly markup: string;
  readonly height: number;
}

/** In pixels. On paper a narrow panel fills a column of 3.3 inches, and two fill a page. */
const [NARROW, HALF, WIDE, THIRD] = [330, 440, 620, 250];
const [COLUMN_INCHES, PAGE_INCHES, TALLEST_INCHES] = [3.3, 6.8, 9];
const SWATCH = { width: 34, height: 14 };
const LINE = 14;
const GAP = 10;
/** A white border, so that a figure for a paper can be read on a dark page. */
const BORDER = 10;

export function buildFigure(spec: FigureSpec): Figure {
  const { id, title, data } = spec;
  const caption = [...new Set(spec.caption)].filter(Boolean).join(" ");
  const svg = (medium: Medium): string =>
    medium === "page" ? renderForPage(spec) : renderForPaper(spec, caption);
  return { id, title, caption, data, svg };
}

function createCanvas(medium: Medium, width: number): Canvas {
  return { width, paint: (colour) => resolveColour(colour, medium), hasTips: medium === "page" };
}

function renderPlot(options: PlotOptions): string {
  const { document } = parseHTML("<html></html>");
  return serialiseChildren(plot({ ...options, document }) as unknown as PlotNode);
}

function renderLines(lines: readonly string[], x: number, attributes: Attributes = {}): string {
  const placed = (at: number): Attributes => ({ x, y: FONT_SIZE + at * LINE, ...attributes });
  return lines.map((line, at) => element("text", placed(at), escapeXml(line))).join("");
}

function translate(x: number, y: number, markup: string, attributes: Attributes = {}): string {
  return element("g", { transform: `translate(${x},${y})`, ...attributes }, markup);
}

/** Gives all headings the same height, so that the panels' axes line up. */
function renderPanels(panels: readonly Panel[], medium: Medium, width: number): Fragment[] {
  // Bold letters are wider.
  const titles = panels.map(({ title }) => (title ? wrap(title, 0.9 * width, 3) : []));
  const legends = panels.map(({ legend = [] }) => renderLegend(legend, medium, width));
  const titleHeight = LINE * Math.max(...titles.map((lines) => lines.length));
  const top = titleHeight + Math.max(...legends.map(({ height }) => height && height + 3));
  return panels.map((panel, at) => {
    const options = panel.draw(createCanvas(medium, width));
    const title = renderLines(titles[at], 2, { "font-weight": "bold" });
    const body = translate(0, top, renderPlot({ ...options, width }), { "text-anchor": "middle" });
    const legend = panel.legend ? translate(0, titleHeight + 3, legends[at].markup) : "";
    return { markup: title + legend + body, height: top + options.height };
  });
}

function renderSwatch(entry: LegendEntry, medium: Medium): string {
  const scale = { domain: [0, 1], axis: null };
  const marks = entry.marks(createCanvas(medium, SWATCH.width));
  return renderPlot({ ...SWATCH, margin: 1, x: scale, y: scale, marks });
}

function rootAttributes(medium: Medium, width: number, height: number, name: string): Attributes {
  const text = { "font-family": FONT, "font-size": FONT_SIZE, fill: resolveColour("text", medium) };
  const box = { viewBox: `0 0 ${width} ${height}`, width, height };
  return { ...box, role: "img", "aria-label": name, ...text };
}

function renderForPage({ title, legend, ramp, panels, needsWidth }: FigureSpec): string {
  const svgs = (some: readonly Panel[], width: number, kind?: string): string =>
    renderPanels(some, "page", width)
      .map(({ markup, height }, at) => {
        const name = [title, some[at].title].filter(Boolean).join(": ");
        return element(
          "svg",
          { ...rootAttributes("page", width, height, name), class: kind },
          markup,
        );
      })
      .join("");
  const entries = legend.map((entry) => {
    const swatch = element(
      "svg",
      { ...SWATCH, "aria-hidden": "true" },
      renderSwatch(entry, "page"),
    );
    return element("li", {}, swatch + escapeXml(entry.label));
  });
  const { length } = panels;
  const kind = length === 1 ? "one" : needsWidth ? "broad" : length === 4 ? "four" : "many";
  // These are drawn twice, since to scale one drawing to both widths would scale its text.
  const body =
    length === 1 || needsWidth
      ? svgs(panels, length === 1 ? WIDE : HALF, "rl-wide") + svgs(panels, NARROW, "rl-narrow")
      : svgs(panels, NARROW);
  const parts = [
    entries.length > 0 ? element("ul", { class: "rl-legend" }, entries.join("")) : "",
    ramp ? svgs([ramp], NARROW) : "",
    element("div", { class: `rl-panels rl-${kind}` }, body),
  ];
  return element("div", { class: "rl-figure" }, parts.join(""));
}

function renderLegend(legend: readonly LegendEntry[], medium: Medium, width: number): Fragment {
  let [x, y, height, markup] = [0, 0, 0, ""];
  const indent = SWATCH.width + 5;
  for (const entry of legend) {
    const lines = wrap(entry.label, width - indent, 4);
    const needs = indent + Math.ceil(Math.max(...lines.map(measureText)));
    if (x > 0 && x + needs > width) [x, y] = [0, height];
    markup += translate(x, y, renderSwatch(entry, medium) + renderLines(lines, indent));
    height = Math.max(height, y + lines.length * LINE + 2);
    x += needs + GAP;
  }
  return { markup, height };
}

function renderForPaper(
  { title, legend, ramp, panels, needsWidth }: FigureSpec,
  caption: string,
): string {
  const across = Math.min(needsWidth || [2, 4].includes(panels.length) ? 2 : 3, panels.length);
  const each = across > 2 ? THIRD : NARROW;
  const inner = across * (each + GAP) - GAP;
  const width = inner + 2 * BORDER;
  const fragments = renderPanels(panels, "paper", each);
  const rows = [
    legend.length > 0 ? [renderLegend(legend, "paper", inner)] : [],
    ramp ? renderPanels([ramp], "paper", NARROW) : [],
    ...fragments.map((_, at) => (at % across === 0 ? fragments.slice(at, at + across) : [])),
  ].filter((row) => row.length > 0);
  let [height, markup] = [BORDER, ""];
  for (const row of rows) {
    markup += row
      .map((one, at) => translate(BORDER + at * (each + GAP), height, one.markup))
      .join("");
    height += Math.max(...row.map((one) => one.height)) + GAP / 2;
  }
  height += BORDER - GAP / 2;
  const full = across > 1 ? PAGE_INCHES : COLUMN_INCHES;
  const inches = Math.min(full, (TALLEST_INCHES * width) / height);
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    ...rootAttributes("paper", width, height, title),
    width: `${inches.toFixed(3)}in`,
    height: `${((inches * height) / width).toFixed(3)}in`,
    color: resolveColour("text", "paper"),
  };
  const head =
    element("title", {}, escapeXml(title)) +
    element("desc", {}, escapeXml(caption)) +
    element("rect", { width, height, fill: resolveColour("ground", "paper") });
  return `${element("svg", root, head + markup)}\n`;
}
