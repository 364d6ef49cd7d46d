import { roundingFloor } from "@regretlab/base";
import { regretOf } from "@regretlab/simulation";
import { Moments, SkewedMoments } from "@regretlab/stats";
import type { Results } from "@regretlab/study";

/** Consecutive results with their regrets. A failed replication has NaN as its regret. */
export interface Block extends Results {
  readonly regret: Float64Array;
}

export function* addRegrets(stored: Iterable<Results>): Generator<Block> {
  for (const results of stored) {
    const { offline, reward } = results;
    const regret = new Float64Array(reward.length);
    for (let at = 0; at < reward.length; at++) regret[at] = regretOf(offline[at], reward[at]);
    yield { ...results, regret };
  }
}

/** The running moments of one policy's results in one cell, without those that failed. */
export class RegretSummary {
  readonly regret = new SkewedMoments();
  readonly reward = new Moments();
  readonly offline = new Moments();
  failed = 0;

  add({ regret, reward, offline, failures }: Block): void {
    this.failed += failures.length;
    for (let at = 0; at < regret.length; at++) {
      if (Number.isNaN(regret[at])) continue;
      this.regret.add(regret[at]);
      this.reward.add(reward[at]);
      this.offline.add(offline[at]);
    }
  }

  /** A mean regret so small that it counts as 0. */
  get rounding(): number {
    return roundingFloor(this.offline.mean, this.reward.mean);
  }
}
