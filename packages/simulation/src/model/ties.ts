// The bid-price test, and the rules for an order whose reward equals its bid price a·p.
import { absoluteDot, dot, type Orders } from "@regretlab/lp";
import type { Stream } from "../random/stream.ts";

export const TIES = ["reject", "accept", "split"] as const;
export type Ties = (typeof TIES)[number];

/** u and a·p tie within this share of |u| + Σ|aᵢ|pᵢ. */
const TIE_TOLERANCE = 1e-9;

/** `ties: split` moves rewards by up to this share: far beyond a tie, but too little to matter. */
const PERTURBATION = 1e-6;

/** With `ties: split`, an order counts as a tie if a·p is within this share of its reward. */
export const SPLIT_WIDTH = 5 * PERTURBATION;

export function isWanted(
  reward: number,
  a: Float64Array,
  price: Float64Array,
  ties: Ties,
): boolean {
  const sign = reducedCostSign(reward, a, 0, price);
  return sign === 0 ? ties === "accept" : sign > 0;
}

/** The sign of u − a·p, and 0 for a tie. The consumption starts at `offset`. */
export function reducedCostSign(
  reward: number,
  a: Float64Array,
  offset: number,
  price: Float64Array,
): number {
  const reducedCost = reward - dot(a, offset, price);
  const size = Math.abs(reward) + absoluteDot(a, offset, price);
  if (Math.abs(reducedCost) <= TIE_TOLERANCE * size) return 0;
  return reducedCost > 0 ? 1 : -1;
}

/** Breaks ties at random, by changing the reward by a tiny share. */
export function perturbReward(reward: number, stream: Stream): number {
  return reward * (1 + PERTURBATION * (2 * stream.uniform() - 1));
}

export function perturbRewards(orders: Orders, stream: Stream): Orders {
  return { ...orders, rewards: orders.rewards.map((reward) => perturbReward(reward, stream)) };
}

/** Where a perturbed reward lies in its range, from 0 at the top to 1 at the bottom. */
export function perturbationRank(perturbed: number, reward: number): number {
  return 0.5 - (perturbed - reward) / (2 * PERTURBATION * Math.abs(reward));
}
