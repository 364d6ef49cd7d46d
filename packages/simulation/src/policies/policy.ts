import type { Lp, Orders } from "@regretlab/lp";
import * as z from "zod";
import { TIES } from "../ties.ts";

/** What a policy knows before the first order. */
export interface Context {
  readonly n: number;
  readonly capacity: Float64Array;
  /** `paths` sample paths merged order by order. Only for a policy that knows the sample. */
  sample(paths: number): Orders;
  lp(orders: Orders): Lp;
}

/** A policy's state in one replication. The arrays that it is given are reused. */
export interface Pricing {
  /** The price for order j, asked before its reward and consumption are shown. */
  price(j: number, stock: Float64Array, time: number | undefined): Float64Array;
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
  /** Shows order j, once it is decided. */
  observe?(j: number, reward: number, consumption: Float64Array, wanted: boolean): void;
}

export interface Policy<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly name: string;
  readonly summary: string;
  readonly source: string;
  readonly knows: "nothing" | "sample";
  readonly options: z.ZodObject<Shape, z.core.$strict>;
  start(context: Context, options: z.output<z.ZodObject<Shape>>): Pricing;
}

export type Options = Readonly<Record<string, number | string>>;

/** A policy with checked options, all of them given. */
export interface PolicyChoice {
  readonly name: string;
  readonly options: Options;
}

/** Lets TypeScript infer the options that `start` gets. */
export function definePolicy<Shape extends z.ZodRawShape>(policy: Policy<Shape>): Policy<Shape> {
  return policy;
}

export const ties = z
  .enum(TIES)
  .default("reject")
  .describe("What to do with an order whose reward equals its price");

export const every = z
  .int()
  .min(1)
  .default(1)
  .describe("Re-solve before orders 1, every + 1, 2 × every + 1, …");
