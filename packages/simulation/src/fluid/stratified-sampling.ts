import { allocateOrders, copyOrder } from "@regretlab/lp";
import { computeHorizon } from "../model/arrivals.ts";
import { pathsOf } from "../model/draw-path.ts";
import { type Model, type PathName, standsAlone } from "../model/model.ts";
import { forEachPath } from "../model/plugin-path.ts";
import { drawAt } from "../model/quasi-monte-carlo.ts";
import { splitTies } from "../model/ties.ts";
import { runningOn, type Streams } from "../random/stream.ts";
import { type Cloud, unitEdges } from "./quadrature.ts";

/** The most numbers that the whole paths behind one cloud may draw. */
const PATH_ENTRIES = 10_000_000;
const [FEWEST_PATHS, ENOUGH_PATHS] = [16, 256];

/**
 * A stratified sample with `density(left)` orders for each real one, `left` from the end. With
 * `isSplit`, its rewards are changed as `ties: split` changes those of the orders.
 */
export function sampleCloud(
  model: Model,
  path: PathName,
  density: (left: number) => number,
  streams: Streams,
  isSplit: boolean,
): Cloud {
  const cloud = drawCloud(model, path, density, streams);
  return isSplit ? { ...cloud, orders: splitTies(cloud.orders, streams("ties")) } : cloud;
}

function drawCloud(
  model: Model,
  path: PathName,
  density: (left: number) => number,
  streams: Streams,
): Cloud {
  const edges = unitEdges(computeHorizon(model).n);
  const counts = new Int32Array(edges.length - 1).map((_, b, all) =>
    Math.ceil(density(all.length - b)),
  );
  if (!standsAlone(model, path)) return pooledPaths(model, path, edges, counts, streams);
  const starts = startsOf(counts);
  const positions = new Float64Array(starts[counts.length]);
  const weights = new Float64Array(positions.length);
  const jitter = streams("places").uniform();
  for (let b = 0, k = 0; b < counts.length; b++) {
    const weight = (edges[b + 1] - edges[b]) / counts[b];
    for (let h = 0; h < counts[b]; h++, k++) {
      positions[k] = edges[b] + (h + jitter) * weight;
      weights[k] = weight;
    }
  }
  const orders = { ...drawAt(model, path, positions, streams), times: undefined };
  return { orders, weights, edges, starts };
}

function startsOf(counts: Int32Array): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  for (let b = 0; b < counts.length; b++) starts[b + 1] = starts[b] + counts[b];
  return starts;
}

/**
 * Where orders depend on earlier ones, block b takes what `wanted[b]` whole paths put in it. Blocks
 * take turns at the paths, or a long memory would make the cloud one path's and not the model's.
 */
function pooledPaths(
  model: Model,
  path: PathName,
  edges: Float64Array,
  wanted: Int32Array,
  streams: Streams,
): Cloud {
  const { n, passed } = computeHorizon(model);
  const m = model.capacity.length;
  const afforded = Math.ceil(PATH_ENTRIES / ((n + 100) * (m + 1)));
  const useful = Math.max(ENOUGH_PATHS, wanted[wanted.length - 1]);
  const most = Math.max(wanted[0], FEWEST_PATHS, Math.min(afforded, useful));
  const paths = wanted.map((count) => Math.min(count, most));
  const turns = startsOf(paths);
  const draw = pathsOf(model, path);
  const shared = runningOn(streams);
  const expected = paths.reduce((sum, count) => sum + count, 0);
  const kept = allocateOrders(Math.ceil(expected + 10 * Math.sqrt(expected) + 40), m);
  const blocks: number[] = [];
  const counts = new Int32Array(paths.length);
  forEachPath(model, path, most, (at) => {
    const orders = draw(shared);
    for (let k = orders.count - 1; k >= 0; k--) {
      const block = Math.max(0, Math.ceil(passed(k + 1, orders.times?.[k])) - 1);
      if ((at + turns[block]) % most >= paths[block]) continue;
      copyOrder(orders, k, kept, blocks.push(block) - 1);
      counts[block]++;
    }
  });
  const starts = startsOf(counts);
  const next = starts.slice();
  const orders = allocateOrders(blocks.length, m);
  const weights = new Float64Array(blocks.length);
  for (const [k, block] of blocks.entries()) {
    weights[next[block]] = 1 / paths[block];
    copyOrder(kept, k, orders, next[block]++);
  }
  return { orders, weights, edges, starts };
}
