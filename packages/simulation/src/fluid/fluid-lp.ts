import { type Lp, type Orders, Solver } from "@regretlab/lp";
import { LRUCache } from "lru-cache";
import { Hang, ReplicationFailure } from "../failure.ts";
import { computeHorizon } from "../model/arrivals.ts";
import { type Model, modelIdentity, type PathName } from "../model/model.ts";
import { createStreams } from "../random/stream.ts";
import { coarsePrices, type Prices } from "./resolver.ts";
import { type Fluid, solveFluid } from "./solve.ts";
import { sampleCloud } from "./stratified-sampling.ts";
import { TypePrices } from "./type-resolver.ts";

// All of these change results.
/** The orders in one cloud, unless n is larger or m very large. */
const CLOUD = 131_072;
/** Clouds are averaged until they hold this many orders for each real one, but at most 8 are. */
const PER_ORDER = 64;
/** The coarse cloud has this many orders, over √left, for each real one. */
const COARSE = 80;

/** What knowing the distributions gives a policy. */
export interface FluidLp extends Fluid {
  /** Starts the population prices of one path. */
  prices(open: (orders: Orders) => Lp): Prices;
}

type Entry = { population: FluidLp } | { failure: ReplicationFailure };

/** A cell's batches come back to a thread again and again, between those of other cells. */
const cache = new LRUCache<string, Entry>({ max: 2000, maxSize: 400e6 });
/** Spares each replication of a batch the key, and holds what is too large for the cache. */
const ofModel = new WeakMap<Model, Map<string, Entry>>();

/** Made once for a cell, from streams of its own. `splits` is for a policy with `ties: split`. */
export function buildFluidLp(model: Model, which: PathName, seed: number, splits = false): FluidLp {
  const path = model.sample ? which : "orders";
  const plain = remembered(model, { path, seed, isSplit: false });
  // Few types are split by their shares, and without ties there is nothing to split.
  if (!splits || plain.types || !plain.hasTies) return plain;
  return remembered(model, { path, seed, isSplit: true });
}

interface Variant {
  readonly path: PathName;
  readonly seed: number;
  readonly isSplit: boolean;
}

function remembered(model: Model, variant: Variant): FluidLp {
  const name = `${variant.path} ${variant.seed} ${variant.isSplit}`;
  const own = ofModel.get(model) ?? new Map<string, Entry>();
  const entry = own.get(name) ?? cached(model, variant, name);
  ofModel.set(model, own.set(name, entry));
  if ("failure" in entry) throw entry.failure;
  return entry.population;
}

function cached(model: Model, variant: Variant, name: string): Entry {
  const key = `${name} ${modelIdentity(variant.path === "orders" ? { ...model, sample: undefined } : model)}`;
  const known = cache.get(key);
  if (known) return known;
  try {
    const population = build(model, variant);
    const { use, types } = population;
    // Without types, the coarse cloud and its two tables are several times the size of the use.
    const numbers = types ? types.counts.tails.length + use.tails.length : 6 * use.tails.length;
    cache.set(key, { population }, { size: 8 * numbers + 1000 });
    return { population };
  } catch (error) {
    if (!(error instanceof ReplicationFailure)) throw error;
    if (error instanceof Hang) return { failure: error };
    const failure = new ReplicationFailure(`in the distributions' sample, ${error.message}`);
    cache.set(key, { failure }, { size: 1000 });
    return { failure };
  }
}

export function cloudSize(most: number, m: number): number {
  return Math.min(most, Math.floor((12 * most) / (m + 1)));
}

function build(model: Model, { path, seed, isSplit }: Variant): FluidLp {
  const { n } = computeHorizon(model);
  const size = cloudSize(CLOUD, model.capacity.length);
  const solve = (number: number): Fluid => {
    const solver = new Solver("auto");
    try {
      const streams = createStreams(seed, model.n, number, "population");
      const { priceAfter: _, ...fluid } = solveFluid(model, path, size, streams, solver, isSplit);
      return fluid;
    } finally {
      solver.dispose();
    }
  };
  const fluid = solve(1);
  const { types, isListed, price, use } = fluid;
  if (types) {
    const capacity = Float64Array.from(model.capacity);
    return { ...fluid, prices: () => new TypePrices(types, capacity) };
  }
  const clouds = isListed ? 1 : Math.min(8, Math.ceil((PER_ORDER * n) / Math.max(n, size)));
  let { value } = fluid;
  for (let number = 2; number <= clouds; number++) {
    const other = solve(number);
    value += (other.value - value) / number;
    blend(price, other.price, number);
    blend(use.tails, other.use.tails, number);
  }
  let prices: FluidLp["prices"] | undefined;
  return {
    ...fluid,
    value,
    prices(open) {
      const streams = createStreams(seed, model.n, 1, "coarse");
      const density = (left: number): number => COARSE / Math.sqrt(left);
      // With ties the use at the population price is a matter of shares, and tells of no error.
      const expected = fluid.hasTies ? undefined : use;
      prices ??= coarsePrices(sampleCloud(model, path, density, streams, isSplit), price, expected);
      return prices(open);
    },
  };
}

/** Makes `mean` that of `count` arrays, of which `last` is the new one. */
function blend(mean: Float64Array, last: Float64Array, count: number): void {
  for (let at = 0; at < mean.length; at++) mean[at] += (last[at] - mean[at]) / count;
}
