import { allocateOrders, copyOrder, type Orders } from "@regretlab/lp";
import { SOBOL_DIMENSIONS, SobolCoordinate } from "@regretlab/stats";
import { createStreams, runningOn, type Streams, type Uniforms } from "../random/stream.ts";
import { computeHorizon } from "./arrivals.ts";
import { fillerOf, pathsOf } from "./draw-path.ts";
import { type Model, type PathName, standsAlone } from "./model.ts";

/** A coordinate of Sobol's sequence for each purpose, as far as they go. */
export function evenUniforms(purposes: readonly string[], streams: Streams): Uniforms[] {
  // The first dimensions are the most even, and the reward's draws matter most.
  const isReward = (purpose: string): number => Number(purpose.startsWith("reward"));
  const ranked = purposes.toSorted((x, y) => isReward(y) - isReward(x));
  return purposes.map((purpose) => {
    const [stream, dimension] = [streams(purpose), ranked.indexOf(purpose)];
    if (dimension >= SOBOL_DIMENSIONS) return stream;
    return new SobolCoordinate(dimension, () => stream.bits());
  });
}

/** An order at each position, from evenly spread uniforms. Needs `standsAlone`. */
export function drawAt(
  model: Model,
  path: PathName,
  positions: Float64Array,
  streams: Streams,
): Orders & { times: Float64Array } {
  const { placeAt } = computeHorizon(model);
  const { length } = positions;
  const places = { numbers: new Float64Array(length), times: new Float64Array(length) };
  for (let k = 0; k < length; k++) {
    const { j, t } = placeAt(positions[k]);
    places.numbers[k] = j;
    places.times[k] = t;
  }
  const { purposes, fill } = fillerOf(model, path, true);
  const orders = allocateOrders(length, model.capacity.length);
  fill(orders, evenUniforms(purposes, streams), places);
  return { ...orders, times: places.times };
}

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
