import type { Params } from "@regretlab/api";
import type { Study } from "@regretlab/study";
import { groups } from "d3-array";
import type { Value } from "../../tables/table.ts";
import type { Axis } from "../drawing/axis.ts";
import { type Dot, drawDots, listRanges } from "../drawing/dot-panel.ts";
import { buildFigure, type Figure, type FigureSpec } from "../drawing/figure.ts";
import type { PointRange } from "../drawing/marks.ts";
import { assignStyles, type Style } from "../drawing/style.ts";
import { type EstimateCounts, hasResults, noteCaveats } from "./estimates.ts";
import { MOST_PANELS, noteOmitted, selectSettings, splitEvenly } from "./select.ts";
import {
  groupBySetting,
  hasSeveralScenarios,
  nameSettings,
  noteConstants,
  tabulate,
} from "./settings.ts";

/** About as many rows as a printed page holds. */
export const MOST_ROWS = 104;
const ROWS_IN_A_PANEL = 52;

export interface DotPlot<One> extends Pick<FigureSpec, "id" | "title" | "caption" | "legend"> {
  /** A result's columns in the figure's data. */
  columns(one: One): Record<string, Value>;
  dot(one: One, style: Style): Dot;
  axis(ranges: PointRange[]): Axis;
  readonly hasIntervals?: boolean;
  /** Whether each panel has a scale of its own. */
  readonly isFree?: boolean;
}

/** Draws a row for each policy in each cell. Panels go by cell or by policy, whichever are fewer. */
export function buildDotPlot<One extends EstimateCounts & { params: Params; policy: string }>(
  study: Study,
  results: readonly One[],
  chart: DotPlot<One>,
): Figure[] {
  const [styleOf, nameOf] = [assignStyles(study), nameSettings(study)];
  const cells = groupBySetting(results);
  if (cells.length === 0) return [];
  const policies = cells[0].own.length;
  const most = Math.min(2 * MOST_PANELS, Math.floor(MOST_ROWS / policies));
  const shown = selectSettings(cells, { most, isReady: ({ own }) => own.some(hasResults) });
  const drawn = shown.flatMap(({ own }) => own);
  // Scenarios are different models, so a few of them get a panel and a scale each.
  const isApart = hasSeveralScenarios(study) && policies > 1 && shown.length <= MOST_PANELS / 2;
  const isByPolicy = !isApart && shown.length > policies && policies <= MOST_PANELS;
  const parts = groups(drawn, (one) => (isByPolicy ? one.policy : `${Object.values(one.params)}`));
  const facets = parts.flatMap(([, part]) =>
    splitEvenly(part, ROWS_IN_A_PANEL).map((own) => ({
      title: isByPolicy ? own[0].policy : nameOf(own[0].params),
      rows: own.map((one) => ({
        label: isByPolicy ? nameOf(one.params) : one.policy,
        dots: [chart.dot(one, styleOf(one.policy))],
      })),
    })),
  );
  const all = facets.flatMap(({ rows }) => rows);
  if (listRanges(all).every(({ mean }) => mean === null)) return [];
  const isFree = (isApart || chart.isFree === true) && parts.length > 1;
  const axes = facets.map(({ rows }) => chart.axis(listRanges(isFree ? rows : all)));
  const caption = [
    ...chart.caption,
    noteConstants(study),
    noteOmitted(shown.length, cells.length, "cells"),
    isFree && "Each panel has its own scale.",
    ...noteCaveats(drawn, chart.hasIntervals),
    ...axes.flatMap(({ notes = [] }) => notes),
  ];
  const data = tabulate(drawn, (one) => [chart.columns(one)]);
  const panels = facets.map((one, at) => ({ ...one, draw: drawDots(axes[at], one.rows, all) }));
  return [buildFigure({ ...chart, caption, data, panels, needsWidth: true })];
}
