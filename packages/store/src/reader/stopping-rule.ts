import { nextSampleSize } from "@regretlab/stats";
import type { Cell, Study } from "@regretlab/study";
import type { Store } from "../store.ts";
import { addRegrets, RegretSummary } from "./regrets.ts";

/**
 * Applies a study's sequential stopping rule to the stored results of one cell. Each interim
 * analysis uses replications 1 to N, and its results decide the next sample size N. So a cell stops
 * at the same place whatever the timing, and whatever else is stored.
 */
export class StoppingRule {
  /** The sample size of the next interim analysis, or that at which the cell has stopped. */
  replications: number;
  /** The sample size of the last interim analysis. */
  analysed = 0;
  private hasStopped: boolean;
  private readonly study: Study;
  private readonly policies: { key: string; summary: RegretSummary }[];

  constructor(study: Study, { policies }: Cell) {
    this.study = study;
    this.replications = Math.min(study.precision?.min ?? Infinity, study.replications);
    this.hasStopped = this.replications === study.replications;
    this.policies = this.hasStopped
      ? []
      : policies.map(({ key }) => ({ key, summary: new RegretSummary() }));
  }

  /** Runs every interim analysis whose results are stored. Returns a key that still lacks some. */
  advance(store: Store): string | undefined {
    const { precision = {}, confidence, replications: max } = this.study;
    while (!this.hasStopped) {
      const count = this.replications;
      const lacking = this.policies.find(({ key }) => store.missing(key, count).length > 0);
      if (lacking) return lacking.key;
      const sizes = this.policies.map(({ key, summary }) => {
        for (const block of addRegrets(store.results(key, count, this.analysed)))
          summary.add(block);
        return nextSampleSize(summary.regret, count, precision, confidence, summary.rounding);
      });
      this.analysed = count;
      this.replications = Math.min(max, Math.max(count, ...sizes));
      this.hasStopped = this.replications === count || this.replications === max;
    }
    return undefined;
  }
}
