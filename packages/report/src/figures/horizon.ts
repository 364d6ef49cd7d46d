// Stock and prices along the horizon, around the population's.

import type { CellTheory, Checkpoint } from "@regretlab/api";
import { percent } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { linearAxis } from "./axis.ts";
import { cautionsOn, chosen, leftOut, MOST_PANELS, namesIn } from "./choose.ts";
import { type Curves, curvesFigure, curvesOf, type Named, pointsIn, slotsFor } from "./curves.ts";
import type { Point } from "./curves-panel.ts";
import type { Figure } from "./figure.ts";
import { bandKey, lineKey, numbersIn } from "./marks.ts";
import { policiesOf, stylesOf } from "./style.ts";

/** A broad, pale line, which the curves that follow it do not hide. */
export const REFERENCE = { style: { ink: "guide" }, width: 3.5 } as const;

export const ALONG_HORIZON: Pick<Curves, "along" | "x"> = {
  along: "j",
  x: (values) => linearAxis("orders decided", [0, ...values], 0.02),
};

const END = 0.95;
const END_NOTE = "The last 5% of the horizon, where values scatter widely, is left out.";
const RESOURCES = "resources, those worth most at the population price";
const [OUTER, INNER] = [0.15, 0.3];

const beforeEnd = (checkpoints: readonly Checkpoint[]): Checkpoint[] =>
  checkpoints.filter(({ j, left }) => j <= END * (j + left));

function dearestIn({ price, capacity }: CellTheory, most: number): number[] {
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
  const [styleOf, { nameOf, held }] = [stylesOf(study), namesIn(study)];
  const curve = (policy: string, name: string, points: Point[]): Named => ({
    policy,
    name,
    points,
    style: { ink: styleOf(policy).ink },
  });
  const all = policiesOf(study).length;
  const count = Math.min(all, MOST_PANELS);
  const shown = chosen(cells, Math.floor(MOST_PANELS / count));
  const room = Math.floor(MOST_PANELS / count / shown.length);
  const scenes = shown.flatMap((cell) =>
    dearestIn(cell, room).flatMap((i) =>
      cell.policies.slice(0, count).map(({ policy, checkpoints }) => {
        const stock = ({ deviation, delta }: Checkpoint, share: number): number | null => {
          const gap = deviation.find((one) => one.share === share)?.quantile[i].mean ?? null;
          return gap === null ? null : delta[i] + gap;
        };
        const kept = beforeEnd(checkpoints);
        const band = (name: string, low: number, high: number, opacity: number): Named => {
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
          { ...REFERENCE, name: "δ-path", points: path },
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
  return curvesFigure({
    ...ALONG_HORIZON,
    id: "stock-paths",
    title: "Stock paths around the δ-path",
    caption: [
      "The stock for each order left, over the replications, and the δ-path that the fluid solution follows.",
      END_NOTE,
      held,
      leftOut(shown.length, cells.length, "cells"),
      leftOut(count, all, "policies, the first in the study"),
      leftOut(room, mostResources(shown), RESOURCES),
      ...cautionsOn(shown.flatMap(({ policies }) => policies.slice(0, count))),
    ],
    legend: [
      lineKey("δ-path", REFERENCE.style, REFERENCE.width),
      lineKey("median", { ink: "muted" }),
      bandKey("25% to 75%", "muted", INNER),
      bandKey("5% to 95%", "muted", OUTER),
    ],
    scenes,
    free: "xy",
    // The policies share a scale, so that their spreads compare.
    y: (_, { params }) => {
      const alike = scenes.filter(
        (scene) => String(Object.values(scene.params)) === String(Object.values(params)),
      );
      return linearAxis("stock per order left", numbersIn(pointsIn(alike)));
    },
  });
}

export function priceFigures(study: Study, cells: readonly CellTheory[]): Figure[] {
  const { slots, legend, notes } = slotsFor(study, cells, "cells", MOST_PANELS / 2);
  const curve = curvesOf(study);
  const room = Math.min(6, Math.floor(MOST_PANELS / slots.length));
  const shown = slots.map(({ setting }) => setting);
  const scenes = slots.flatMap((slot) => {
    const cell = slot.setting;
    const policies = cell.policies.filter(({ policy }) => slot.policies.includes(policy));
    return dearestIn(cell, room).map((i) => {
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
        ...slot,
        title: titleOf([slot.title], cell, i),
        params: { ...cell.params, resource: i + 1 },
        curves: [{ ...REFERENCE, name: "population price", points: level }, ...curves],
      };
    });
  });
  return curvesFigure({
    ...ALONG_HORIZON,
    id: "prices",
    title: "Prices around the population price",
    caption: [
      `Each policy's mean price for the next order, with its ${percent(study.confidence)} interval, where it has a price.`,
      shown.some(({ isUnique }) => !isUnique) &&
        "Where the population price is not unique, the lowest is drawn.",
      `${END_NOTE} So is the first order, before a policy can have learnt anything.`,
      ...notes,
      leftOut(room, mostResources(shown), RESOURCES),
      ...cautionsOn([...new Set(shown)].flatMap(({ policies }) => policies)),
    ],
    legend: [...legend, lineKey("population price", REFERENCE.style, REFERENCE.width)],
    scenes,
    free: "xy",
    y: (points) => linearAxis("price", numbersIn(points)),
  });
}
