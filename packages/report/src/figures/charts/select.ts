// What a figure shows of a study that is too large for it, and the sentences that say so.

import type { EstimateRow } from "@regretlab/analysis";
import { grouped, roundingFloor, spaceEvenly } from "@regretlab/base";
import type { Cell, Study } from "@regretlab/study";
import type { Sentence } from "../drawing/figure.ts";
import { chooseDigits, formatParams } from "../drawing/labels.ts";
import type { PointRange } from "../drawing/marks.ts";

export type Params = Cell["params"];

export const MOST_PANELS = 12;

export function hasResults(one: Pick<EstimateRow, "replications"> | undefined): boolean {
  return one !== undefined && one.replications > 0;
}

/** If not all have room, those with something to draw come first, and then the longest horizons. */
export function selectSettings<One extends { params: Params }>(
  candidates: readonly One[],
  most: number,
  isReady: (one: One) => boolean = () => true,
): One[] {
  const all = candidates.length <= most ? [...candidates] : candidates.filter(isReady);
  if (all.length <= most) return all;
  const horizonOf = ({ params }: One): number => params.n ?? 0;
  const sorted = all.toSorted((a, b) => horizonOf(b) - horizonOf(a));
  const [longest, next] = [sorted[0], sorted[Math.max(1, most)] ?? sorted[0]].map(horizonOf);
  return longest > next
    ? all.filter((one) => horizonOf(one) > next)
    : spaceEvenly(
        all.filter((one) => horizonOf(one) === longest),
        most,
      );
}

export function noteOmitted(shown: number, all: number, what: string): Sentence {
  return shown < all && `It shows ${grouped(shown)} of the ${grouped(all)} ${what}.`;
}

export function groupsOf<One>(all: readonly One[], paramsKey: (one: One) => string): One[][] {
  const groups = new Map<string, One[]>();
  for (const one of all) {
    const key = paramsKey(one);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(one);
  }
  return [...groups.values()];
}

/** Runs of at most `most`, as equal as can be. */
export function splitEvenly<One>(all: readonly One[], most: number): One[][] {
  const count = Math.ceil(all.length / most);
  const size = Math.ceil(all.length / count);
  return Array.from({ length: count }, (_, at) => all.slice(at * size, (at + 1) * size));
}

export function distinctValues({ cells }: Pick<Study, "cells">, axis: string): number[] {
  return [...new Set(cells.map(({ params }) => params[axis]))].sort((a, b) => a - b);
}

/** The axes that vary, those with the most values first. */
export function findVaryingAxes(study: Study): string[] {
  return study.axes
    .map((name) => ({ name, count: distinctValues(study, name).length }))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .map(({ name }) => name);
}

/** Names a setting by the axes that vary, and has a sentence for the rest. */
export function nameSettings(study: Study): { nameOf(params: Params): string; held: Sentence } {
  const varying = findVaryingAxes(study);
  const held = study.axes.filter((name) => !varying.includes(name));
  const own = (params: Params): string[] =>
    Object.keys(params).filter((name) => !held.includes(name));
  const digits = new Map(
    study.axes.map((name) => [name, chooseDigits(distinctValues(study, name))]),
  );
  return {
    nameOf: (params) => formatParams(params, own(params), (name) => Number(digits.get(name))),
    held: held.length > 0 && `Throughout, ${formatParams(study.cells[0].params, held)}.`,
  };
}

export function paramsKey(params: Params): string {
  return Object.values(params).join();
}

/** Finds a policy's entry in a cell. */
export function indexByCell<One extends { params: Params; policy: string }>(
  all: readonly One[],
): (params: Params, policy: string) => One | undefined {
  const found = new Map(all.map((one) => [`${paramsKey(one.params)} ${one.policy}`, one]));
  return (params, policy) => found.get(`${paramsKey(params)} ${policy}`);
}

/** A regret that is 0 but for rounding would stretch a log axis over a dozen decades. */
export function withoutRounding(regret: number | null, offline: number | null): number | null {
  return regret !== null && Math.abs(regret) <= roundingFloor(Number(offline)) ? 0 : regret;
}

export function regretRange(row: EstimateRow | undefined): PointRange {
  if (!row) return { mean: null };
  const [mean, low, high] = [row.regret.mean, row.regret.low, row.regret.high].map((value) =>
    withoutRounding(value, row.offline.mean),
  );
  return { mean, low, high };
}

type Counted = Pick<EstimateRow, "replications" | "failed" | "missing" | "warning">;

/** What a reader must know before trusting these estimates. A row's warning is about its mean's interval. */
export function noteCaveats(
  all: readonly (Counted | undefined)[],
  hasIntervals = false,
): Sentence[] {
  const about = (applies: (one: Counted) => boolean, what: string): Sentence => {
    const count = all.filter((one) => one && applies(one)).length;
    return count > 0 && `${what}: ${grouped(count)} of ${grouped(all.length)}.`;
  };
  return [
    about((one) => one.replications === 0, "Estimates not drawn, for lack of results"),
    about((one) => one.replications === 1, "Estimates from one replication, with no interval"),
    about((one) => one.replications > 0 && one.missing > 0, "Estimates still incomplete"),
    about(
      (one) => one.replications > 0 && one.failed > 0,
      "Estimates that leave out failures, and may be biased",
    ),
    hasIntervals && about((one) => one.warning !== null, "Estimates with a doubtful interval"),
  ];
}
