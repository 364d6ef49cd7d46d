import { allocateOrders, copyOrder, type Orders } from "@regretlab/lp";
import { createStreams } from "../random/stream.ts";
import { computeHorizon } from "./arrivals.ts";
import { type Allocate, createReusingAllocator } from "./buffers.ts";
import { pathsOf } from "./draw-path.ts";
import type { Horizon } from "./horizon.ts";
import type { Model } from "./model.ts";

/** All of a replication or a backtest that is settled before the first order. */
export interface Setting {
  readonly capacity: Float64Array;
  readonly seed: number;
  readonly replication: number;
  readonly horizon: Horizon;
  /** Absent where the orders are recorded ones. */
  readonly model?: Model;
  /** Sample path 1, 2, … */
  sample(path: number): Orders;
}

/** The sample and the orders that every policy meets. */
export interface Instance extends Setting {
  readonly orders: Orders;
}

/**
 * Compiles a model once, for drawing any of its replications. With `reusesBuffers` each instance
 * overwrites the one before, so the caller must be done with that one.
 */
export function createInstanceSampler(
  model: Model,
  seed: number,
  { reusesBuffers = false } = {},
): (replication: number) => Instance {
  const capacity = Float64Array.from(model.capacity);
  const drawOrders = pathsOf(model, "orders");
  const drawSample = pathsOf(model, "sample");
  const [forOrders, forSample] = reusesBuffers
    ? [createReusingAllocator(), createReusingAllocator()]
    : [];
  return (replication) => {
    const draw = (path: number, allocate?: Allocate): Orders =>
      drawSample(createStreams(seed, model.n, replication, `sample ${path}`), allocate);
    // Drawn on demand: a fault in the sample must not fail policies that never look at it.
    let first: Orders | undefined;
    return {
      capacity,
      seed,
      replication,
      horizon: computeHorizon(model),
      model,
      orders: drawOrders(createStreams(seed, model.n, replication, "orders"), forOrders),
      sample(path) {
        if (path > 1) return draw(path);
        first ??= draw(1, forSample);
        return first;
      },
    };
  };
}

/** Sample paths merged by time, or else the first order of each, then the second, and so on. */
export function pooledSample(sample: Setting["sample"], paths: number): Orders {
  const first = sample(1);
  if (paths === 1) return first;
  if (first.times) {
    return mergedByTime(Array.from({ length: paths }, (_, path) => sample(path + 1)));
  }
  const pool = allocateOrders(first.count * paths, first.resources);
  for (let path = 0; path < paths; path++) {
    const orders = path === 0 ? first : sample(path + 1);
    if (orders.count !== first.count) throw new Error("Sample paths of unequal length need times.");
    for (let k = 0; k < orders.count; k++) copyOrder(orders, k, pool, k * paths + path);
  }
  return pool;
}

function mergedByTime(paths: readonly Orders[]): Orders {
  const arrivals = paths
    .flatMap((orders) => Array.from(orders.times ?? [], (time, k) => ({ orders, k, time })))
    .sort((x, y) => x.time - y.time);
  const pool = allocateOrders(arrivals.length, paths[0].resources);
  for (const [at, { orders, k }] of arrivals.entries()) copyOrder(orders, k, pool, at);
  return { ...pool, times: Float64Array.from(arrivals, ({ time }) => time) };
}
