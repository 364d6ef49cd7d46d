import type { Lp, Orders } from "@regretlab/lp";
import type * as z from "zod";
import type { FluidLp } from "../fluid/fluid-lp.ts";
import type { Horizon } from "../model/horizon.ts";
import type { Uniforms } from "../random/stream.ts";

/** What a policy knows before the first order. */
export interface Context {
  /** The number of orders, or its expectation. */
  readonly n: number;
  readonly horizon: Horizon;
  readonly capacity: Float64Array;
  /** `paths` sample paths merged order by order. Only for a policy that knows the sample. */
  sample(paths: number): Orders;
  /** Only for a policy that knows the distributions. */
  population(): FluidLp;
  lp(orders: Orders): Lp;
  /** A quicker LP for prices that only decide orders. Its last bits may differ if nobody sees them. */
  decidingLp(orders: Orders): Lp;
  /** Opens the stream for the policy's own random choices. */
  stream(): Uniforms;
}

/** A policy's state in one replication. The arrays that it is given are reused. */
export interface Pricing {
  /** The price for order j, asked before the order is shown. Without one it is not wanted. */
  price(j: number, stock: Float64Array, time: number | undefined): Float64Array | undefined;
  /**
   * A short cut past `price`, shown order j and no later one: the sign of u − a·p where it is
   * proved and clear of a tie, otherwise 0. A policy that has it may be asked for any of its
   * prices or none, and is not told truly whether it wanted an order that does not fit.
   */
  provedSign?(
    j: number,
    stock: Float64Array,
    time: number | undefined,
    reward: number,
    consumption: Float64Array,
  ): number;
  /** Has the last word over the price. `paid` is the reward without the change of `ties: split`. */
  wants?(byPrice: boolean, reward: number, consumption: Float64Array, paid: number): boolean;
  /** Shows order j, once it is decided. */
  observe?(
    j: number,
    reward: number,
    consumption: Float64Array,
    wanted: boolean,
    accepted: boolean,
  ): void;
}

export interface PolicyDescription {
  readonly name: string;
  readonly summary: string;
  readonly source: string;
  readonly knows: "nothing" | "sample" | "distributions";
  /** The distributions that it knows are the sample's, which may be wrong. */
  readonly forecasts?: true;
  /** What a model must have only finitely many of. */
  readonly needsFew?: "types" | "consumption vectors";
  readonly options: z.ZodObject<z.ZodRawShape, z.core.$strict>;
}

export interface Policy extends PolicyDescription {
  readonly hangAfter?: number;
  start(context: Context, options: Options): Pricing;
}

export type Options = Readonly<Record<string, number | string>>;

/** A policy with checked options, all of them given. */
export interface PolicyChoice {
  readonly name: string;
  readonly options: Options;
  /** For a plug-in's policy, the hash of the plug-in's source. */
  readonly plugin?: string;
}
