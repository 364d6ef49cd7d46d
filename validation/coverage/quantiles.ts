// Exact coverage of a quantile's interval: the count of values below the quantile is binomial.
import { quantileRanks } from "@regretlab/stats";
import { CONFIDENCE, formatCount, type Table } from "./harness.ts";

const LARGEST_COUNT = 2000;

function measureQuantile(share: number): Table[0] {
  const found: { count: number; coverage: number }[] = [];
  let binomial = [1];
  for (let count = 1; count <= LARGEST_COUNT; count++) {
    const last = binomial;
    binomial = [...last, 0].map((p, k) => (1 - share) * p + share * (last[k - 1] ?? 0));
    const [, , low, high] = quantileRanks(count, share, CONFIDENCE);
    if (high === undefined) continue;
    // Ranks count from 0, so the interval covers if low + 1 to high values lie below the quantile.
    found.push({ count, coverage: binomial.slice(low + 1, high + 1).reduce((a, b) => a + b) });
  }
  const worst = found.reduce((a, b) => (b.coverage < a.coverage ? b : a));
  const lowest = `${(100 * worst.coverage).toFixed(2)}%`;
  return [`${100 * share}%`, found[0].count, lowest, formatCount(worst.count)];
}

export function measureQuantiles(): Table {
  return [
    ["Quantile", "Least R with an interval", "Lowest coverage", "At R"],
    ...[0.05, 0.5, 0.95].map(measureQuantile),
  ];
}
