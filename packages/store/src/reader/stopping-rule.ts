import { nextSampleSize } from "@regretlab/stats";
import type { CellResults } from "./cell-results.ts";
import { Summary } from "./summary.ts";
import { choosePolicy, findLackingPilot } from "./tuning.ts";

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
  readonly results: CellResults;
  private policies: { key: string; summary: Summary }[] | undefined;

  constructor(results: CellResults) {
    const { precision, replications } = results.study;
    this.results = results;
    this.replications = Math.min(precision?.min ?? Infinity, replications);
    this.hasStopped = this.replications === replications;
  }

  /** Runs every interim analysis whose results are stored. Returns a key that still lacks some. */
  advance(): string | undefined {
    const { results } = this;
    const { precision, confidence, replications: max } = results.study;
    if (this.hasStopped || !precision) return undefined;
    const { metric = "regret" } = precision;
    const { policies, problem } = results.cell;
    const pilot =
      !this.policies && policies.map((one) => findLackingPilot(results, one)).find(Boolean);
    if (pilot) return pilot;
    this.policies ??= policies.map((one) => ({
      key: (choosePolicy(results, one) ?? one).key,
      summary: new Summary(metric),
    }));
    while (!this.hasStopped) {
      const count = this.replications;
      const lacking = this.policies.find(({ key }) => results.missing(key, count).length > 0);
      if (lacking) return lacking.key;
      if (results.lacksFluid(metric, count)) return problem;
      const sizes = this.policies.map(({ key, summary }) => {
        for (const block of results.read(key, count, this.analysed)) summary.add(block);
        return nextSampleSize(summary.values, count, precision, confidence, summary.rounding);
      });
      this.analysed = count;
      this.replications = Math.min(max, Math.max(count, ...sizes));
      this.hasStopped = this.replications === count || this.replications === max;
    }
    return undefined;
  }
}
