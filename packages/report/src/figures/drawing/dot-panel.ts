import { frame, type Markish, ruleX, ruleY, text } from "@observablehq/plot";
import { type Axis, axisMarks, MARGIN_BOTTOM, measureRightMargin, scaleOptions } from "./axis.ts";
import type { Canvas, Panel } from "./figure.ts";
import { formatBriefly, measureText, wrap } from "./labels.ts";
import { formatRange, hasInterval, markerMark, type PointRange } from "./marks.ts";
import type { Style } from "./style.ts";

export interface RowMark extends PointRange {
  readonly style: Style;
  /** A wider interval, drawn thinner. */
  readonly outer?: Omit<PointRange, "mean">;
  /** A second value, drawn as an upright stroke. */
  readonly tick?: number | null;
}

export interface PanelRow {
  readonly label: string;
  /** One under another. The first one's value is written at the right. */
  readonly marks: readonly RowMark[];
}

const MARGIN_TOP = 6;
const LABEL_SHARE = 0.38;

export function listRanges(rows: readonly PanelRow[]): PointRange[] {
  return rows.flatMap(({ marks }) =>
    marks.flatMap((mark) => [mark, { mean: mark.tick ?? null, ...mark.outer }]),
  );
}

const valueText = ({ marks: [{ mean }] }: PanelRow): string =>
  mean === null ? "none" : formatBriefly(mean);

/** A labelled row for each estimate. Margins come from `all`, so that a figure's panels line up. */
export function dotPanel(
  title: string,
  x: Axis,
  rows: readonly PanelRow[],
  all: readonly PanelRow[],
): Panel {
  const draw: Panel["draw"] = (canvas) => {
    const { width, paint } = canvas;
    const linesOf = ({ label }: PanelRow): string[] => wrap(label, LABEL_SHARE * width, 3);
    const widest = (texts: string[]): number => Math.ceil(Math.max(...texts.map(measureText)));
    const marginLeft = Math.max(20, widest(all.flatMap(linesOf)) + 10);
    const marginRight = Math.max(measureRightMargin(x), widest(all.map(valueText)) + 20);
    // Here y is in pixels from the top.
    let tall = 2;
    const middles = rows.map((row) => {
      const own = Math.max(
        5 + 11 * linesOf(row).length,
        8 + 8 * row.marks.length,
        rows.length < 6 ? 22 : 0,
      );
      tall += own;
      return tall - own / 2;
    });
    const column = { y: middles, textAnchor: "end" } as const;
    const hasZero = x.type === "linear" && x.place(0) === 0;
    const marks = [
      ...axisMarks(x, "x", width - marginLeft - marginRight, canvas),
      frame({ stroke: paint("faint") }),
      hasZero ? ruleX([0], { className: "zero", stroke: paint("muted") }) : null,
      text(
        rows.map((row) => linesOf(row).join("\n")),
        { ...column, className: "labels", frameAnchor: "left", dx: -7 },
      ),
      text(rows.map(valueText), {
        ...column,
        frameAnchor: "right",
        textAnchor: "start",
        dx: 6,
        fill: paint("muted"),
      }),
      ...rows.flatMap(({ label, marks }, at) =>
        marks.flatMap((mark, k) => {
          const y = middles[at] + 8 * (k - (marks.length - 1) / 2);
          return rangeMarks(y, label, mark, x, canvas);
        }),
      ),
    ];
    const margins = { marginLeft, marginRight, marginTop: MARGIN_TOP, marginBottom: MARGIN_BOTTOM };
    const y = { domain: [tall + 2, 0], axis: null };
    return {
      height: tall + 2 + MARGIN_TOP + MARGIN_BOTTOM,
      ...margins,
      x: scaleOptions(x),
      y,
      marks,
    };
  };
  return { title, draw };
}

function rangeMarks(y: number, label: string, mark: RowMark, x: Axis, canvas: Canvas): Markish[] {
  const { mean, outer, tick, style } = mark;
  if (mean === null) return [];
  const stroke = canvas.paint(style.colour);
  const bar = (span: PointRange, className: string, strokeWidth: number): Markish =>
    hasInterval(span)
      ? ruleY([y], {
          className,
          x1: x.place(span.low),
          x2: x.place(span.high),
          stroke,
          strokeWidth,
        })
      : null;
  const tip = canvas.hasTips ? { title: (): string => `${label}: ${formatRange(mark)}` } : {};
  return [
    bar({ mean, ...outer }, "outer", 0.8),
    bar(mark, "interval", 2),
    typeof tick === "number"
      ? ruleX([x.place(tick)], {
          className: "tick",
          y1: y - 6,
          y2: y + 6,
          stroke,
          strokeWidth: 1.2,
        })
      : null,
    markerMark([[x.place(mean), y]], style, canvas, tip),
  ];
}
