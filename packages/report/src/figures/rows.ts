import type { EstimateRow } from "@regretlab/analysis";
import type { Study } from "@regretlab/study";
import type { Value } from "../tables/table.ts";
import type { Axis } from "./axis.ts";
import {
  cautionsOn,
  chosen,
  groupsOf,
  hasResults,
  keyOf,
  leftOut,
  MOST_PANELS,
  namesIn,
  runsOf,
} from "./choose.ts";
import { type Chart, type Figure, figureOf } from "./figure.ts";
import type { Span } from "./marks.ts";
import { type RowMark, rowsPanel, spansIn } from "./rows-panel.ts";
import { type Style, stylesOf } from "./style.ts";

/** About what a printed page holds. */
export const MOST_ROWS = 104;
const ROWS_IN_A_PANEL = 52;

type Entry = Pick<
  EstimateRow,
  "params" | "policy" | "replications" | "failed" | "missing" | "warning"
>;

export interface Rows<One> extends Pick<Chart, "id" | "title" | "caption" | "legend"> {
  /** The data's names for `numbersOf`. */
  readonly columns: readonly string[];
  numbersOf(one: One): Value[];
  marksOf(one: One, style: Style): RowMark[];
  axis(spans: Span[]): Axis;
  readonly hasIntervals?: boolean;
  /** Each panel has a scale of its own. */
  readonly isFree?: boolean;
}

/** A row for each policy in each cell. Panels go by cell or by policy, whichever are fewer. */
export function rowsFigure<One extends Entry>(
  study: Study,
  entries: readonly One[],
  plan: Rows<One>,
): Figure[] {
  const [styleOf, { nameOf, held }] = [stylesOf(study), namesIn(study)];
  const cells = groupsOf(entries, ({ params }) => keyOf(params)).map((own) => ({
    params: own[0].params,
    own,
  }));
  if (cells.length === 0) return [];
  const policies = cells[0].own.length;
  const shown = chosen(
    cells,
    Math.min(2 * MOST_PANELS, Math.floor(MOST_ROWS / policies)),
    ({ own }) => own.some(hasResults),
  );
  const drawn = shown.flatMap(({ own }) => own);
  const isByPolicy = shown.length > policies && policies <= MOST_PANELS;
  const groups = isByPolicy ? groupsOf(drawn, ({ policy }) => policy) : shown.map(({ own }) => own);
  const scenes = groups
    .flatMap((group) => runsOf(group, ROWS_IN_A_PANEL))
    .map((own) => ({
      title: isByPolicy ? own[0].policy : nameOf(own[0].params),
      rows: own.map((one) => ({
        label: isByPolicy ? nameOf(one.params) : one.policy,
        marks: plan.marksOf(one, styleOf(one.policy)),
      })),
    }));
  const all = scenes.flatMap(({ rows }) => rows);
  if (spansIn(all).every(({ mean }) => mean === null)) return [];
  const isFree = plan.isFree === true && groups.length > 1;
  const axes = scenes.map(({ rows }) => plan.axis(spansIn(isFree ? rows : all)));
  const caption = [
    ...plan.caption,
    held,
    leftOut(shown.length, cells.length, "cells"),
    isFree && "Each panel has its own scale.",
    ...cautionsOn(drawn, plan.hasIntervals),
    ...axes.flatMap(({ notes = [] }) => notes),
  ];
  const data = [
    [...Object.keys(drawn[0].params), "policy", ...plan.columns],
    ...drawn.map((one) => [...Object.values(one.params), one.policy, ...plan.numbersOf(one)]),
  ];
  const panels = scenes.map(({ title, rows }, at) => rowsPanel(title, axes[at], rows, all));
  return [figureOf({ ...plan, caption, data, panels, isBroad: true })];
}
