// The prices, stock and decisions of one replication, order by order.

import type { ReplayStep } from "@regretlab/api";
import { grouped } from "@regretlab/base";
import type { Study } from "@regretlab/study";
import { type Bucket, classifyDecision, DECISIONS, downsample } from "../charts/downsample.ts";
import {
  ALONG_HORIZON,
  buildLineChart,
  type LineChart,
  type NamedCurve,
} from "../charts/line-chart.ts";
import { noteOmitted } from "../charts/select.ts";
import { type Axis, zeroAxis } from "../drawing/axis.ts";
import type { Figure, Sentence } from "../drawing/figure.ts";
import type { Point } from "../drawing/line-panel.ts";
import { lineEntry } from "../drawing/marks.ts";
import { assignStyles, GUIDE, type Style } from "../drawing/style.ts";

/** One policy's replication. `steps` gives all of its `length` orders, and is read once. */
export interface Replication {
  readonly policy: string;
  readonly capacity: readonly number[];
  readonly length: number;
  readonly steps: Iterable<ReplayStep>;
}

interface Downsampled extends Pick<Replication, "policy" | "capacity"> {
  readonly style: Style;
  readonly buckets: readonly Bucket[];
  /** How the orders were downsampled. */
  readonly note: Sentence;
}

const MOST_BUCKETS = 500;
const MOST_RESOURCES = 6;
const WIDTH = 1.3;

export function replayFigures(study: Study, replication: Replication): Figure[] {
  const { policy, capacity, length, steps } = replication;
  if (length === 0) return [];
  const size = 2 ** Math.max(0, Math.ceil(Math.log2(length / MOST_BUCKETS)));
  const note = size > 1 && `One order in ${grouped(size)} is drawn.`;
  const style = { colour: assignStyles(study)(policy).colour };
  const played = { policy, capacity, style, note, buckets: downsample(steps, size) };
  return [...plotPrices(played), ...plotStock(played), ...plotDecisions(played)];
}

/** Builds a chart with a panel for each of the resources that ran lowest. */
function plotByResource(
  { capacity, buckets }: Downsampled,
  quantity: string,
  chart: Pick<LineChart, "id" | "title" | "caption" | "legend">,
  trace: (i: number) => NamedCurve[],
): Figure[] {
  const { stock } = buckets[buckets.length - 1].last;
  const shareLeft = (i: number): number => (capacity[i] > 0 ? stock[i] / capacity[i] : 0);
  const facets = [...capacity.keys()]
    .sort((a, b) => shareLeft(a) - shareLeft(b))
    .slice(0, MOST_RESOURCES)
    .sort((a, b) => a - b)
    .map((i) => ({
      title: capacity.length > 1 ? `resource ${i + 1}` : "",
      params: { resource: i + 1 },
      curves: trace(i),
    }));
  const what = "resources, those with the least share left";
  const caption = [...chart.caption, noteOmitted(facets.length, capacity.length, what)];
  const y = (points: Point[]): Axis => zeroAxis(quantity, points);
  return buildLineChart({ ...ALONG_HORIZON, ...chart, caption, facets, free: "y", y });
}

function plotPrices(played: Downsampled): Figure[] {
  const { policy, style, buckets, note } = played;
  const caption = [
    `The price that ${policy} set for each order, where it had one.`,
    note && `${note} The band spans the prices in between.`,
  ];
  const chart = { id: "replay-prices", title: "Prices", caption, legend: [] };
  return plotByResource(played, "price", chart, (i) => {
    const points = buckets.map(({ last, lowest, highest }): Point => {
      const band = note && i in lowest && { low: lowest[i], high: highest[i] };
      return { x: last.j, mean: Number.isFinite(last.price[i]) ? last.price[i] : null, ...band };
    });
    return [{ policy, name: "price", style, width: WIDTH, opacity: 0.3, points }];
  });
}

function plotStock(played: Downsampled): Figure[] {
  const { policy, style, buckets, capacity, note } = played;
  const end = buckets[buckets.length - 1].last.j;
  const about = "The stock after each order, beside that of using it up evenly over these orders.";
  const legend = [lineEntry(policy, style, WIDTH), lineEntry("even use", GUIDE.style, GUIDE.width)];
  const chart = { id: "replay-stock", title: "Stock", caption: [about, note], legend };
  return plotByResource(played, "stock", chart, (i) => {
    const start = { x: 0, mean: capacity[i] };
    const points = [start, ...buckets.map(({ last }) => ({ x: last.j, mean: last.stock[i] }))];
    return [
      { ...GUIDE, name: "even use", points: [start, { x: end, mean: 0 }] },
      { policy, name: "stock", style, width: WIDTH, points },
    ];
  });
}

function plotDecisions({ policy, style, buckets, note }: Downsampled): Figure[] {
  const styles: Style[] = [
    { ...style, marker: "circle" },
    { colour: "guide", marker: "square", dash: "6 3" },
    { colour: "text", marker: "cross", dash: "1.5 2.5" },
  ];
  const kinds = DECISIONS.map((name, kind) => ({ policy, name, style: styles[kind] }));
  const rewards = kinds.map((curve, kind) => {
    const own = buckets.filter(({ last }) => classifyDecision(last) === kind);
    const points = own.map(({ last }) => ({ x: last.j, mean: last.reward }));
    return { ...curve, points, isScatter: true };
  });
  const totals = kinds.map((curve, kind) => {
    const points = buckets.map(({ last, counts }) => ({ x: last.j, mean: counts[kind] }));
    return { ...curve, points };
  });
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
    facets: [
      { title: "", params: { quantity: "reward" }, curves: rewards },
      { title: "", params: { quantity: "orders so far" }, curves: totals },
    ],
    free: "y",
    y: (points, { params }) => zeroAxis(String(params.quantity), points),
  });
}
