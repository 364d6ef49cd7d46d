import { allocateOrders, copyOrder, type Orders } from "@regretlab/lp";
import { SOBOL_DIMENSIONS, SobolCoordinate } from "@regretlab/stats";
import { splitTies } from "../engine/ties.ts";
import { parseFormula } from "../formula/parse.ts";
import { type Formula, nodesOf } from "../formula/syntax.ts";
import { computeHorizon } from "../model/arrivals.ts";
import { fillerOf, pathsOf } from "../model/draw-path.ts";
import { dataRuleOf, type Model, type PathName, ruleOf } from "../model/model.ts";
import { forEachPath } from "../plugins/plugin-model.ts";
import { runningOn, type Streams, type Uniforms } from "../random/stream.ts";
import { type Cloud, unitEdges } from "./cloud.ts";

/** The most numbers that the whole paths behind one cloud may draw. */
const PATH_ENTRIES = 10_000_000;
const [FEWEST_PATHS, ENOUGH_PATHS] = [16, 256];

/** Every part of a path's formulas. A model from a plug-in or a file has none to show. */
export function partsOf(model: Model, path: PathName): Formula[] {
  const rule = ruleOf(model, path);
  if (!("let" in rule)) return [];
  const texts = [rule.let.map(([, text]) => text), rule.consumption, rule.reward].flat();
  return texts.flatMap((text) => [...nodesOf(parseFormula(text))]);
}

export function reads(model: Model, path: PathName, ...names: string[]): boolean {
  if (dataRuleOf(model)?.draw === "network") return names.includes("t");
  return partsOf(model, path).some((part) => part.kind !== "value" && names.includes(part.name));
}

/** Whether an order can be drawn without those before it. */
export function standsAlone(model: Model, path: PathName): boolean {
  // Under random arrivals, j depends on the path so far.
  const history = model.arrivals === undefined ? ["previous"] : ["previous", "j"];
  return !("plugin" in ruleOf(model, path) || reads(model, path, ...history));
}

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
