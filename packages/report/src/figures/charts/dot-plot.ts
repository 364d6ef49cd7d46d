import type { EstimateRow } from "@regretlab/analysis";
import type { Study } from "@regretlab/study";
import type { Value } from "../../tables/table.ts";
import type { Axis } from "../drawing/axis.ts";
import { dotPanel, listRanges, type RowMark } from "../drawing/dot-panel.ts";
import { buildFigure, type Figure, type FigureSpec } from "../drawing/figure.ts";
import type { PointRange } from "../drawing/marks.ts";
import { assignStyles, type Style } from "../drawing/style.ts";
import {
  groupsOf,
  hasResults,
  MOST_PANELS,
  nameSettings,
  noteCaveats,
  noteOmitted,
  paramsKey,
  selectSettings,
  splitEvenly,
} from "./select.ts";

/** About what a printed page holds. */
export const MOST_ROWS = 104;
const ROWS_IN_A_PANEL = 52;

type Estimated = Pick<
  EstimateRow,
  "params" | "policy" | "replications" | "failed" | "missing" | "warning"
>;

export interface DotPlot<One> extends Pick<FigureSpec, "id" | "title" | "caption" | "legend"> {
  /** The data's names for `numbersOf`. */
  readonly columns: readonly string[];
  numbersOf(one: One): Value[];
  marksOf(one: One, style: Style): RowMark[];
  axis(ranges: PointRange[]): Axis;
  readonly hasIntervals?: boolean;
  /** Each panel has a scale of its own. */
  readonly isFree?: boolean;
}

/** A row for each policy in each cell. Panels go by cell or by policy, whichever are fewer. */
export function buildDotPlot<One extends Estimated>(
  study: Study,
  entries: readonly One[],
  plan: DotPlot<One>,
): Figure[] {
  const [styleOf, { nameOf, held }] = [assignStyles(study), nameSettings(study)];
  const cells = groupsOf(entries, ({ params }) => paramsKey(params)).map((own) => ({
    params: own[0].params,
    own,
  }));
  if (cells.length === 0) return [];
  const policies = cells[0].own.length;
  const shown = selectSettings(
    cells,
    Math.min(2 * MOST_PANELS, Math.floor(MOST_ROWS / policies)),
    ({ own }) => own.some(hasResults),
  );
  const drawn = shown.flatMap(({ own }) => own);
  const isByPolicy = shown.length > policies && policies <= MOST_PANELS;
  const groups = isByPolicy ? groupsOf(drawn, ({ policy }) => policy) : shown.map(({ own }) => own);
  const facets = groups
    .flatMap((group) => splitEvenly(group, ROWS_IN_A_PANEL))
    .map((own) => ({
      title: isByPolicy ? own[0].policy : nameOf(own[0].params),
      rows: own.map((one) => ({
        label: isByPolicy ? nameOf(one.params) : one.policy,
        marks: plan.marksOf(one, styleOf(one.policy)),
      })),
    }));
  const all = facets.flatMap(({ rows }) => rows);
  if (listRanges(all).every(({ mean }) => mean === null)) return [];
  const isFree = plan.isFree === true && groups.length > 1;
  const axes = facets.map(({ rows }) => plan.axis(listRanges(isFree ? rows : all)));
  const caption = [
    ...plan.caption,
    held,
    noteOmitted(shown.length, cells.length, "cells"),
    isFree && "Each panel has its own scale.",
    ...noteCaveats(drawn, plan.hasIntervals),
    ...axes.flatMap(({ notes = [] }) => notes),
  ];
  const data = [
    [...Object.keys(drawn[0].params), "policy", ...plan.columns],
    ...drawn.map((one) => [...Object.values(one.params), one.policy, ...plan.numbersOf(one)]),
  ];
  const panels = facets.map(({ title, rows }, at) => dotPanel(title, axes[at], rows, all));
  return [buildFigure({ ...plan, caption, data, panels, needsWidth: true })];
}
