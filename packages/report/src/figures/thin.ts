/** One order of a replay. */
export interface Step {
  readonly j: number;
  readonly reward: number;
  /** Null where the policy had none. */
  readonly price: readonly (number | null)[];
  readonly wanted: boolean;
  readonly accepted: boolean;
  /** After the decision. */
  readonly stock: readonly number[];
}

export const DECISIONS = ["accepted", "rejected", "no room"] as const;

/** Consecutive orders, of which the last stands for all. */
export interface Stretch {
  last: Step;
  /** Of each resource's price. */
  readonly lowest: number[];
  readonly highest: number[];
  /** Of each decision, from the first order on. */
  counts: number[];
}

const MOST_STRETCHES = 500;

export function decisionOf({ accepted, wanted }: Step): number {
  return accepted ? 0 : wanted ? 2 : 1;
}

function widen({ lowest, highest }: Stretch, prices: readonly (number | null)[]): void {
  for (const [i, price] of prices.entries()) {
    if (price === null || !Number.isFinite(price)) continue;
    lowest[i] = Math.min(lowest[i], price);
    highest[i] = Math.max(highest[i], price);
  }
}

/** Reads the steps once, in bounded memory: whenever there are too many stretches, pairs merge. */
export function thinned(steps: Iterable<Step>): { stretches: Stretch[]; length: number } {
  let stretches: Stretch[] = [];
  let [length, seen] = [1, 0];
  const counts = DECISIONS.map(() => 0);
  for (const step of steps) {
    if (seen === MOST_STRETCHES * length) {
      for (let at = 0; at < stretches.length; at += 2) {
        widen(stretches[at + 1], stretches[at].lowest);
        widen(stretches[at + 1], stretches[at].highest);
      }
      stretches = stretches.filter((_, at) => at % 2 === 1);
      length *= 2;
    }
    if (seen++ % length === 0) {
      const [lowest, highest] = [Infinity, -Infinity].map((end) => step.price.map(() => end));
      stretches.push({ last: step, lowest, highest, counts });
    }
    counts[decisionOf(step)]++;
    const open = stretches[stretches.length - 1];
    open.last = step;
    open.counts = [...counts];
    widen(open, step.price);
  }
  return { stretches, length };
}
