import { allocateOrders, copyOrder, type Orders } from "@regretlab/lp";
import { createStreams } from "../random/stream.ts";
import { computeHorizon } from "./arrivals.ts";
import { type Allocate, createReusingAllocator } from "./buffers.ts";
import { createPathSampler, type PathSampler } from "./draw-path.ts";
import type { Horizon } from "./horizon.ts";
import type { Model } from "./model.ts";
import { drawParameters } from "./parameters.ts";

/** What is fixed before the first order of a replication, a backtest or a live policy. */
export interface EpisodeSetup {
  readonly capacity: Float64Array;
  readonly seed: number;
  readonly replication: number;
  readonly horizon: Horizon;
  /** With this replication's parameters. It is absent where the orders are recorded ones. */
  readonly model?: Model;
  /** Sample path 1, 2, … */
  sample(path: number): Orders;
}

/** The sample and the orders that every policy meets. */
export interface Instance extends EpisodeSetup {
  readonly orders: Orders;
}

/**
 * Gives a function that draws any replication of a model. With `reusesBuffers` each instance
 * overwrites the one before, so the caller must be done with that one.
 */
export function createInstanceSampler(
  rule: Model,
  seed: number,
  { reusesBuffers = false } = {},
): (replication: number) => Instance {
  const [forOrders, forSample] = reusesBuffers
    ? [createReusingAllocator(), createReusingAllocator()]
    : [];
  let compiled: CompiledModel | undefined;
  return (replication) => {
    const model = drawParameters(rule, seed, replication);
    if (compiled?.model !== model) compiled = compileModel(model);
    const { capacity, drawOrders, drawSample } = compiled;
    const draw = (path: number, allocate?: Allocate): Orders =>
      drawSample(createStreams(seed, model.n, replication, `sample ${path}`), allocate);
    // The sample is drawn on demand, so that a fault in it fails only the policies that read it.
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

interface CompiledModel {
  readonly model: Model;
  readonly capacity: Float64Array;
  readonly drawOrders: PathSampler;
  readonly drawSample: PathSampler;
}

function compileModel(model: Model): CompiledModel {
  return {
    model,
    capacity: Float64Array.from(model.capacity),
    drawOrders: createPathSampler(model, "orders"),
    drawSample: createPathSampler(model, "sample"),
  };
}

/** Merges sample paths by time, or interleaves them if they have no times. */
export function poolSamples(sample: EpisodeSetup["sample"], paths: number): Orders {
  const first = sample(1);
  if (paths === 1) return first;
  if (first.times) {
    return mergeByTime(Array.from({ length: paths }, (_, path) => sample(path + 1)));
  }
  const pool = allocateOrders(first.count * paths, first.resources);
  for (let path = 0; path < paths; path++) {
    const orders = path === 0 ? first : sample(path + 1);
    if (orders.count !== first.count) throw new Error("Sample paths of unequal length need times.");
    for (let k = 0; k < orders.count; k++) copyOrder(orders, k, pool, k * paths + path);
  }
  return pool;
}

function mergeByTime(paths: readonly Orders[]): Orders {
  const arrivals = paths
    .flatMap((orders) => Array.from(orders.times ?? [], (time, k) => ({ orders, k, time })))
    .sort((x, y) => x.time - y.time);
  const pool = allocateOrders(arrivals.length, paths[0].resources);
  for (const [at, { orders, k }] of arrivals.entries()) copyOrder(orders, k, pool, at);
  return { ...pool, times: Float64Array.from(arrivals, ({ time }) => time) };
}
