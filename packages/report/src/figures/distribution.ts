import { setImmediate as turn } from "node:timers/promises";
import { ruleX } from "@observablehq/plot";
import { type EstimateRow, regretsIn } from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import { replicationsOf, type Store } from "@regretlab/store";
import type { Cell, Study } from "@regretlab/study";
import { type Axis, extentOf, fittingAxis, linearAxis, logAxis, zeroAxis } from "./axis.ts";
import {
  cautionsOn,
  finderOf,
  MOST_PANELS,
  type Params,
  regretIn,
  withoutRounding,
} from "./choose.ts";
import { curvesFigure, curvesOf, slotsFor } from "./curves.ts";
import type { Point } from "./curves-panel.ts";
import type { Figure, Key } from "./figure.ts";
import { lineKey, markerKey, spansOf } from "./marks.ts";
import { rowsFigure } from "./rows.ts";

/** The sorted regrets of one policy in one cell. */
export interface Sample {
  readonly params: Params;
  readonly policy: string;
  readonly regrets: Float64Array;
}

/** With 95% certainty, so many put a distribution function within 0.01 of the truth. */
const SAMPLE = 20_000;
const STEPS = 100;

const slotsIn = (
  study: Study,
  isReady: (cell: Cell) => boolean,
): ReturnType<typeof slotsFor<Cell>> =>
  slotsFor(study, study.cells, "cells", MOST_PANELS / 2, isReady);

/** Reads the first replications of the few cells that are drawn. */
export async function samplesOf(study: Study, store: Store): Promise<Sample[]> {
  const samples: Sample[] = [];
  if (study.design) return samples;
  const isBegun = ({ policies }: Cell): boolean =>
    policies.some(({ key }) => store.missing(key, 1).length === 0);
  for (const { setting: cell, policies } of slotsIn(study, isBegun).slots) {
    const last = Math.min(SAMPLE, replicationsOf(study, cell, store));
    for (const { label, key } of cell.policies.filter((one) => policies.includes(one.label))) {
      await turn();
      const regrets = new Float64Array(last);
      let count = 0;
      for (const results of store.results(key, last)) {
        const some = regretsIn(results);
        regrets.set(some, count);
        count += some.length;
      }
      samples.push({ params: cell.params, policy: label, regrets: regrets.slice(0, count).sort() });
    }
  }
  return samples;
}

/** The rows give the plot of quantiles. The samples, if given, add the distribution functions. */
export function distributionFigures(
  study: Study,
  rows: readonly EstimateRow[],
  samples: readonly Sample[] = [],
): Figure[] {
  if (study.design || rows.every(({ replications }) => replications < 2)) return [];
  return [...quantiles(study, rows), ...functions(study, rows, samples)];
}

const MEAN_KEY: Key = {
  label: "mean",
  marks: ({ colour }) => [
    ruleX([0.9], { y1: 0, y2: 1, stroke: colour("muted"), strokeWidth: 1.2 }),
  ],
};

function quantiles(study: Study, rows: readonly EstimateRow[]): Figure[] {
  const numbersOf = (row: EstimateRow): (number | null)[] => {
    const { p5, p50, p95 } = row.regretQuantiles;
    const own = [p5, p50, p95].map(({ mean }) => withoutRounding(mean, row.offline.mean));
    return [...own, regretIn(row).mean];
  };
  return rowsFigure(study, rows, {
    id: "regret-quantiles",
    title: "Spread of regret",
    caption: [
      "The regret of single replications: nine in ten lie on the line.",
      "The number at the right is the median.",
    ],
    legend: [
      markerKey("median", { ink: "muted" }),
      lineKey("5% to 95%", { ink: "muted" }, 2),
      MEAN_KEY,
    ],
    columns: ["p5", "p50", "p95", "mean"],
    numbersOf,
    marksOf: (row, style) => {
      const [low, mean, high, tick] = numbersOf(row);
      return [{ mean, low, high, tick, style }];
    },
    axis: (spans) => fittingAxis("regret", spans),
  });
}

/** Both corners of each step, or the ends of each hundredth where the steps are too many to see. */
function stepsOf(regrets: Float64Array, offline: number | null): Point[] {
  const count = regrets.length;
  const at = (rank: number, below: number): Point => ({
    x: Number(withoutRounding(regrets[rank - 1], offline)),
    mean: below / count,
  });
  if (count <= STEPS / 2)
    return Array.from(regrets, (_, k) => [at(k + 1, k), at(k + 1, k + 1)]).flat();
  const ranks = Array.from({ length: STEPS }, (_, k) => Math.ceil(((k + 1) * count) / STEPS));
  return [at(1, 0), ...[...new Set(ranks)].map((rank) => at(rank, rank))];
}

/** The medians choose the scale, since one regret close to 0 would stretch a log axis over decades. */
function regretAxis(values: readonly number[], curves: readonly (readonly Point[])[]): Axis {
  const medians = curves.map((points) => points.find(({ mean }) => Number(mean) >= 0.5)?.x || null);
  const [[least], [, most]] = [extentOf(medians), extentOf(values)];
  if (!(most > 20 * least)) return zeroAxis("regret", spansOf(values));
  const decades = Math.floor(Math.log10(most)) - Math.floor(Math.log10(least));
  return logAxis("regret", spansOf(values), decades + 1);
}

function functions(
  study: Study,
  rows: readonly EstimateRow[],
  samples: readonly Sample[],
): Figure[] {
  const [rowAt, sampleAt, curve] = [finderOf(rows), finderOf(samples), curvesOf(study)];
  const { slots, legend, notes } = slotsIn(
    study,
    ({ params, policies }) => sampleAt(params, policies[0].label) !== undefined,
  );
  const drawn = slots.flatMap(({ setting, policies }) =>
    policies.map((policy) => rowAt(setting.params, policy)),
  );
  const scenes = slots.map((slot) => {
    const { params } = slot.setting;
    const curves = slot.policies.map((policy) => {
      const { regrets = new Float64Array() } = sampleAt(params, policy) ?? {};
      const points = stepsOf(regrets, rowAt(params, policy)?.offline.mean ?? null);
      return curve(policy, "share up to this regret", points);
    });
    return { ...slot, curves };
  });
  const pointsByCurve = scenes.flatMap(({ curves }) => curves.map(({ points }) => points));
  return curvesFigure({
    id: "regret-distribution",
    title: "Distribution of regret",
    caption: [
      "The share of replications with at most each regret: further left is better.",
      drawn.some((row) => Number(row?.replications) > SAMPLE) &&
        `It uses the first ${grouped(SAMPLE)} replications.`,
      ...notes,
      ...cautionsOn(drawn),
    ],
    legend,
    scenes,
    along: "regret",
    x: (values) => regretAxis(values, pointsByCurve),
    y: () => linearAxis("share of replications", [0, 1]),
  });
}
