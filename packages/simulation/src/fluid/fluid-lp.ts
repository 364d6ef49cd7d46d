import { type Lp, type Orders, Solver } from "@regretlab/lp";
import { LRUCache } from "lru-cache";
import { Hang, ReplicationFailure } from "../failure.ts";
import { computeHorizon } from "../model/arrivals.ts";
import { type Model, modelIdentity, type PathName } from "../model/model.ts";
import { createStreams, type Streams } from "../random/stream.ts";
import type { Quadrature } from "./quadrature.ts";
import { type FluidResolver, prepareCoarseResolver } from "./resolver.ts";
import { type FluidSolution, solveFluid } from "./solve.ts";
import { sampleQuadrature } from "./stratified-sampling.ts";
import { TypeResolver } from "./type-resolver.ts";

// A change to any of these four changes results.
/** The orders in one quadrature sample, unless n is larger or m is very large. */
const QUADRATURE_SIZE = 131_072;
/** Up to 8 samples are averaged, until they hold this many orders for each real one. */
const PER_ORDER = 64;
/** An instance that serves one replication gets a sample of `PER_ORDER` × n, and at least this. */
const SMALLEST_SIZE = 8192;
/** The coarse sample's orders for each real order that is `left` from the end. */
const densityAt = (left: number): number => 80 / Math.sqrt(left);

/** The fluid LP of a cell, as a policy that knows the distributions gets it. */
export interface FluidLp extends FluidSolution {
  /** Starts to re-solve it along one path. */
  createResolver(open: (orders: Orders) => Lp): FluidResolver;
}

interface Variant {
  readonly path: PathName;
  readonly seed: number;
  readonly isSplit: boolean;
}

type Entry = FluidLp | ReplicationFailure;

/** A cell's batches come back to a thread again and again, between those of other cells. */
const byIdentity = new LRUCache<string, Entry>({ max: 2000, maxSize: 400e6 });
/** This saves the key in each replication, and holds what is too large for the other cache. */
const byModel = new WeakMap<Model, Map<string, Entry>>();

/** Builds a cell's fluid LP, once. `splits` is for a policy with `ties: split`. */
export function buildFluidLp(model: Model, which: PathName, seed: number, splits = false): FluidLp {
  const path = model.sample ? which : "orders";
  const plain = lookUp(model, { path, seed, isSplit: false });
  // Few types are split by their shares, and without ties there is nothing to split.
  if (!splits || plain.types || !plain.hasTies) return plain;
  return lookUp(model, { path, seed, isSplit: true });
}

function lookUp(model: Model, variant: Variant): FluidLp {
  const name = `${variant.path} ${variant.seed} ${variant.isSplit}`;
  const own = byModel.get(model) ?? new Map<string, Entry>();
  const entry = own.get(name) ?? solveUnlessCached(model, variant, name);
  byModel.set(model, own.set(name, entry));
  if (entry instanceof ReplicationFailure) throw entry;
  return entry;
}

function solveUnlessCached(model: Model, variant: Variant, name: string): Entry {
  // A random instance never comes back.
  if (model.drawn?.isFixed === false) return solveOrFail(model, variant);
  const key = `${name} ${modelIdentity(variant.path === "orders" ? { ...model, sample: undefined } : model)}`;
  const known = byIdentity.get(key);
  if (known) return known;
  const entry = solveOrFail(model, variant);
  const size = 8 * countNumbers(entry) + key.length + 1000;
  if (!(entry instanceof Hang)) byIdentity.set(key, entry, { size });
  return entry;
}

function solveOrFail(model: Model, variant: Variant): Entry {
  try {
    return solveAndAverage(model, variant);
  } catch (error) {
    if (!(error instanceof ReplicationFailure)) throw error;
    if (error instanceof Hang) return error;
    return new ReplicationFailure(`in the distributions' sample, ${error.message}`);
  }
}

function countNumbers(entry: Entry): number {
  if (entry instanceof ReplicationFailure) return 0;
  const { use, types } = entry;
  // Without types, the coarse sample and its two tables are several times the size of the use.
  return types ? types.counts.tails.length + use.tails.length : 6 * use.tails.length;
}

/** Gives `most` orders, or fewer if they would take over 12 × `most` numbers. */
export function quadratureSize(most: number, m: number): number {
  return Math.min(most, Math.floor((12 * most) / (m + 1)));
}

/** Solves the fluid LP over the quadrature sample that `streams` draw. */
export function solveOverSample(
  model: Model,
  path: PathName,
  streams: Streams,
  isSplit = false,
): FluidSolution {
  const solver = new Solver("auto");
  try {
    const size = chooseSize(model);
    const { priceAfter: _, ...fluid } = solveFluid(model, path, size, streams, solver, isSplit);
    return fluid;
  } finally {
    solver.dispose();
  }
}

export function chooseSize(model: Model): number {
  const enough = Math.max(SMALLEST_SIZE, Math.ceil(PER_ORDER * computeHorizon(model).n));
  const most = model.drawn?.isFixed === false ? Math.min(enough, QUADRATURE_SIZE) : QUADRATURE_SIZE;
  return quadratureSize(most, model.capacity.length);
}

function solveAndAverage(model: Model, { path, seed, isSplit }: Variant): FluidLp {
  const { n } = computeHorizon(model);
  const size = chooseSize(model);
  const solve = (number: number): FluidSolution =>
    solveOverSample(model, path, createStreams(seed, model.n, number, "population"), isSplit);
  const fluid = solve(1);
  const { types, isExact, price, use } = fluid;
  if (types) {
    const capacity = Float64Array.from(model.capacity);
    return { ...fluid, createResolver: () => new TypeResolver(types, capacity) };
  }
  const samples = isExact ? 1 : Math.min(8, Math.ceil((PER_ORDER * n) / Math.max(n, size)));
  let { value } = fluid;
  for (let number = 2; number <= samples; number++) {
    const other = solve(number);
    value += (other.value - value) / number;
    updateMean(price, other.price, number);
    updateMean(use.tails, other.use.tails, number);
  }
  let coarse: FluidLp["createResolver"] | undefined;
  return {
    ...fluid,
    value,
    createResolver(open) {
      const streams = createStreams(seed, model.n, 1, "coarse");
      const sample = (): Quadrature => sampleQuadrature(model, path, densityAt, streams, isSplit);
      // With ties, the use depends on shares, so it cannot measure the sample's error.
      const expected = fluid.hasTies ? undefined : use;
      coarse ??= prepareCoarseResolver(sample(), price, expected);
      return coarse(open);
    },
  };
}

/** Updates a running mean of arrays with `last`, which is number `count` of them. */
function updateMean(mean: Float64Array, last: Float64Array, count: number): void {
  for (let at = 0; at < mean.length; at++) mean[at] += (last[at] - mean[at]) / count;
}
