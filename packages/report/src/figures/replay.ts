import { grouped } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { zeroAxis } from "./axis.ts";
import { leftOut } from "./choose.ts";
import { curvesFigure, type Named, type Scene } from "./curves.ts";
import type { Point } from "./curves-panel.ts";
import type { Figure, Sentence } from "./figure.ts";
import { ALONG_HORIZON, REFERENCE } from "./horizon.ts";
import { lineKey } from "./marks.ts";
import { type Style, stylesOf } from "./style.ts";
import { DECISIONS, decisionOf, type Step, type Stretch, thinned } from "./thin.ts";

/** One policy's replication. Its steps are read once and thinned, so give them all, in order. */
export interface Replayed {
  readonly policy: string;
  readonly capacity: readonly number[];
  readonly steps: Iterable<Step>;
}

interface Played extends Omit<Replayed, "steps"> {
  readonly style: Style;
  readonly stretches: readonly Stretch[];
  /** How the orders were thinned. */
  readonly note: Sentence;
}

const MOST_RESOURCES = 6;
const WIDTH = 1.3;

/** Prices, stock and decisions, order by order. */
export function replayFigures(study: Study, { policy, capacity, steps }: Replayed): Figure[] {
  const { stretches, length } = thinned(steps);
  if (stretches.length === 0) return [];
  const note = length > 1 && `One order in ${grouped(length)} is drawn.`;
  const played = { policy, capacity, stretches, note, style: { ink: stylesOf(study)(policy).ink } };
  return [...prices(played), ...stock(played), ...decisions(played)];
}

/** A panel for each of the resources that ran lowest. */
function byResource(
  { capacity, stretches }: Played,
  curvesOf: (i: number) => Named[],
): { scenes: Scene[]; note: Sentence } {
  const { stock } = stretches[stretches.length - 1].last;
  const shareLeft = (i: number): number => (capacity[i] > 0 ? stock[i] / capacity[i] : 0);
  const scenes = [...capacity.keys()]
    .sort((a, b) => shareLeft(a) - shareLeft(b))
    .slice(0, MOST_RESOURCES)
    .sort((a, b) => a - b)
    .map((i) => ({
      title: capacity.length > 1 ? `resource ${i + 1}` : "",
      params: { resource: i + 1 },
      curves: curvesOf(i),
    }));
  const note = leftOut(
    scenes.length,
    capacity.length,
    "resources, those with the least share left",
  );
  return { scenes, note };
}

function prices(played: Played): Figure[] {
  const { policy, style, stretches } = played;
  const { scenes, note } = byResource(played, (i) => {
    const points = stretches.map(({ last, lowest, highest }): Point => {
      const range = played.note && lowest[i] <= highest[i] && { low: lowest[i], high: highest[i] };
      return { x: last.j, mean: Number.isFinite(last.price[i]) ? last.price[i] : null, ...range };
    });
    return [{ policy, name: "price", style, width: WIDTH, opacity: 0.3, points }];
  });
  return curvesFigure({
    ...ALONG_HORIZON,
    id: "replay-prices",
    title: "Prices",
    caption: [
      `The price that ${policy} set for each order, where it had one.`,
      played.note && `${played.note} The band spans the prices in between.`,
      note,
    ],
    legend: [],
    scenes,
    free: "y",
    y: (points) => zeroAxis("price", points),
  });
}

function stock(played: Played): Figure[] {
  const { policy, style, stretches, capacity } = played;
  const end = stretches[stretches.length - 1].last.j;
  const { scenes, note } = byResource(played, (i) => {
    const start = { x: 0, mean: capacity[i] };
    const points = [start, ...stretches.map(({ last }) => ({ x: last.j, mean: last.stock[i] }))];
    return [
      { ...REFERENCE, name: "even use", points: [start, { x: end, mean: 0 }] },
      { policy, name: "stock", style, width: WIDTH, points },
    ];
  });
  return curvesFigure({
    ...ALONG_HORIZON,
    id: "replay-stock",
    title: "Stock",
    caption: [
      "The stock after each order, beside that of using it up evenly over these orders.",
      played.note,
      note,
    ],
    legend: [lineKey(policy, style, WIDTH), lineKey("even use", REFERENCE.style, REFERENCE.width)],
    scenes,
    free: "y",
    y: (points) => zeroAxis("stock", points),
  });
}

function decisions({ policy, style, stretches, note }: Played): Figure[] {
  const styles: Style[] = [
    { ...style, marker: "circle" },
    { ink: "guide", marker: "square", dash: "6 3" },
    { ink: "text", marker: "cross", dash: "1.5 2.5" },
  ];
  const scene = (
    quantity: string,
    curveOf: (kind: number) => Pick<Named, "points" | "isScatter">,
  ): Scene => ({
    title: "",
    params: { quantity },
    curves: DECISIONS.map((name, kind) => ({
      policy,
      name,
      style: styles[kind],
      ...curveOf(kind),
    })),
  });
  const rewards = scene("reward", (kind) => {
    const own = stretches.filter(({ last }) => decisionOf(last) === kind);
    return { isScatter: true, points: own.map(({ last }) => ({ x: last.j, mean: last.reward })) };
  });
  const counts = scene("orders so far", (kind) => ({
    points: stretches.map(({ last, counts }) => ({ x: last.j, mean: counts[kind] })),
  }));
  return curvesFigure({
    ...ALONG_HORIZON,
    id: "replay-decisions",
    title: "Decisions",
    caption: [
      "Each order's reward and what became of it, and the count of each decision so far.",
      '"No room" means that the policy wanted an order which the stock could not serve.',
      note && `${note} The counts are of all.`,
    ],
    legend: DECISIONS.map((name, kind) => lineKey(name, styles[kind])),
    scenes: [rewards, counts],
    free: "y",
    y: (points, { params }) => zeroAxis(String(params.quantity), points),
  });
}
