import { allocateOrders, type Orders } from "@regretlab/lp";
import type { Uniforms } from "../random/stream.ts";
import { computeHorizon, drawArrivals } from "./arrivals.ts";
import type { Allocate } from "./buffers.ts";
import { compileDataPath } from "./data-path.ts";
import { type CompiledPath, compileFormulaPath } from "./formula-path.ts";
import { type Model, type PathName, ruleOf } from "./model.ts";
import { fillByPlugin } from "./plugin-path.ts";

type OpenStream = (purpose: string) => Uniforms;

export type PathSampler = (streams: OpenStream, allocate?: Allocate) => Orders;

/** Compiles a path that comes from formulas or from a file. It cannot be a plug-in's. */
export function compilePath(model: Model, path: PathName, isPlaced: boolean): CompiledPath {
  const rule = ruleOf(model, path);
  if ("data" in rule) return compileDataPath(rule, isPlaced);
  return compileFormulaPath(model, path, isPlaced);
}

/** Draws whole paths of the orders or of the sample. */
export function createPathSampler(model: Model, path: PathName): PathSampler {
  const rule = ruleOf(model, path);
  const isPlaced = model.arrivals !== undefined;
  const allocatePath = (streams: OpenStream, allocate = allocateOrders): Orders => {
    const times = isPlaced ? drawArrivals(computeHorizon(model), streams("arrivals")) : undefined;
    const { count, resources, rewards, consumption } = allocate(
      times?.length ?? model.n,
      model.capacity.length,
    );
    // V8 would give a spread object many shapes, which slows every loop over orders.
    return { count, resources, rewards, consumption, times };
  };
  if ("plugin" in rule) {
    return (streams) => fillByPlugin(allocatePath(streams), model, rule, streams("model"));
  }
  const { purposes, fill } = compilePath(model, path, isPlaced);
  return (streams, allocate) => {
    const orders = allocatePath(streams, allocate);
    fill(orders, purposes.map(streams), orders.times && { times: orders.times });
    return orders;
  };
}
