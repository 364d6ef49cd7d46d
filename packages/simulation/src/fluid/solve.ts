import { type Solver, servedShares } from "@regretlab/lp";
import { computeHorizon } from "../model/arrivals.ts";
import type { Model, PathName } from "../model/model.ts";
import { reads, standsAlone } from "../model/model.ts";
import { sideOf } from "../model/ties.ts";
import type { Streams } from "../random/stream.ts";
import { enumerate } from "./enumeration.ts";
import { type Types, typesOf } from "./order-types.ts";
import { type Profile, useOf } from "./profile.ts";
import { blockAt, type Cloud, columnsOf } from "./quadrature.ts";
import { sampleCloud } from "./stratified-sampling.ts";
import { TypePrices } from "./type-resolver.ts";

/** The population problem, solved over one cloud. */
export interface Fluid {
  readonly price: Float64Array;
  /** For all n orders. */
  readonly value: number;
  /** What the solution uses of each resource. An order that ties counts by its share. */
  readonly use: Profile;
  /** Whether a real share of the orders ties at the price. */
  readonly hasTies: boolean;
  /** Each resource's least and largest consumption, or 0 where that is further out. */
  readonly least: Float64Array;
  readonly largest: Float64Array;
  /** Whether the cloud lists every outcome with its exact probability. */
  readonly isListed: boolean;
  readonly types: Types | undefined;
  /** The share served of each type. */
  readonly shares: Float64Array | undefined;
}

export interface SolvedCloud extends Fluid {
  /** How many of the cloud's orders are served, where each is a step in the price. */
  readonly steps?: number;
  /** The price of the orders after `position`, which may not go back, at another stock. */
  priceAfter(position: number, stock: Float64Array): Float64Array;
}

/** A sampled cloud has about `size` orders, and more of them near the end of the horizon. */
export function solveFluid(
  model: Model,
  path: PathName,
  size: number,
  streams: Streams,
  solver: Solver,
  isSplit = false,
): SolvedCloud {
  const { n } = computeHorizon(model);
  const capacity = Float64Array.from(model.capacity);
  const listed = isSplit ? undefined : enumerate(model, path, streams("places"));
  const density = (left: number): number =>
    nearPowerOfTwo(Math.max(size / Math.ceil(n), size / 128 / left));
  const cloud = listed ?? sampleCloud(model, path, density, streams, isSplit);
  const isSteady = standsAlone(model, path) && !reads(model, path, "j", "t");
  const isListed = listed !== undefined && (isSteady || model.arrivals === undefined);
  const few = typesOf(cloud, isSteady, isListed);
  const facts = { isListed, ...extremesIn(cloud) };
  if (!few) return { ...facts, ...overOrders(cloud, capacity, solver) };

  const { types, typeOf } = few;
  const prices = new TypePrices(types, capacity);
  const price = prices.priceAfter(0, capacity).slice();
  // The value and the shares are those of the capacity itself, kink or not.
  prices.lp.solve(prices.counts, capacity);
  const shares = prices.counts.map((_, type) => prices.share(type));
  const value = prices.lp.value();
  const priceAfter = prices.priceAfter.bind(prices);
  const use = useOf(cloud, (k) => shares[typeOf[k]]);
  return { ...facts, price, value, use, hasTies: true, types, shares, priceAfter };
}

/** Sobol's points are most even in runs of such a length. */
function nearPowerOfTwo(x: number): number {
  return 1 << (31 - Math.clz32(Math.max(1, Math.SQRT2 * x)));
}

function overOrders(
  cloud: Cloud,
  capacity: Float64Array,
  solver: Solver,
): Omit<SolvedCloud, "isListed" | "least" | "largest"> {
  const { orders, weights, edges, starts } = cloud;
  const { count, resources: m, rewards, consumption } = orders;
  const lp = solver.lp(columnsOf(cloud), capacity);
  const price = lp.price(0, count, capacity).slice();
  const value = lp.value();
  const shares = servedShares(orders, capacity, price, weights);
  let tied = 0;
  for (let k = 0; k < count; k++) {
    const uses = rewards[k] !== 0;
    if (uses && sideOf(rewards[k], consumption, k * m, price) === 0) tied++;
  }
  return {
    price,
    value,
    use: useOf(cloud, (k) => shares[k]),
    steps: shares.reduce((sum, share) => sum + share, 0),
    // The m basic orders always tie.
    hasTies: tied > 2 * m + 10,
    types: undefined,
    shares: undefined,
    priceAfter(position, stock) {
      const block = blockAt(edges, position + 0.5);
      const n = edges[edges.length - 1];
      const scale = (n - edges[block]) / (n - position);
      const scaled = stock.map((amount) => amount * scale);
      return lp.price(starts[block], count, scaled);
    },
  };
}

function extremesIn({ orders }: Cloud): Pick<Fluid, "least" | "largest"> {
  const { count, resources: m, consumption } = orders;
  const [least, largest] = [new Float64Array(m), new Float64Array(m)];
  for (let k = 0; k < count; k++) {
    for (let i = 0; i < m; i++) {
      least[i] = Math.min(least[i], consumption[k * m + i]);
      largest[i] = Math.max(largest[i], consumption[k * m + i]);
    }
  }
  return { least, largest };
}

/** The δ-path at position j: what the fluid solution leaves of each resource, per order to come. */
export function deltaAt(
  use: Profile,
  capacity: ArrayLike<number>,
  j: number,
  out: Float64Array,
): Float64Array {
  const left = use.edges[use.edges.length - 1] - j;
  use.after(j, out);
  for (let i = 0; i < out.length; i++) {
    const spare = capacity[i] - use.tails[i];
    // Rounding in a resource that is used up would loom large at the last orders.
    out[i] = (out[i] + (spare > 1e-9 * capacity[i] ? spare : 0)) / left;
  }
  return out;
}
