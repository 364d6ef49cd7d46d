import { ruleX } from "@observablehq/plot";
import { type EstimateRow, type RegretSampler, SAMPLE_SIZE } from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import type { Cell, Study } from "@regretlab/study";
import { buildDotPlot } from "../charts/dot-plot.ts";
import { buildLineChart, curveMaker, planFacets } from "../charts/line-chart.ts";
import {
  hasResults,
  indexByCell,
  MOST_PANELS,
  noteCaveats,
  regretRange,
  withoutRounding,
} from "../charts/select.ts";
import { type Axis, autoAxis, extentOf, linearAxis, logAxis, zeroAxis } from "../drawing/axis.ts";
import type { Figure, LegendEntry } from "../drawing/figure.ts";
import type { Point } from "../drawing/line-panel.ts";
import { lineEntry, markerEntry, toRanges } from "../drawing/marks.ts";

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

const MEAN_ENTRY: LegendEntry = {
  label: "mean",
  marks: ({ paint }) => [ruleX([0.9], { y1: 0, y2: 1, stroke: paint("muted"), strokeWidth: 1.2 })],
};

function quantiles(study: Study, rows: readonly EstimateRow[]): Figure[] {
  const numbersOf = (row: EstimateRow): (number | null)[] => {
    const { p5, p50, p95 } = row.regretQuantiles;
    const own = [p5, p50, p95].map(({ mean }) => withoutRounding(mean, row.offline.mean));
    return [...own, regretRange(row).mean];
  };
  return buildDotPlot(study, rows, {
    id: "regret-quantiles",
    title: "Spread of regret",
    caption: [
      "The regret of single replications: nine in ten lie on the line.",
      "The number at the right is the median.",
    ],
    legend: [
      markerEntry("median", { colour: "muted" }),
      lineEntry("5% to 95%", { colour: "muted" }, 2),
      MEAN_ENTRY,
    ],
    columns: ["p5", "p50", "p95", "mean"],
    numbersOf,
    marksOf: (row, style) => {
      const [low, mean, high, tick] = numbersOf(row);
      return [{ mean, low, high, tick, style }];
    },
    axis: (ranges) => autoAxis("regret", ranges),
  });
}

/** Both corners of each step, or the ends of each hundredth where the steps are too many to see. */
function computeEcdf(regrets: Float64Array, offline: number | null): Point[] {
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
  if (!(most > 20 * least)) return zeroAxis("regret", toRanges(values));
  const decades = Math.floor(Math.log10(most)) - Math.floor(Math.log10(least));
  return logAxis("regret", toRanges(values), decades + 1);
}

function functions(study: Study, rows: readonly EstimateRow[], sample: RegretSampler): Figure[] {
  const [rowAt, curve] = [indexByCell(rows), curveMaker(study)];
  const isBegun = ({ params, policies }: Cell): boolean =>
    policies.some(({ label }) => hasResults(rowAt(params, label)));
  const { plans, legend, notes } = planFacets(
    study,
    study.cells,
    "cells",
    MOST_PANELS / 2,
    isBegun,
  );
  const drawn = plans.flatMap(({ setting, policies }) =>
    policies.map((policy) => rowAt(setting.params, policy)),
  );
  const facets = plans.map((plan) => {
    const { params } = plan.setting;
    const curves = plan.policies.map((policy) => {
      const regrets = sample(plan.setting, policy);
      const points = computeEcdf(regrets, rowAt(params, policy)?.offline.mean ?? null);
      return curve(policy, "share up to this regret", points);
    });
    return { ...plan, curves };
  });
  const pointsByCurve = facets.flatMap(({ curves }) => curves.map(({ points }) => points));
  return buildLineChart({
    id: "regret-distribution",
    title: "Distribution of regret",
    caption: [
      "The share of replications with at most each regret: further left is better.",
      drawn.some((row) => Number(row?.replications) > SAMPLE_SIZE) &&
        `It uses the first ${grouped(SAMPLE_SIZE)} replications.`,
      ...notes,
      ...noteCaveats(drawn),
    ],
    legend,
    facets,
    along: "regret",
    x: (values) => regretAxis(values, pointsByCurve),
    y: () => linearAxis("share of replications", [0, 1]),
  });
}
