import pow from "@stdlib/math-base-special-pow";
import { defineBuiltIn } from "./built-in.ts";
import { learnOnSchedule } from "./parts/learning-schedule.ts";

export const geometricLearning = defineBuiltIn({
  name: "geometric-learning",
  summary: "Re-solves over the orders seen, at the first stock per order, about log₂ n times.",
  source: "Li and Ye 2022",
  knows: "nothing",
  start(context) {
    const { n } = context;
    let periods = 1;
    while (1 << periods < n) periods++;
    const ends = Array.from({ length: periods }, (_, k) => floorOfPower(n, k + 1, periods));
    return learnOnSchedule(
      context,
      ends.map((after) => ({ after, share: after / n })),
    );
  },
});

/** ⌊n^(k / root)⌋. Doubles would give 7 for 1024^(3/10), so whole numbers settle it. */
function floorOfPower(n: number, k: number, root: number): number {
  const rough = pow(n, k / root);
  if (!Number.isInteger(n)) return Math.floor(rough);
  const nearest = Math.round(rough);
  return BigInt(nearest) ** BigInt(root) <= BigInt(n) ** BigInt(k) ? nearest : nearest - 1;
}
