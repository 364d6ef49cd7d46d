// The fluid LP, in which expectations take the place of the random orders. The paper calls its
// dual the population problem (section 2.3).
import { type Solver, servedShares } from "@regretlab/lp";
import { computeHorizon } from "../model/arrivals.ts";
import type { Model, PathName } from "../model/model.ts";
import { isMemoryless, reads } from "../model/model.ts";
import { reducedCostSign } from "../model/ties.ts";
import type { Streams } from "../random/stream.ts";
import { enumerate } from "./enumeration.ts";
import { findOrderTypes, type OrderTypes } from "./order-types.ts";
import { computeUse, type Profile } from "./profile.ts";
import { blockAt, type Quadrature, toColumns } from "./quadrature.ts";
import { sampleQuadrature } from "./stratified-sampling.ts";
import { TypeResolver } from "./type-resolver.ts";

/** The solution of the fluid LP over one quadrature sample. */
export interface FluidSolution {
  readonly price: Float64Array;
  /** The optimal value, over all n orders. */
  readonly value: number;
  /** What the solution uses of each resource. An order that ties counts by its share. */
  readonly use: Profile;
  /** Whether orders tie at the price with a probability above 0. */
  readonly hasTies: boolean;
  /** Each resource's range of consumption, widened to include 0. */
  readonly least: Float64Array;
  readonly largest: Float64Array;
  /** Whether the quadrature lists every outcome with its exact probability. */
  readonly isExact: boolean;
  readonly types?: OrderTypes;
  /** The share served of each type. */
  readonly shares?: Float64Array;
}

export interface QuadratureSolution extends FluidSolution {
  /** How many of the quadrature's orders are served. Each is one breakpoint of the price. */
  readonly servedCount?: number;
  /** Re-solves over the orders after `position`, at another stock. Positions may not go back. */
  priceAfter(position: number, stock: Float64Array): Float64Array;
}

/** A sampled quadrature has about `size` orders, and is denser near the end of the horizon. */
export function drawQuadrature(
  model: Model,
  path: PathName,
  size: number,
  streams: Streams,
  isSplit = false,
): { quadrature: Quadrature; isEnumerated: boolean } {
  const { n } = computeHorizon(model);
  const exact = isSplit ? undefined : enumerate(model, path, streams("places"));
  const density = (left: number): number =>
    nearPowerOfTwo(Math.max(size / Math.ceil(n), size / 128 / left));
  const quadrature = exact ?? sampleQuadrature(model, path, density, streams, isSplit);
  return { quadrature, isEnumerated: exact !== undefined };
}

export function solveFluid(
  model: Model,
  path: PathName,
  size: number,
  streams: Streams,
  solver: Solver,
  isSplit = false,
): QuadratureSolution {
  const capacity = Float64Array.from(model.capacity);
  const { quadrature, isEnumerated } = drawQuadrature(model, path, size, streams, isSplit);
  const isStationary = isMemoryless(model, path) && !reads(model, path, "j", "t");
  const isExact = isEnumerated && (isStationary || model.arrivals === undefined);
  const classified = findOrderTypes(quadrature, isStationary, isExact);
  const facts = { isExact, ...findExtremes(quadrature) };
  if (!classified) return { ...facts, ...solveOverOrders(quadrature, capacity, solver) };

  const { types, typeOf } = classified;
  const resolver = new TypeResolver(types, capacity);
  const price = resolver.priceAfter(0, capacity).slice();
  // The price may be taken just past a kink, but the value and the shares may not.
  resolver.lp.solve(resolver.counts, capacity);
  const shares = resolver.counts.map((_, type) => resolver.share(type));
  const value = resolver.lp.value();
  const priceAfter = resolver.priceAfter.bind(resolver);
  const use = computeUse(quadrature, (k) => shares[typeOf[k]]);
  return { ...facts, price, value, use, hasTies: true, types, shares, priceAfter };
}

/** Sobol's points are most even in runs of such a length. */
function nearPowerOfTwo(x: number): number {
  return 1 << (31 - Math.clz32(Math.max(1, Math.SQRT2 * x)));
}

function solveOverOrders(
  quadrature: Quadrature,
  capacity: Float64Array,
  solver: Solver,
): Omit<QuadratureSolution, "isExact" | "least" | "largest"> {
  const { orders, weights, edges, starts } = quadrature;
  const { count, resources: m, rewards, consumption } = orders;
  const lp = solver.lp(toColumns(quadrature), capacity);
  const price = lp.price(0, count, capacity).slice();
  const value = lp.value();
  const shares = servedShares(orders, capacity, price, weights);
  let tied = 0;
  for (let k = 0; k < count; k++) {
    if (rewards[k] !== 0 && reducedCostSign(rewards[k], consumption, k * m, price) === 0) tied++;
  }
  return {
    price,
    value,
    use: computeUse(quadrature, (k) => shares[k]),
    servedCount: shares.reduce((sum, share) => sum + share, 0),
    // The m basic orders always tie.
    hasTies: tied > 2 * m + 10,
    priceAfter(position, stock) {
      const block = blockAt(edges, position + 0.5);
      const n = edges[edges.length - 1];
      const scale = (n - edges[block]) / (n - position);
      const scaled = stock.map((amount) => amount * scale);
      return lp.price(starts[block], count, scaled);
    },
  };
}

function findExtremes({ orders }: Quadrature): Pick<FluidSolution, "least" | "largest"> {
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
    // The rounding error of a binding resource would be magnified at the last orders.
    out[i] = (out[i] + (spare > 1e-9 * capacity[i] ? spare : 0)) / left;
  }
  return out;
}
