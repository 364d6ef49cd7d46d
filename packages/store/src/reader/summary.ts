import { roundingFloor } from "@regretlab/base";
import {
  type Estimate,
  intervalOf,
  Moments,
  SkewedMoments,
  type StandardError,
  widen,
} from "@regretlab/stats";
import type { Block } from "./block.ts";

/** The running moments of one metric of one policy in one cell, and the counts of what they lack. */
export class Summary {
  readonly metric: string;
  readonly values = new SkewedMoments();
  /** Over the same replications as `values`. */
  readonly reward = new Moments();
  readonly offline = new Moments();
  failed = 0;
  notRecorded = 0;
  noValue = 0;
  /** Not computed yet. */
  missing = 0;
  /** What the error of the cell's fluid value adds. More replications do not reduce it. */
  fluidError: StandardError | undefined;
  fluidFailure: string | undefined;

  constructor(metric: string) {
    this.metric = metric;
  }

  add(block: Block): void {
    const { reward, offline, failures } = block;
    const column = block.column(this.metric);
    const before = this.values.count;
    for (let at = 0; at < column.length; at++) {
      if (Number.isNaN(column[at])) continue;
      this.values.add(column[at]);
      this.reward.add(reward[at]);
      this.offline.add(offline[at]);
    }
    this.failed += failures.length;
    const lacking = column.length - failures.length - (this.values.count - before);
    if (lacking > 0) this[block.isRecorded(this.metric) ? "noValue" : "notRecorded"] += lacking;
  }

  /** The replications that have a result or a failure. */
  get stored(): number {
    return this.values.count + this.failed + this.notRecorded + this.noValue;
  }

  /** A mean so small that it counts as 0. */
  get rounding(): number {
    return roundingOf(this.metric, this.values.mean, this.offline.mean, this.reward.mean);
  }

  estimate(confidence: number): Estimate {
    const own = this.values.estimate(confidence);
    if (!this.fluidError) return own;
    return intervalOf(
      widen({ ...own, freedom: this.values.count - 1 }, [this.fluidError]),
      confidence,
    );
  }
}

/** A regret is the difference of two far larger numbers, and has their rounding errors. */
export function roundingOf(metric: string, value: number, offline: number, reward: number): number {
  return metric === "regret" ? roundingFloor(offline, reward) : roundingFloor(value);
}
