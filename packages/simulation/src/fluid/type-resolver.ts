import { type Sign, TypeLp } from "@regretlab/lp";
import type { OrderTypes } from "./order-types.ts";
import type { FluidResolver } from "./resolver.ts";

/** Sampled counts are accurate to about this share, so a stock this near a kink counts as at it. */
const COUNT_ERROR = 1e-4;

/** Re-solves the fluid LP of a model with few types, with one aggregated column for each type. */
export class TypeResolver implements FluidResolver {
  readonly types: OrderTypes;
  readonly lp: TypeLp;
  /** The expected count of each type, in the last solve. */
  readonly counts: Float64Array;
  private readonly raised: Float64Array;

  constructor(types: OrderTypes, capacity: Float64Array) {
    const { count, resources: m, rewards, consumption } = types.orders;
    this.types = types;
    this.raised = new Float64Array(m);
    this.lp = new TypeLp(capacity);
    this.counts = new Float64Array(count);
    for (let k = 0; k < count; k++) this.lp.add(rewards[k], consumption, k * m);
  }

  price(passed: number, stock: Float64Array): Float64Array {
    this.lp.solve(this.types.counts.from(passed, this.counts), this.raisePastKinks(stock));
    return this.lp.price;
  }

  /** The fluid LP of the orders after `position`. */
  priceAfter(position: number, stock: Float64Array): Float64Array {
    this.lp.solve(this.types.counts.after(position, this.counts), this.raisePastKinks(stock));
    return this.lp.price;
  }

  provedSign(): Sign {
    return 0;
  }

  private raisePastKinks(stock: Float64Array): Float64Array {
    if (this.types.isExact) return stock;
    for (let i = 0; i < stock.length; i++) this.raised[i] = stock[i] * (1 + COUNT_ERROR / (i + 1));
    return this.raised;
  }

  /** The share of a type that the last solve serves. */
  share(type: number): number {
    return this.counts[type] > 0 ? this.lp.served(type) / this.counts[type] : 0;
  }
}
