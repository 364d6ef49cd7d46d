import { allocateOrders, type Orders } from "@regretlab/lp";
import type { Uniforms } from "../random/stream.ts";
import { arrivalTimes, computeHorizon } from "./arrivals.ts";
import type { Allocate } from "./buffers.ts";
import { dataPath } from "./data-path.ts";
import { type CompiledPath, compilePath } from "./formula-path.ts";
import { type Model, type PathName, ruleOf } from "./model.ts";
import { fillByPlugin } from "./plugin-path.ts";

type Streams = (purpose: string) => Uniforms;

export type DrawPath = (streams: Streams, allocate?: Allocate) => Orders;

/** What draws a path from formulas or from a file. A plug-in's model has none. */
export function fillerOf(model: Model, path: PathName, isPlaced: boolean): CompiledPath {
  const rule = ruleOf(model, path);
  return "data" in rule ? dataPath(rule, isPlaced) : compilePath(model, path, { isPlaced });
}

/** Draws whole paths of the orders or of the sample. */
export function pathsOf(model: Model, path: PathName): DrawPath {
  const rule = ruleOf(model, path);
  const isPlaced = model.arrivals !== undefined;
  const blank = (streams: Streams, allocate = allocateOrders): Orders => {
    const times = isPlaced ? arrivalTimes(computeHorizon(model), streams("arrivals")) : undefined;
    const { count, resources, rewards, consumption } = allocate(
      times?.length ?? model.n,
      model.capacity.length,
    );
    // Not spread: V8 would give such objects many shapes, and every loop over orders would pay.
    return { count, resources, rewards, consumption, times };
  };
  if ("plugin" in rule) {
    return (streams) => fillByPlugin(blank(streams), model, rule, streams("model"));
  }
  const { purposes, fill } = fillerOf(model, path, isPlaced);
  return (streams, allocate) => {
    const orders = blank(streams, allocate);
    fill(orders, purposes.map(streams), orders.times && { times: orders.times });
    return orders;
  };
}
