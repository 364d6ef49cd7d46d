import {
  describeMetrics,
  leftOutNotes,
  listResults,
  type PolicyResults,
} from "@regretlab/analysis";
import { grouped } from "@regretlab/base";
import { type Block, type ResultReader, Summary } from "@regretlab/store";

/** Counts the results on their way into an export, so that its notes are about exactly its rows. */
export class ExportTally {
  private readonly reader: ResultReader;
  /** For each policy, a summary of each listed metric. */
  private readonly summaries = new Map<string, Summary[]>();
  private written = 0;
  private failed = 0;

  constructor(reader: ResultReader) {
    this.reader = reader;
  }

  *listResults(): Generator<PolicyResults> {
    const { metrics = [] } = this.reader.study;
    for (const results of listResults(this.reader)) {
      const own =
        this.summaries.get(results.policy) ?? metrics.map(({ name }) => new Summary(name));
      this.summaries.set(results.policy, own);
      yield { ...results, blocks: this.count(results.blocks, own) };
    }
  }

  /** What the export lacks. */
  listNotes(): string[] {
    const { reader, written, failed } = this;
    const { cells, confidence } = reader.study;
    const total = cells.reduce(
      (sum, cell) => sum + cell.policies.length * reader.replications(cell),
      0,
    );
    const rows = [...this.summaries].map(([policy, own]) => ({
      policy,
      ...describeMetrics(own, confidence),
    }));
    return [
      written < total && `Results not computed yet, and left out: ${grouped(total - written)}.`,
      failed > 0 && `Results that failed, and have no reward or regret: ${grouped(failed)}.`,
      ...leftOutNotes(rows),
    ].filter((note) => note !== false);
  }

  private *count(blocks: Iterable<Block>, summaries: readonly Summary[]): Generator<Block> {
    for (const block of blocks) {
      this.written += block.reward.length;
      this.failed += block.failures.length;
      for (const summary of summaries) summary.add(block);
      yield block;
    }
  }
}
