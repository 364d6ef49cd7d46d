import type { ReplayStep } from "@regretlab/api";
import { grouped } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { type Bucket, classifyDecision, DECISIONS, downsample } from "../charts/downsample.ts";
import { buildLineChart, type Facet, type NamedCurve } from "../charts/line-chart.ts";
import { noteOmitted } from "../charts/select.ts";
import { zeroAxis } from "../drawing/axis.ts";
import type { Figure, Sentence } from "../drawing/figure.ts";
import type { Point } from "../drawing/line-panel.ts";
import { lineEntry } from "../drawing/marks.ts";
import { assignStyles, type Style } from "../drawing/style.ts";
import { ALONG_HORIZON, GUIDE } from "./paths.ts";

/** One policy's replication. Its steps are read once and downsampled, so give them all, in order. */
export interface Replication {
  readonly policy: string;
  readonly capacity: readonly number[];
  readonly steps: Iterable<ReplayStep>;
}

interface Downsampled extends Omit<Replication, "steps"> {
  readonly style: Style;
  readonly buckets: readonly Bucket[];
  /** How the orders were downsampled. */
  readonly note: Sentence;
}

const MOST_RESOURCES = 6;
const WIDTH = 1.3;

/** Prices, stock and decisions, order by order. */
export function replayFigures(study: Study, { policy, capacity, steps }: Replication): Figure[] {
  const { buckets, length } = downsample(steps);
  if (buckets.length === 0) return [];
  const note = length > 1 && `One order in ${grouped(length)} is drawn.`;
  const played = {
    policy,
    capacity,
    buckets,
    note,
    style: { colour: assignStyles(study)(policy).colour },
  };
  return [...prices(played), ...stock(played), ...decisions(played)];
}

/** A panel for each of the resources that ran lowest. */
function byResource(
  { capacity, buckets }: Downsampled,
  curveMaker: (i: number) => NamedCurve[],
): { facets: Facet[]; note: Sentence } {
  const { stock } = buckets[buckets.length - 1].last;
  const shareLeft = (i: number): number => (capacity[i] > 0 ? stock[i] / capacity[i] : 0);
  const facets = [...capacity.keys()]
    .sort((a, b) => shareLeft(a) - shareLeft(b))
    .slice(0, MOST_RESOURCES)
    .sort((a, b) => a - b)
    .map((i) => ({
      title: capacity.length > 1 ? `resource ${i + 1}` : "",
      params: { resource: i + 1 },
      curves: curveMaker(i),
    }));
  const note = noteOmitted(
    facets.length,
    capacity.length,
    "resources, those with the least share left",
  );
  return { facets, note };
}

function prices(played: Downsampled): Figure[] {
  const { policy, style, buckets } = played;
  const { facets, note } = byResource(played, (i) => {
    const points = buckets.map(({ last, lowest, highest }): Point => {
      const range = played.note && lowest[i] <= highest[i] && { low: lowest[i], high: highest[i] };
      return { x: last.j, mean: Number.isFinite(last.price[i]) ? last.price[i] : null, ...range };
    });
    return [{ policy, name: "price", style, width: WIDTH, opacity: 0.3, points }];
  });
  return buildLineChart({
    ...ALONG_HORIZON,
    id: "replay-prices",
    title: "Prices",
    caption: [
      `The price that ${policy} set for each order, where it had one.`,
      played.note && `${played.note} The band spans the prices in between.`,
      note,
    ],
    legend: [],
    facets,
    free: "y",
    y: (points) => zeroAxis("price", points),
  });
}

function stock(played: Downsampled): Figure[] {
  const { policy, style, buckets, capacity } = played;
  const end = buckets[buckets.length - 1].last.j;
  const { facets, note } = byResource(played, (i) => {
    const start = { x: 0, mean: capacity[i] };
    const points = [start, ...buckets.map(({ last }) => ({ x: last.j, mean: last.stock[i] }))];
    return [
      { ...GUIDE, name: "even use", points: [start, { x: end, mean: 0 }] },
      { policy, name: "stock", style, width: WIDTH, points },
    ];
  });
  return buildLineChart({
    ...ALONG_HORIZON,
    id: "replay-stock",
    title: "Stock",
    caption: [
      "The stock after each order, beside that of using it up evenly over these orders.",
      played.note,
      note,
    ],
    legend: [lineEntry(policy, style, WIDTH), lineEntry("even use", GUIDE.style, GUIDE.width)],
    facets,
    free: "y",
    y: (points) => zeroAxis("stock", points),
  });
}

function decisions({ policy, style, buckets, note }: Downsampled): Figure[] {
  const styles: Style[] = [
    { ...style, marker: "circle" },
    { colour: "guide", marker: "square", dash: "6 3" },
    { colour: "text", marker: "cross", dash: "1.5 2.5" },
  ];
  const facet = (
    quantity: string,
    curveOf: (kind: number) => Pick<NamedCurve, "points" | "isScatter">,
  ): Facet => ({
    title: "",
    params: { quantity },
    curves: DECISIONS.map((name, kind) => ({
      policy,
      name,
      style: styles[kind],
      ...curveOf(kind),
    })),
  });
  const rewards = facet("reward", (kind) => {
    const own = buckets.filter(({ last }) => classifyDecision(last) === kind);
    return { isScatter: true, points: own.map(({ last }) => ({ x: last.j, mean: last.reward })) };
  });
  const counts = facet("orders so far", (kind) => ({
    points: buckets.map(({ last, counts }) => ({ x: last.j, mean: counts[kind] })),
  }));
  return buildLineChart({
    ...ALONG_HORIZON,
    id: "replay-decisions",
    title: "Decisions",
    caption: [
      "Each order's reward and what became of it, and the count of each decision so far.",
      '"No room" means that the policy wanted an order which the stock could not serve.',
      note && `${note} The counts are of all.`,
    ],
    legend: DECISIONS.map((name, kind) => lineEntry(name, styles[kind])),
    facets: [rewards, counts],
    free: "y",
    y: (points, { params }) => zeroAxis(String(params.quantity), points),
  });
}
