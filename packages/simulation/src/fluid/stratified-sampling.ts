// The quadrature of a model that cannot be enumerated: a sample that is stratified by time.
import { allocateOrders, copyOrder } from "@regretlab/lp";
import { computeHorizon, poissonBound } from "../model/arrivals.ts";
import { createPathSampler } from "../model/draw-path.ts";
import { isMemoryless, type Model, type PathName } from "../model/model.ts";
import { forEachPath } from "../model/plugin-path.ts";
import { drawAt } from "../model/quasi-monte-carlo.ts";
import { perturbRewards } from "../model/ties.ts";
import { continueStreams, type Streams } from "../random/stream.ts";
import { type Quadrature, unitEdges } from "./quadrature.ts";

/** The most numbers that the whole paths behind one quadrature sample may draw. */
const PATH_ENTRIES = 10_000_000;
const [FEWEST_PATHS, ENOUGH_PATHS] = [16, 256];

/**
 * Draws `density(left)` orders for each real one that is `left` from the end. With `isSplit`, the
 * rewards are perturbed as `ties: split` perturbs those of real orders.
 */
export function sampleQuadrature(
  model: Model,
  path: PathName,
  density: (left: number) => number,
  streams: Streams,
  isSplit: boolean,
): Quadrature {
  const edges = unitEdges(computeHorizon(model).n);
  const counts = new Int32Array(edges.length - 1).map((_, b, all) =>
    Math.ceil(density(all.length - b)),
  );
  const sample = isMemoryless(model, path) ? sampleIndependently : sampleFromPaths;
  const quadrature = sample(model, path, edges, counts, streams);
  if (!isSplit) return quadrature;
  return { ...quadrature, orders: perturbRewards(quadrature.orders, streams("ties")) };
}

/** Block b gets `counts[b]` evenly spaced orders. */
function sampleIndependently(
  model: Model,
  path: PathName,
  edges: Float64Array,
  counts: Int32Array,
  streams: Streams,
): Quadrature {
  const starts = prefixSums(counts);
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

function prefixSums(counts: Int32Array): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  for (let b = 0; b < counts.length; b++) starts[b + 1] = starts[b] + counts[b];
  return starts;
}

/**
 * Where orders depend on earlier ones, block b takes its orders from `wanted[b]` whole paths. The
 * blocks rotate through the paths, or a model with a long memory would be represented by one path.
 */
function sampleFromPaths(
  model: Model,
  path: PathName,
  edges: Float64Array,
  wanted: Int32Array,
  streams: Streams,
): Quadrature {
  const { n, passed } = computeHorizon(model);
  const m = model.capacity.length;
  const affordable = Math.ceil(PATH_ENTRIES / ((n + 100) * (m + 1)));
  const useful = Math.max(ENOUGH_PATHS, wanted[wanted.length - 1]);
  const most = Math.max(wanted[0], FEWEST_PATHS, Math.min(affordable, useful));
  const paths = wanted.map((count) => Math.min(count, most));
  const offsets = prefixSums(paths);
  const draw = createPathSampler(model, path);
  const shared = continueStreams(streams);
  const expected = paths.reduce((sum, count) => sum + count, 0);
  const kept = allocateOrders(poissonBound(expected), m);
  const blocks: number[] = [];
  const counts = new Int32Array(paths.length);
  forEachPath(model, path, most, (at) => {
    const orders = draw(shared);
    for (let k = orders.count - 1; k >= 0; k--) {
      const block = Math.max(0, Math.ceil(passed(k + 1, orders.times?.[k])) - 1);
      if ((at + offsets[block]) % most >= paths[block]) continue;
      copyOrder(orders, k, kept, blocks.push(block) - 1);
      counts[block]++;
    }
  });
  const starts = prefixSums(counts);
  const next = starts.slice();
  const orders = allocateOrders(blocks.length, m);
  const weights = new Float64Array(blocks.length);
  for (const [k, block] of blocks.entries()) {
    weights[next[block]] = 1 / paths[block];
    copyOrder(kept, k, orders, next[block]++);
  }
  return { orders, weights, edges, starts };
}
