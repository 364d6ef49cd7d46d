import { allocateOrders, type Orders } from "@regretlab/lp";
import { arrivalTimes, horizonOf } from "./arrivals.ts";
import { type Model, type PathName, ruleOf } from "./model.ts";
import { compilePath } from "./path.ts";
import { fillByPlugin } from "./plugins/plugin-model.ts";
import type { Uniforms } from "./stream.ts";

type Streams = (purpose: string) => Uniforms;

export type DrawPath = (streams: Streams) => Orders;

/** Draws whole paths of the orders or of the sample. */
export function pathsOf(model: Model, path: PathName): DrawPath {
  const rule = ruleOf(model, path);
  const isPlaced = model.arrivals !== undefined;
  const allocate = (streams: Streams): Orders => {
    const times = isPlaced ? arrivalTimes(horizonOf(model), streams("arrivals")) : undefined;
    return { ...allocateOrders(times?.length ?? model.n, model.capacity.length), times };
  };
  if ("plugin" in rule) {
    return (streams) => fillByPlugin(allocate(streams), model, rule, streams("model"));
  }
  const { purposes, fill } = compilePath(model, path, { isPlaced });
  return (streams) => {
    const orders = allocate(streams);
    fill(orders, purposes.map(streams), orders.times && { times: orders.times });
    return orders;
  };
}
