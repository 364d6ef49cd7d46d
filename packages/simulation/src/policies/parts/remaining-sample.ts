import type { Orders } from "@regretlab/lp";

/** Gives the first sample order that is still to come at order j. `pool` merges `paths` paths. */
export function trackRemainingSample(
  pool: Orders,
  n: number,
  paths = 1,
): (j: number, time: number | undefined) => number {
  let first = 0;
  return (j, time) => {
    if (pool.times && time !== undefined) {
      while (first < pool.count && pool.times[first] < time) first++;
      return first;
    }
    // Order k of a path of N is still to come if k / N ≥ j / n. A live policy's j may pass n.
    const k = Math.ceil((j * (pool.count / paths)) / n);
    return Math.min(pool.count, Math.max(0, k - 1) * paths);
  };
}
