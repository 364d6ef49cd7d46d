import { ruleX } from "@observablehq/plot";
import { type EstimateRow, type RegretSampler, SAMPLE_SIZE } from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import type { Cell, Study } from "@regretlab/study";
import { type Axis, extentOf, fittingAxis, linearAxis, logAxis, zeroAxis } from "./axis.ts";
import {
  cautionsOn,
  finderOf,
  hasResults,
  MOST_PANELS,
  regretIn,
  withoutRounding,
} from "./choose.ts";
import { curvesFigure, curvesOf, slotsFor } from "./curves.ts";
import type { Point } from "./curves-panel.ts";
import type { Figure, Key } from "./figure.ts";
import { lineKey, markerKey, spansOf } from "./marks.ts";
import { rowsFigure } from "./rows.ts";

const STEPS = 100;

/** The rows give the plot of quantiles. With `sample`, the distribution functions are drawn too. */
export function distributionFigures(
  study: Study,
  rows: readonly EstimateRow[],
  sample?: RegretSampler,
): Figure[] {
  if (study.design || rows.every(({ replications }) => replications < 2)) return [];
  return [...quantiles(study, rows), ...(sample ? functions(study, rows, sample) : [])];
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

function functions(study: Study, rows: readonly EstimateRow[], sample: RegretSampler): Figure[] {
  const [rowAt, curve] = [finderOf(rows), curvesOf(study)];
  const isBegun = ({ params, policies }: Cell): boolean =>
    policies.some(({ label }) => hasResults(rowAt(params, label)));
  const { slots, legend, notes } = slotsFor(study, study.cells, "cells", MOST_PANELS / 2, isBegun);
  const drawn = slots.flatMap(({ setting, policies }) =>
    policies.map((policy) => rowAt(setting.params, policy)),
  );
  const scenes = slots.map((slot) => {
    const { params } = slot.setting;
    const curves = slot.policies.map((policy) => {
      const regrets = sample(slot.setting, policy);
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
      drawn.some((row) => Number(row?.replications) > SAMPLE_SIZE) &&
        `It uses the first ${grouped(SAMPLE_SIZE)} replications.`,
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
