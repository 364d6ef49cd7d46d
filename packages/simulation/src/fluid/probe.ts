import { allocateOrders, copyOrder, type Orders } from "@regretlab/lp";
import { computeHorizon } from "../model/arrivals.ts";
import { dataOf } from "../model/data-path.ts";
import { pathsOf } from "../model/draw-path.ts";
import { dataRuleOf, type Model, type PathName } from "../model/model.ts";
import type { PolicyDescription } from "../policies/policy.ts";
import { createStreams, runningOn, type Uniforms } from "../random/stream.ts";
import { drawAt, standsAlone } from "./sampling.ts";
import { classify, MAX_TYPES } from "./types.ts";

/** Orders with the time of each. They may come from several paths, so the times may fall. */
type Probe = Orders & { times: Float64Array };

/** About `count` orders from all over the horizon, for a quick look at a model. */
export function drawProbePath(model: Model, path: PathName, count: number): Probe {
  if (!standsAlone(model, path)) return drawPaths(model, path, count);
  const { n } = computeHorizon(model);
  const positions = new Float64Array(count).map((_, k) => ((k + 0.5) * n) / count);
  return drawAt(model, path, positions, createStreams(1, model.n, 1, "probe"));
}

/** As many whole paths as make about `count` orders. `bend` may change their uniforms. */
export function drawPaths(
  model: Model,
  path: PathName,
  count: number,
  bend = (stream: Uniforms, _purpose: string): Uniforms => stream,
): Probe {
  const draw = pathsOf(model, path);
  const streams = runningOn(createStreams(1, model.n, 1, "probe"), bend);
  const length = Math.ceil(count / Math.max(1, computeHorizon(model).n));
  const paths = Array.from({ length }, () => draw(streams));
  const total = paths.reduce((sum, orders) => sum + orders.count, 0);
  const all = { ...allocateOrders(total, model.capacity.length), times: new Float64Array(total) };
  let at = 0;
  for (const orders of paths) {
    for (let k = 0; k < orders.count; k++, at++) {
      copyOrder(orders, k, all, at);
      all.times[at] = orders.times?.[k] ?? (k + 1) / orders.count;
    }
  }
  return all;
}

/** Why the policy cannot serve orders like these, if so. */
export function whyUnsupported(
  { name, needsFew }: PolicyDescription,
  orders: Orders,
): string | undefined {
  if (!needsFew || classify(orders, needsFew === "types")) return undefined;
  const kinds = needsFew === "types" ? "types of order" : needsFew;
  const parts = needsFew === "types" ? "rewards and consumptions" : "consumptions";
  return `${name} needs finitely many ${kinds}, at most ${MAX_TYPES}, and here there are more; make the ${parts} discrete`;
}

export function whyModelUnsupported(policy: PolicyDescription, model: Model): string | undefined {
  if (!policy.needsFew) return undefined;
  const path = policy.knows === "sample" ? "sample" : "orders";
  const rule = dataRuleOf(model);
  if (rule) return whyUnsupported(policy, dataOf(rule).orders);
  return whyUnsupported(policy, drawProbePath(model, path, 4 * MAX_TYPES));
}
