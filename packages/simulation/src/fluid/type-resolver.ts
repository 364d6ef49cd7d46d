import { type Sign, TypeLp } from "@regretlab/lp";
import type { Types } from "./order-types.ts";
import type { Prices } from "./resolver.ts";

/** Sampled counts are good to about this share, so a stock this near a kink is at it. */
const COUNT_ERROR = 1e-4;

/** The fluid LP of the orders left, for a model with few types. It is exact given their counts. */
export class TypePrices implements Prices {
  readonly types: Types;
  readonly lp: TypeLp;
  /** The expected count of each type, in the last solve. */
  readonly counts: Float64Array;
  private readonly raised: Float64Array;

  constructor(types: Types, capacity: Float64Array) {
    const { count, resources: m, rewards, consumption } = types.orders;
    this.types = types;
    this.raised = new Float64Array(m);
    this.lp = new TypeLp(capacity);
    this.counts = new Float64Array(count);
    for (let k = 0; k < count; k++) this.lp.add(rewards[k], consumption, k * m);
  }

  price(passed: number, stock: Float64Array): Float64Array {
    this.lp.solve(this.types.counts.from(passed, this.counts), this.pastKinks(stock));
    return this.lp.price;
  }

  /** The fluid LP of the orders after `position`. */
  priceAfter(position: number, stock: Float64Array): Float64Array {
    this.lp.solve(this.types.counts.after(position, this.counts), this.pastKinks(stock));
    return this.lp.price;
  }

  provedSign(): Sign {
    return 0;
  }

  private pastKinks(stock: Float64Array): Float64Array {
    if (this.types.isListed) return stock;
    for (let i = 0; i < stock.length; i++) this.raised[i] = stock[i] * (1 + COUNT_ERROR / (i + 1));
    return this.raised;
  }

  /** The share of a type that the last solve serves. */
  share(type: number): number {
    return this.counts[type] > 0 ? this.lp.served(type) / this.counts[type] : 0;
  }
}
