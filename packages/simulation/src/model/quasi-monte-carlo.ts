// Draws orders for purposes other than a replication. Where orders are independent, it uses
// randomised quasi-Monte Carlo: scrambled Sobol points in place of the random streams.
import { allocateOrders, copyOrder, type Orders } from "@regretlab/lp";
import { SOBOL_DIMENSIONS, SobolCoordinate } from "@regretlab/stats";
import { continueStreams, createStreams, type Streams, type Uniforms } from "../random/stream.ts";
import { computeHorizon } from "./arrivals.ts";
import { compilePath, createPathSampler } from "./draw-path.ts";
import { isMemoryless, type Model, type PathName } from "./model.ts";

/** A quick sample from all over the horizon. It may join several paths, so times may fall. */
export type Probe = Orders & { times: Float64Array };

/** Gives each purpose a coordinate of Sobol's sequence, or a plain stream when those run out. */
export function createSobolStreams(purposes: readonly string[], streams: Streams): Uniforms[] {
  // The first dimensions are the most even, and the reward's draws matter most.
  const isReward = (purpose: string): number => Number(purpose.startsWith("reward"));
  const ranked = purposes.toSorted((x, y) => isReward(y) - isReward(x));
  return purposes.map((purpose) => {
    const [stream, dimension] = [streams(purpose), ranked.indexOf(purpose)];
    if (dimension >= SOBOL_DIMENSIONS) return stream;
    return new SobolCoordinate(dimension, () => stream.bits());
  });
}

/** Draws one order at each position. The model must be memoryless. */
export function drawAt(
  model: Model,
  path: PathName,
  positions: Float64Array,
  streams: Streams,
): Probe {
  const { placeAt } = computeHorizon(model);
  const { length } = positions;
  const places = { numbers: new Float64Array(length), times: new Float64Array(length) };
  for (let k = 0; k < length; k++) {
    const { j, t } = placeAt(positions[k]);
    places.numbers[k] = j;
    places.times[k] = t;
  }
  const { purposes, fill } = compilePath(model, path, true);
  const orders = allocateOrders(length, model.capacity.length);
  fill(orders, createSobolStreams(purposes, streams), places);
  return { ...orders, times: places.times };
}

/** Draws a probe of about `count` orders. */
export function drawProbe(model: Model, path: PathName, count: number): Probe {
  if (!isMemoryless(model, path)) return drawProbePaths(model, path, count);
  const { n } = computeHorizon(model);
  const positions = new Float64Array(count).map((_, k) => ((k + 0.5) * n) / count);
  return drawAt(model, path, positions, createStreams(1, model.n, 1, "probe"));
}

/** Draws a probe as whole paths. `transform` may change their uniforms. */
export function drawProbePaths(
  model: Model,
  path: PathName,
  count: number,
  transform?: (stream: Uniforms, purpose: string) => Uniforms,
): Probe {
  const draw = createPathSampler(model, path);
  const streams = continueStreams(createStreams(1, model.n, 1, "probe"), transform);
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
