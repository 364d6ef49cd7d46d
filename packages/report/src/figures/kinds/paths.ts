// Stock and prices along the horizon, around the population's.

import type { CellTheory, Checkpoint } from "@regretlab/api";
import { percent } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import {
  buildLineChart,
  curveMaker,
  type LineChart,
  listPoints,
  type NamedCurve,
  planFacets,
} from "../charts/line-chart.ts";
import {
  MOST_PANELS,
  nameSettings,
  noteCaveats,
  noteOmitted,
  selectSettings,
} from "../charts/select.ts";
import { linearAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import type { Point } from "../drawing/line-panel.ts";
import { bandEntry, lineEntry, listNumbers } from "../drawing/marks.ts";
import { assignStyles, policyLabels } from "../drawing/style.ts";

/** A broad, pale line, which the curves that follow it do not hide. */
export const GUIDE = { style: { colour: "guide" }, width: 3.5 } as const;

export const ALONG_HORIZON: Pick<LineChart, "along" | "x"> = {
  along: "j",
  x: (values) => linearAxis("orders decided", [0, ...values], 0.02),
};

const END = 0.95;
const END_NOTE = "The last 5% of the horizon, where values scatter widely, is left out.";
const RESOURCES = "resources, those worth most at the population price";
const [OUTER, INNER] = [0.15, 0.3];

const beforeEnd = (checkpoints: readonly Checkpoint[]): Checkpoint[] =>
  checkpoints.filter(({ j, left }) => j <= END * (j + left));

function selectResources({ price, capacity }: CellTheory, most: number): number[] {
  return [...price.keys()]
    .sort((a, b) => price[b] * capacity[b] - price[a] * capacity[a])
    .slice(0, Math.max(1, Math.floor(most)))
    .sort((a, b) => a - b);
}

function titleOf(words: readonly string[], { price }: CellTheory, resource: number): string {
  return [...words, price.length > 1 && `resource ${resource + 1}`].filter(Boolean).join(", ");
}

const mostResources = (cells: readonly CellTheory[]): number =>
  Math.max(...cells.map(({ price }) => price.length));

export function stockFigures(study: Study, cells: readonly CellTheory[]): Figure[] {
  const [styleOf, { nameOf, held }] = [assignStyles(study), nameSettings(study)];
  const curve = (policy: string, name: string, points: Point[]): NamedCurve => ({
    policy,
    name,
    points,
    style: { colour: styleOf(policy).colour },
  });
  const all = policyLabels(study).length;
  const count = Math.min(all, MOST_PANELS);
  const shown = selectSettings(cells, Math.floor(MOST_PANELS / count));
  const room = Math.floor(MOST_PANELS / count / shown.length);
  const facets = shown.flatMap((cell) =>
    selectResources(cell, room).flatMap((i) =>
      cell.policies.slice(0, count).map(({ policy, checkpoints }) => {
        const stock = ({ deviation, delta }: Checkpoint, share: number): number | null => {
          const gap = deviation.find((one) => one.share === share)?.quantile[i].mean ?? null;
          return gap === null ? null : delta[i] + gap;
        };
        const kept = beforeEnd(checkpoints);
        const band = (name: string, low: number, high: number, opacity: number): NamedCurve => {
          const points = kept.map((one) => ({
            x: one.j,
            mean: null,
            low: stock(one, low),
            high: stock(one, high),
          }));
          return { ...curve(policy, name, points), opacity, width: 0 };
        };
        const path = cell.deltaPath.map(({ j, delta }) => ({ x: j, mean: delta[i] }));
        const curves = [
          band("5% to 95%", 0.05, 0.95, OUTER),
          band("25% to 75%", 0.25, 0.75, INNER - OUTER),
          { ...GUIDE, name: "δ-path", points: path },
          curve(
            policy,
            "median",
            kept.map((one) => ({ x: one.j, mean: stock(one, 0.5) })),
          ),
        ];
        const title = titleOf([policy, nameOf(cell.params)], cell, i);
        return { title, params: { ...cell.params, resource: i + 1 }, curves };
      }),
    ),
  );
  return buildLineChart({
    ...ALONG_HORIZON,
    id: "stock-paths",
    title: "Stock paths around the δ-path",
    caption: [
      "The stock for each order left, over the replications, and the δ-path that the fluid solution follows.",
      END_NOTE,
      held,
      noteOmitted(shown.length, cells.length, "cells"),
      noteOmitted(count, all, "policies, the first in the study"),
      noteOmitted(room, mostResources(shown), RESOURCES),
      ...noteCaveats(shown.flatMap(({ policies }) => policies.slice(0, count))),
    ],
    legend: [
      lineEntry("δ-path", GUIDE.style, GUIDE.width),
      lineEntry("median", { colour: "muted" }),
      bandEntry("25% to 75%", "muted", INNER),
      bandEntry("5% to 95%", "muted", OUTER),
    ],
    facets,
    free: "xy",
    // The policies share a scale, so that their spreads compare.
    y: (_, { params }) => {
      const alike = facets.filter(
        (facet) => String(Object.values(facet.params)) === String(Object.values(params)),
      );
      return linearAxis("stock per order left", listNumbers(listPoints(alike)));
    },
  });
}

export function priceFigures(study: Study, cells: readonly CellTheory[]): Figure[] {
  const { plans, legend, notes } = planFacets(study, cells, "cells", MOST_PANELS / 2);
  const curve = curveMaker(study);
  const room = Math.min(6, Math.floor(MOST_PANELS / plans.length));
  const shown = plans.map(({ setting }) => setting);
  const facets = plans.flatMap((plan) => {
    const cell = plan.setting;
    const policies = cell.policies.filter(({ policy }) => plan.policies.includes(policy));
    return selectResources(cell, room).map((i) => {
      const level = [0, cell.params.n].map((x) => ({ x, mean: cell.price[i] }));
      const curves = policies.map(({ policy, checkpoints }) =>
        curve(
          policy,
          "mean price",
          beforeEnd(checkpoints)
            .slice(1)
            .map(({ j, price }) => ({ x: j, ...price[i] })),
        ),
      );
      return {
        ...plan,
        title: titleOf([plan.title], cell, i),
        params: { ...cell.params, resource: i + 1 },
        curves: [{ ...GUIDE, name: "population price", points: level }, ...curves],
      };
    });
  });
  return buildLineChart({
    ...ALONG_HORIZON,
    id: "prices",
    title: "Prices around the population price",
    caption: [
      `Each policy's mean price for the next order, with its ${percent(study.confidence)} interval, where it has a price.`,
      shown.some(({ isUnique }) => !isUnique) &&
        "Where the population price is not unique, the lowest is drawn.",
      `${END_NOTE} So is the first order, before a policy can have learnt anything.`,
      ...notes,
      noteOmitted(room, mostResources(shown), RESOURCES),
      ...noteCaveats([...new Set(shown)].flatMap(({ policies }) => policies)),
    ],
    legend: [...legend, lineEntry("population price", GUIDE.style, GUIDE.width)],
    facets,
    free: "xy",
    y: (points) => linearAxis("price", listNumbers(points)),
  });
}
