import { absoluteDot, dot, type Orders } from "@regretlab/lp";
import type { Stream } from "../random/stream.ts";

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
  const side = sideOf(reward, a, 0, price);
  return side === 0 ? ties === "accept" : side > 0;
}

/** The sign of u − a·p, and 0 for a tie. The consumption starts at `offset`. */
export function sideOf(
  reward: number,
  a: Float64Array,
  offset: number,
  price: Float64Array,
): number {
  const margin = reward - dot(a, offset, price);
  if (Math.abs(margin) <= TIE * (Math.abs(reward) + absoluteDot(a, offset, price))) return 0;
  return margin > 0 ? 1 : -1;
}

/** The reward, changed by a tiny random share. */
export function splitReward(reward: number, stream: Stream): number {
  return reward * (1 + SPLIT * (2 * stream.uniform() - 1));
}

export function splitTies(orders: Orders, stream: Stream): Orders {
  return { ...orders, rewards: orders.rewards.map((reward) => splitReward(reward, stream)) };
}

/** How far from the top of its range `splitReward` has put a reward: from 0 to 1. */
export function splitRank(split: number, reward: number): number {
  return 0.5 - (split - reward) / (2 * SPLIT * Math.abs(reward));
}
