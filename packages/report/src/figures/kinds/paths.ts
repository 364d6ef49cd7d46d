// Stock and prices along the horizon, around those of the fluid LP.

import type { CellTheory, Checkpoint, Params } from "@regretlab/api";
import { percent } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { noteCaveats } from "../charts/estimates.ts";
import { facetBySetting } from "../charts/facets.ts";
import {
  ALONG_HORIZON,
  buildLineChart,
  listPoints,
  type NamedCurve,
} from "../charts/line-chart.ts";
import { MOST_PANELS, noteOmitted, selectPanels } from "../charts/select.ts";
import { nameSettings } from "../charts/settings.ts";
import { linearAxis } from "../drawing/axis.ts";
import type { Figure } from "../drawing/figure.ts";
import { bandEntry, lineEntry, listNumbers } from "../drawing/marks.ts";
import { assignStyles, GUIDE, type Style } from "../drawing/style.ts";

export type PolicyTheory = CellTheory["policies"][number];

const END = 0.95;
const END_NOTE = "The last 5% of the horizon, where values scatter widely, is left out.";
const RESOURCES = "resources, those worth most at the population price";
const [OUTER, INNER] = [0.15, 0.3];

const beforeEnd = (checkpoints: readonly Checkpoint[]): Checkpoint[] =>
  checkpoints.filter(({ j, left }) => j <= END * (j + left));

/** Chooses the resources whose stock is worth most. */
function selectResources({ price, capacity }: CellTheory, most: number): number[] {
  return [...price.keys()]
    .sort((a, b) => price[b] * capacity[b] - price[a] * capacity[a])
    .slice(0, Math.max(1, Math.floor(most)))
    .sort((a, b) => a - b);
}

function nameResource(words: readonly string[], { price }: CellTheory, resource: number): string {
  return [...words, price.length > 1 && `resource ${resource + 1}`].filter(Boolean).join(", ");
}

const placeResource = ({ params }: CellTheory, i: number): Params => ({
  ...params,
  resource: i + 1,
});

const mostResources = (cells: readonly CellTheory[]): number =>
  Math.max(...cells.map(({ price }) => price.length));

/** Traces the quantiles of one resource's stock, and the δ-path. */
function traceStock(cell: CellTheory, i: number, own: PolicyTheory, style: Style): NamedCurve[] {
  const [{ policy }, kept] = [own, beforeEnd(own.checkpoints)];
  const quantile = ({ deviation, delta }: Checkpoint, share: number): number | null => {
    const gap = deviation.find((one) => one.share === share)?.quantile[i].mean ?? null;
    return gap === null ? null : delta[i] + gap;
  };
  const band = (name: string, shares: number[], opacity: number): NamedCurve => {
    const points = kept.map((one) => {
      const [low, high] = shares.map((share) => quantile(one, share));
      return { x: one.j, mean: null, low, high };
    });
    return { policy, style, name, points, opacity, width: 0 };
  };
  const path = cell.deltaPath.map(({ j, delta }) => ({ x: j, mean: delta[i] }));
  const median = kept.map((one) => ({ x: one.j, mean: quantile(one, 0.5) }));
  return [
    band("5% to 95%", [0.05, 0.95], OUTER),
    band("25% to 75%", [0.25, 0.75], INNER - OUTER),
    { ...GUIDE, name: "δ-path", points: path },
    { policy, style, name: "median", points: median },
  ];
}

export function stockFigures(study: Study, cells: readonly CellTheory[]): Figure[] {
  const [styleOf, nameOf] = [assignStyles(study), nameSettings(study)];
  const limits = { most: MOST_PANELS, what: "cells" };
  const { policies, shown, notes } = selectPanels(study, cells, limits);
  const room = Math.floor(MOST_PANELS / policies.length / shown.length);
  const facets = shown.flatMap((cell) =>
    selectResources(cell, room).flatMap((i) => {
      const params = placeResource(cell, i);
      return cell.policies.slice(0, policies.length).map((own) => ({
        title: nameResource([own.policy, nameOf(cell.params)], cell, i),
        params,
        curves: traceStock(cell, i, own, { colour: styleOf(own.policy).colour }),
      }));
    }),
  );
  return buildLineChart({
    ...ALONG_HORIZON,
    id: "stock-paths",
    title: "Stock paths around the δ-path",
    caption: [
      "The stock for each order left, over the replications, and the δ-path that the fluid solution follows.",
      END_NOTE,
      ...notes,
      noteOmitted(room, mostResources(shown), RESOURCES),
      ...noteCaveats(shown.flatMap((cell) => cell.policies.slice(0, policies.length))),
    ],
    legend: [
      lineEntry("δ-path", GUIDE.style, GUIDE.width),
      lineEntry("median", { colour: "muted" }),
      bandEntry("25% to 75%", "muted", INNER),
      bandEntry("5% to 95%", "muted", OUTER),
    ],
    facets,
    free: "xy",
    // The policies share a scale, so that their spreads can be compared.
    y: (_, { params }) => {
      const alike = facets.filter((facet) => facet.params === params);
      return linearAxis("stock per order left", listNumbers(listPoints(alike)));
    },
  });
}

export function priceFigures(study: Study, cells: readonly CellTheory[]): Figure[] {
  const limits = { most: MOST_PANELS / 2, what: "cells" };
  // The points are filled in below, for each resource.
  const chart = facetBySetting(study, cells, limits, () => ({ name: "mean price", points: [] }));
  const { shown, legend, notes } = chart;
  const room = Math.min(6, Math.floor(MOST_PANELS / chart.facets.length));
  const facets = chart.facets.flatMap((facet) => {
    const cell = facet.setting;
    return selectResources(cell, room).map((i) => {
      const level = [0, Number(cell.params.n)].map((x) => ({ x, mean: cell.price[i] }));
      const curves = cell.policies.flatMap(({ policy, checkpoints }) => {
        const points = beforeEnd(checkpoints).map(({ j, price }) => ({ x: j, ...price[i] }));
        const own = facet.curves.filter((curve) => curve.policy === policy);
        return own.map((curve) => ({ ...curve, points: points.slice(1) }));
      });
      return {
        ...facet,
        title: nameResource([facet.title], cell, i),
        params: placeResource(cell, i),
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
      ...noteCaveats(shown.flatMap(({ policies }) => policies)),
    ],
    legend: [...legend, lineEntry("population price", GUIDE.style, GUIDE.width)],
    facets,
    free: "xy",
    y: (points) => linearAxis("price", listNumbers(points)),
  });
}
