import { Moments, RatioOfMeans } from "@regretlab/stats";
import type { Block } from "@regretlab/store";
import type { Failure } from "@regretlab/study";

/** What a row says of one policy's results besides the estimates of its metrics. */
export class Totals {
  readonly share = new RatioOfMeans();
  readonly incumbent = new Moments();
  readonly gap = new Moments();
  unproved = 0;
  fallbacks = 0;
  /** Sums over the replications that recorded their ties, which `tieCount` counts. */
  ties = 0;
  tiedReward = 0;
  tieCount = 0;
  firstFailure: Failure | undefined;

  add({ offline, reward, metrics, failures }: Block): void {
    const [fallbacks, incumbent, ties, tiedReward] = [
      "fallbacks",
      "incumbent",
      "ties",
      "tiedReward",
    ].map((name) => metrics.get(name));
    this.firstFailure ??= failures[0];
    for (let at = 0; at < reward.length; at++) {
      if (Number.isNaN(reward[at])) continue;
      this.share.add(reward[at], offline[at]);
      if (fallbacks) this.fallbacks += fallbacks[at];
      if (ties && tiedReward) {
        this.ties += ties[at];
        this.tiedReward += tiedReward[at];
        this.tieCount++;
      }
      if (!incumbent) continue;
      this.incumbent.add(incumbent[at]);
      this.gap.add(offline[at] - incumbent[at]);
      if (offline[at] > incumbent[at]) this.unproved++;
    }
  }
}
