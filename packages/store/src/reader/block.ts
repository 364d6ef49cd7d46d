import { type Column, regretOf } from "@regretlab/simulation";
import type { Results } from "@regretlab/study";

/** What a block needs to know of its cell. */
export interface Measures {
  readonly mayOverspend: boolean;
  /** The compiled formula of a metric, if it has one. */
  findFormula(metric: string): ((column: Column, count: number) => Float64Array) | undefined;
  /** Whether all that the metric reads was recorded for these results. */
  isRecorded(metric: string, results: Results): boolean;
  readFluid(results: Results): Float64Array;
}

/** Consecutive results, from which any metric can be read. */
export class Block implements Results {
  readonly first: number;
  readonly offline: Float64Array;
  readonly reward: Float64Array;
  readonly metrics: Results["metrics"];
  readonly predatesMetrics: true | undefined;
  readonly failures: Results["failures"];
  /** A failed replication has NaN. */
  readonly regret: Float64Array;
  private readonly measures: Measures;
  private columns: Map<string, Float64Array> | undefined;

  constructor(results: Results, measures: Measures) {
    const { offline, reward } = results;
    [this.first, this.offline, this.reward] = [results.first, offline, reward];
    [this.metrics, this.predatesMetrics] = [results.metrics, results.predatesMetrics];
    [this.failures, this.measures] = [results.failures, measures];
    this.regret = new Float64Array(reward.length);
    for (let at = 0; at < reward.length; at++) {
      this.regret[at] = regretOf(offline[at], reward[at], measures.mayOverspend);
    }
  }

  isRecorded(metric: string): boolean {
    return this.measures.isRecorded(metric, this);
  }

  /** A metric in each replication. It is NaN where that failed, or has no finite value of it. */
  column(metric: string): Float64Array {
    if (metric === "regret") return this.regret;
    this.columns ??= new Map();
    const column = this.columns.get(metric) ?? this.compute(metric);
    this.columns.set(metric, column);
    return column;
  }

  private compute(metric: string): Float64Array {
    const { reward } = this;
    const values = this.isRecorded(metric) ? this.find(metric) : undefined;
    const column = new Float64Array(reward.length).fill(Number.NaN);
    for (let at = 0; values?.length === reward.length && at < reward.length; at++) {
      if (Number.isFinite(values[at]) && !Number.isNaN(reward[at])) column[at] = values[at];
    }
    return column;
  }

  private find(metric: string): Float64Array | undefined {
    if (metric === "reward" || metric === "offline") return this[metric];
    if (metric === "fluid") return this.measures.readFluid(this);
    const formula = this.measures.findFormula(metric);
    return formula
      ? formula((name) => this.column(name), this.reward.length)
      : this.metrics.get(metric);
  }
}
