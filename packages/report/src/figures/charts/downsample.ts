import type { ReplayStep } from "@regretlab/api";

export const DECISIONS = ["accepted", "rejected", "no room"] as const;

/** Consecutive orders. The last one is drawn, and stands for all. */
export interface Bucket {
  readonly last: ReplayStep;
  /** The range of each resource's price, where it had one. */
  readonly lowest: number[];
  readonly highest: number[];
  /** The count of each decision, from the first order on. */
  readonly counts: number[];
}

export function classifyDecision({ accepted, wanted }: ReplayStep): number {
  return accepted ? 0 : wanted ? 2 : 1;
}

/** Reads the steps once, into buckets of `size` orders each. */
export function downsample(steps: Iterable<ReplayStep>, size: number): Bucket[] {
  const buckets: Bucket[] = [];
  const counts = DECISIONS.map(() => 0);
  let seen = 0;
  for (const step of steps) {
    const at = Math.floor(seen++ / size);
    const { lowest = [], highest = [] } = buckets.at(at) ?? {};
    for (const [i, price] of step.price.entries()) {
      if (price === null || !Number.isFinite(price)) continue;
      lowest[i] = Math.min(lowest[i] ?? price, price);
      highest[i] = Math.max(highest[i] ?? price, price);
    }
    counts[classifyDecision(step)]++;
    buckets[at] = { last: step, lowest, highest, counts: [...counts] };
  }
  return buckets;
}
