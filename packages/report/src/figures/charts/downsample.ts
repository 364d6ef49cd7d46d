import type { ReplayStep } from "@regretlab/api";

export const DECISIONS = ["accepted", "rejected", "no room"] as const;

/** Consecutive orders. The last one is drawn, and stands for all. */
export interface Bucket {
  last: ReplayStep;
  /** The range of each resource's price. */
  readonly lowest: number[];
  readonly highest: number[];
  /** The count of each decision, from the first order on. */
  counts: number[];
}

const MOST_BUCKETS = 500;

export function classifyDecision({ accepted, wanted }: ReplayStep): number {
  return accepted ? 0 : wanted ? 2 : 1;
}

function widen({ lowest, highest }: Bucket, prices: readonly (number | null)[]): void {
  for (const [i, price] of prices.entries()) {
    if (price === null || !Number.isFinite(price)) continue;
    lowest[i] = Math.min(lowest[i], price);
    highest[i] = Math.max(highest[i], price);
  }
}

/** Reads the steps once, in bounded memory. When buckets become too many, pairs of them merge. */
export function downsample(steps: Iterable<ReplayStep>): { buckets: Bucket[]; length: number } {
  let buckets: Bucket[] = [];
  let [length, seen] = [1, 0];
  const counts = DECISIONS.map(() => 0);
  for (const step of steps) {
    if (seen === MOST_BUCKETS * length) {
      for (let at = 0; at < buckets.length; at += 2) {
        widen(buckets[at + 1], buckets[at].lowest);
        widen(buckets[at + 1], buckets[at].highest);
      }
      buckets = buckets.filter((_, at) => at % 2 === 1);
      length *= 2;
    }
    if (seen++ % length === 0) {
      const [lowest, highest] = [Infinity, -Infinity].map((end) => step.price.map(() => end));
      buckets.push({ last: step, lowest, highest, counts });
    }
    counts[classifyDecision(step)]++;
    const open = buckets[buckets.length - 1];
    open.last = step;
    open.counts = [...counts];
    widen(open, step.price);
  }
  return { buckets, length };
}
