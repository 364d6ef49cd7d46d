import type { Results } from "@regretlab/study";

/** Each replication that did not fail, with its own part of `details`. */
export function* splitDetails(
  rows: Iterable<Results>,
): Generator<{ offline: number; reward: number; details: Float64Array }> {
  for (const { offline, reward, details = new Float64Array() } of rows) {
    const width = details.length / reward.length;
    for (let at = 0; at < reward.length; at++) {
      if (Number.isNaN(reward[at])) continue;
      const own = details.subarray(at * width, (at + 1) * width);
      yield { offline: offline[at], reward: reward[at], details: own };
    }
  }
}
