import { type Markish, ruleX, ruleY, text } from "@observablehq/plot";
import type { Axis } from "./axis.ts";
import type { Canvas, DrawPanel } from "./figure.ts";
import { drawFrame, measureRightMargin } from "./frame.ts";
import { formatBriefly, measureText, wrap } from "./labels.ts";
import { formatRange, hasInterval, markerMark, type PointRange } from "./marks.ts";
import type { Style } from "./style.ts";

export interface Dot extends PointRange {
  readonly style: Style;
  /** A wider interval, drawn thinner. */
  readonly outer?: Omit<PointRange, "mean">;
  /** A second value, drawn as an upright stroke. */
  readonly tick?: number | null;
}

export interface DotRow {
  readonly label: string;
  /** They are drawn one under another. The first one's value is written at the right. */
  readonly dots: readonly Dot[];
}

const LABEL_SHARE = 0.38;

export function listRanges(rows: readonly DotRow[]): PointRange[] {
  const dots = rows.flatMap((row) => row.dots);
  return dots.flatMap((dot) => [dot, { mean: dot.tick ?? null, ...dot.outer }]);
}

const formatValue = ({ dots: [{ mean }] }: DotRow): string =>
  mean === null ? "none" : formatBriefly(mean);

/** Draws labelled rows. The margins fit `all` the rows of the figure, so that its panels line up. */
export function drawDots(x: Axis, rows: readonly DotRow[], all: readonly DotRow[]): DrawPanel {
  return (canvas) => {
    const wrapLabel = ({ label }: DotRow): string[] => wrap(label, LABEL_SHARE * canvas.width, 3);
    const widest = (texts: string[]): number => Math.ceil(Math.max(...texts.map(measureText)));
    const left = Math.max(20, widest(all.flatMap(wrapLabel)) + 10);
    const right = Math.max(measureRightMargin(x), widest(all.map(formatValue)) + 20);
    const least = rows.length < 6 ? 22 : 0;
    let bottom = 2;
    const y = rows.map((row) => {
      const height = Math.max(5 + 11 * wrapLabel(row).length, 8 + 8 * row.dots.length, least);
      bottom += height;
      return bottom - height / 2;
    });
    const [labels, values] = [rows.map((row) => wrapLabel(row).join("\n")), rows.map(formatValue)];
    const hasZero = x.type === "linear" && x.place(0) === 0;
    const muted = canvas.paint("muted");
    return drawFrame(canvas, [x], { height: bottom + 2, top: 6, left, right }, () => [
      hasZero ? ruleX([0], { className: "zero", stroke: muted }) : null,
      text(labels, { y, frameAnchor: "left", textAnchor: "end", dx: -7, className: "labels" }),
      text(values, { y, frameAnchor: "right", textAnchor: "start", dx: 6, fill: muted }),
      rows.map(({ label, dots }, at) =>
        dots.map((dot, k) =>
          dotMarks(y[at] + 8 * (k - (dots.length - 1) / 2), label, dot, x, canvas),
        ),
      ),
    ]);
  };
}

function dotMarks(y: number, label: string, dot: Dot, x: Axis, canvas: Canvas): Markish[] {
  const { mean, outer, tick, style } = dot;
  if (mean === null) return [];
  const stroke = canvas.paint(style.colour);
  const bar = (range: PointRange, className: string, strokeWidth: number): Markish => {
    if (!hasInterval(range)) return null;
    const [x1, x2] = [x.place(range.low), x.place(range.high)];
    return ruleY([y], { className, x1, x2, stroke, strokeWidth });
  };
  const upright = { className: "tick", y1: y - 6, y2: y + 6, stroke, strokeWidth: 1.2 };
  const tip = canvas.hasTips ? { title: (): string => `${label}: ${formatRange(dot)}` } : {};
  return [
    bar({ mean, ...outer }, "outer", 0.8),
    bar(dot, "interval", 2),
    typeof tick === "number" ? ruleX([x.place(tick)], upright) : null,
    markerMark([[x.place(mean), y]], style, canvas, tip),
  ];
}
