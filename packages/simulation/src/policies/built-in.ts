// What the built-in policies share: their common options, and the function that defines one.
import * as z from "zod";
import { TIES, type Ties } from "../model/ties.ts";
import type { Policy, PolicyContext, PolicyDescription, PolicyState } from "./policy.ts";

export const ties = z
  .enum(TIES)
  .default("reject")
  .describe("What to do with an order whose reward equals its price");

export const step = z.number().min(0).default(1).describe("The step size is step / √n");

export const epsilon = z
  .number()
  .gt(0)
  .lt(1)
  .default(0.1)
  .describe("The share of the orders that it rejects to learn from");

export const every = z
  .int()
  .min(1)
  .default(1)
  .describe("Re-solve before orders 1, every + 1, 2 × every + 1, …");

/** Multiplying a price by e to this power stops every order, and still leaves a·p finite. */
export const HIGHEST_LOG = 300;

type Chosen<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>> & { ties: Ties };

interface BuiltIn<Shape extends z.ZodRawShape> extends Omit<PolicyDescription, "options"> {
  readonly options?: Shape;
  start(context: PolicyContext, options: Chosen<Shape>): PolicyState;
}

/** Adds the option `ties`, which every policy has because the simulator reads it. */
export function defineBuiltIn<Shape extends z.ZodRawShape>(policy: BuiltIn<Shape>): Policy {
  return { ...policy, options: z.strictObject({ ...policy.options, ties }) } as Policy;
}

/** The `source` of a policy whose paper was at hand only as an abstract or a summary. */
export function looselyAfter(paper: string): string {
  return `after ${paper}: it follows the paper's idea with our own details, and carries none of its guarantees`;
}
