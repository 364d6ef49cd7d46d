// Lets a finding speak for all of a study's cells, and never for one that the grid's order picks.

import type { EstimateRow } from "@regretlab/analysis";
import type { Params } from "@regretlab/api";
import {
  type Cell,
  describeCell,
  modelOf,
  SCENARIO,
  type Study,
  signOfLoss,
  traceNames,
} from "@regretlab/study";
import { group, groups, least } from "d3-array";
import { placeText } from "./words.ts";

/** Groups the cells that differ only in their policies' options, and in no axis that is `kept`. */
export function groupByModel(
  study: Study,
  cells: readonly Cell[],
  kept: readonly string[] = [],
): Cell[][] {
  const axes = study.scenarios ? [SCENARIO, ...kept] : kept;
  const keyOf = (cell: Cell): string => {
    const { n, capacity, values } = modelOf(study, cell);
    return JSON.stringify([n, capacity, values, axes.map((name) => cell.params[name])]);
  };
  return [...group(cells, keyOf).values()];
}

export function filterParams(params: Params, isKept: (name: string) => boolean): Params {
  return Object.fromEntries(Object.entries(params).filter(([name]) => isKept(name)));
}

/** The axes that have one value throughout. */
export function sharedParams(all: readonly { params: Params }[]): Params {
  const [{ params: first }] = all;
  return filterParams(first, (name) => all.every(({ params }) => params[name] === first[name]));
}

/** A policy's best estimate on one model. */
export interface Best {
  readonly row: EstimateRow;
  /** The axes that give the model. */
  readonly params: Params;
  /** The axes that give the policy's options, if it had a choice. */
  readonly choice: Params;
}

export function pickBest(study: Study, rows: readonly EstimateRow[], metric: string): Best[] {
  // An axis in a metric's formula changes what is measured, and is nothing to choose.
  const read = traceNames(study, [metric, study.tuning?.metric ?? "regret"]);
  const kept = study.axes.filter((name) => read.includes(name));
  const sign = signOfLoss(study, metric);
  const rowsAt = group(rows, ({ params }) => describeCell(params));
  const cells = study.cells.filter(({ params }) => rowsAt.has(describeCell(params)));
  return groupByModel(study, cells, kept).flatMap((alike) => {
    const params = sharedParams(alike);
    const entries = alike.flatMap((cell) =>
      (rowsAt.get(describeCell(cell.params)) ?? []).map((row) => ({
        row,
        key: cell.policies.find(({ label }) => label === row.policy)?.key,
      })),
    );
    return groups(entries, ({ row }) => row.policy).map(([policy, own]) => {
      const { row, key } = least(own, (one) => sign * (one.row.value.mean ?? Number.NaN)) ?? own[0];
      // An axis that the policy does not read varies among the cells that share its key.
      const twins = alike.filter(({ policies }) =>
        policies.some((one) => one.label === policy && one.key === key),
      );
      return {
        row,
        params,
        choice: filterParams(sharedParams(twins), (name) => !(name in params)),
      };
    });
  });
}

export const hasChoice = ({ choice }: Best): boolean => Object.keys(choice).length > 0;

export function choiceText(best: Best): string {
  return hasChoice(best) ? ` (best at ${placeText(best.choice)})` : "";
}

/** "from 1 at x = 0 to 5 at x = 2". */
export function rangeText<T>(
  items: readonly T[],
  size: (item: T) => number | null,
  text: (item: T) => string,
): string {
  const sorted = items.toSorted((a, b) => Number(size(a)) - Number(size(b)));
  if (sorted.length === 1) return text(sorted[0]);
  return `from ${text(sorted[0])} to ${text(sorted[sorted.length - 1])}`;
}

/** " at x = 0", without the axes that the sentence has named. */
export function atText(params: Params, named: Params = {}): string {
  const place = placeText(filterParams(params, (name) => !(name in named)));
  return place && ` at ${place}`;
}
