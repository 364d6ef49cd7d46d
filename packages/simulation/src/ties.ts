import { absoluteDot, dot, type Orders } from "@regretlab/lp";
import type { Stream } from "./stream.ts";

export const TIES = ["reject", "accept", "split"] as const;
export type Ties = (typeof TIES)[number];

/** u and a·p tie within this share of |u| + Σ|aᵢ|pᵢ. */
const TIE = 1e-9;

/** Far above the width of a tie, and far below any difference in rewards that matters. */
const SPLIT = 1e-6;

export function isWanted(
  reward: number,
  a: Float64Array,
  price: Float64Array,
  ties: Ties,
): boolean {
  const margin = reward - dot(a, 0, price);
  const tied = Math.abs(margin) <= TIE * (Math.abs(reward) + absoluteDot(a, 0, price));
  return tied ? ties === "accept" : margin > 0;
}

/** The same orders, each reward changed by a tiny random share. */
export function splitTies(orders: Orders, stream: Stream): Orders {
  const change = (reward: number): number => reward * (1 + SPLIT * (2 * stream.uniform() - 1));
  return { ...orders, rewards: orders.rewards.map(change) };
}
