import type { Lp, Orders } from "@regretlab/lp";
import type * as z from "zod";
import type { FluidLp } from "../fluid/fluid-lp.ts";
import type { Horizon } from "../model/horizon.ts";
import type { Model } from "../model/model.ts";
import type { Uniforms } from "../random/stream.ts";

/** What a policy knows before the first order. */
export interface PolicyContext {
  /** The number of orders, or its expectation. */
  readonly n: number;
  readonly horizon: Horizon;
  readonly capacity: Float64Array;
  /** The stock as it stands, which is negative where the policy has overspent. */
  readonly netStock: Float64Array;
  /** Absent where the orders are recorded ones. */
  readonly model?: Pick<Model, "overspend" | "drawn">;
  /** `paths` sample paths merged order by order. Only for a policy that knows the sample. */
  sample(paths: number): Orders;
  /** Only for a policy that knows the distributions. */
  fluidLp(): FluidLp;
  lp(orders: Orders): Lp;
  /** A quicker LP for prices that only decide orders. Unless shown, their last bits may differ. */
  decidingLp(orders: Orders): Lp;
  /** Opens the stream for the policy's own random choices. */
  stream(): Uniforms;
}

/** A policy's state in one replication. The arrays that it is given are reused. */
export interface PolicyState {
  /** The price for order j, asked before the order is shown. No price means a rejection. */
  price(j: number, stock: Float64Array, time: number | undefined): Float64Array | undefined;
  /**
   * The sign of order j's reduced cost u − a·p, if a bound proves it without a solve and it is
   * clear of a tie; otherwise 0. If a policy has this method, the simulator may skip any call of
   * `price`, and after the first stockout it reports an order that does not fit as not wanted.
   */
  provedSign?(
    j: number,
    stock: Float64Array,
    time: number | undefined,
    reward: number,
    consumption: Float64Array,
  ): number;
  /**
   * Overrules the bid-price test, unless it gives undefined. `paid` is the reward before
   * `ties: split` perturbed it.
   */
  wants?(reward: number, consumption: Float64Array, paid: number): boolean | undefined;
  /** The policy's own form of `ties: split`. It gives undefined for an order that does not tie. */
  splitTie?: PolicyState["wants"];
  /** The number of LPs that its rule asks for over so many orders, skipped or not. By default 0. */
  countSolves?(orders: number): number;
  /** A plug-in's own metrics, asked after the last order. */
  metrics?(): Readonly<Record<string, number>>;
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
  /** The policy knows the sample's distributions, which may be a wrong forecast. */
  readonly forecasts?: true;
  /** The policy works only if the model has finitely many of these. */
  readonly needsFew?: "types" | "consumption vectors";
  readonly options: z.ZodObject<z.ZodRawShape, z.core.$strict>;
}

export interface Policy extends PolicyDescription {
  readonly hangAfter?: number;
  start(context: PolicyContext, options: Options): PolicyState;
}

export type Options = Readonly<Record<string, number | string>>;

/** A policy with checked options, all of them given. */
export interface PolicyChoice {
  readonly name: string;
  readonly options: Options;
  /** For a plug-in's policy, the hash of the plug-in's source. */
  readonly plugin?: string;
}
