import { type Coroutine, runAsync, toChunks } from "@regretlab/base";
import { countFluidSamples, type Results, type Study } from "@regretlab/study";
import { asksForRecord } from "../reader/cell-results.ts";
import { ResultReader } from "../reader/result-reader.ts";
import type { Store } from "../store.ts";
import type { Span } from "../tables/result-table.ts";
import type { Run } from "../tables/runs.ts";

/** A study's size, and how much of it is stored. */
export interface Counts {
  readonly cells: number;
  readonly policies: number;
  readonly replications: number;
  /** One result for each cell, policy and replication, and for each fluid LP, but none for pilots. The stored include the failed. */
  readonly total: number;
  readonly stored: number;
  readonly failed: number;
  /** It has a precision, and ran out of time. */
  readonly isCutShort: boolean;
}

/** The large studies whose counts are kept up to date. */
const MOST_KEPT = 4;
const LARGE_KEYS = 5000;

/** With a precision, `total` is what the stopping rule has asked for so far. */
export function countStored(reader: ResultReader): Coroutine<Counts> {
  return new Counter().count(reader);
}

class Counter {
  private readonly sums = { total: 0, stored: 0, failed: 0 };
  /** For each key that is counted so far: its last replication, and the cells that share it. */
  readonly keys = new Map<string, { last: number; cells: number }>();
  private asksForRecord = false;

  *count(reader: ResultReader): Coroutine<Counts> {
    const { study, store } = reader;
    const { sums, keys } = this;
    this.asksForRecord = asksForRecord(study);
    const countKey = (key: string, last: number, gaps: readonly Span[]): void => {
      const missing = gaps.reduce((sum, gap) => sum + gap.end - gap.first, 0);
      sums.total += last;
      sums.stored += last - missing;
      sums.failed += missing < last ? store.failed(key, last) : 0;
      keys.set(key, { last, cells: (keys.get(key)?.cells ?? 0) + 1 });
    };
    for (const chunk of toChunks(study.cells)) {
      store.snapshot(() => {
        for (const cell of chunk) {
          const last = reader.replications(cell);
          for (const policy of cell.policies) {
            countKey(reader.choose(cell, policy).key, last, reader.missing(cell, policy, last));
          }
          if (!cell.problem) continue;
          const samples = countFluidSamples(study, cell, last);
          countKey(cell.problem, samples, store.missing(cell.problem, samples));
        }
      });
      yield;
    }
    const { cells, replications, reached } = study;
    const size = { cells: cells.length, policies: cells[0].policies.length, replications };
    return Object.assign(sums, size, { isCutShort: Boolean(reached) });
  }

  /** Follows results that were added, or with `sign` −1 dropped. */
  note(key: string, { first, reward, failures, predatesMetrics }: Results, sign: number): void {
    if (predatesMetrics && this.asksForRecord) return;
    const { last = 0, cells = 0 } = this.keys.get(key) ?? {};
    this.sums.stored += sign * cells * Math.max(0, Math.min(reward.length, last + 1 - first));
    this.sums.failed += sign * cells * failures.filter((one) => one.replication <= last).length;
  }
}

/**
 * Counting a large study takes seconds. So a coordinator counts it once, and then follows its own
 * writes, until another process writes too.
 */
export class LiveCounts {
  private readonly store: Store;
  /** By the hash of the definition, the least recently used first. */
  private readonly kept = new Map<string, { counter: Counter; counts: Promise<Counts> }>();
  private token = "";

  constructor(store: Store) {
    this.store = store;
    store.onResults = (...change) => {
      for (const { counter } of this.kept.values()) counter.note(...change);
    };
  }

  /** `study` is the run's, if it is at hand. */
  async of(run: Run, study?: Study): Promise<Counts> {
    const { store, kept } = this;
    const token = store.changeToken();
    if (token !== this.token) kept.clear();
    this.token = token;
    const entry = kept.get(run.definition) ?? this.start(run, study);
    kept.delete(run.definition);
    kept.set(run.definition, entry);
    return { ...(await entry.counts) };
  }

  private start(run: Run, given?: Study): { counter: Counter; counts: Promise<Counts> } {
    const { store, kept } = this;
    const counter = new Counter();
    const count = async (): Promise<Counts> => {
      let isKept = false;
      try {
        const study = given ?? (await runAsync(store.load(run)));
        const counts = await runAsync(counter.count(new ResultReader(study, store)));
        // Otherwise new results may also change which are asked for.
        const isSettled = !(study.precision || study.tuning);
        isKept = isSettled && counter.keys.size >= LARGE_KEYS;
        return counts;
      } finally {
        if (!isKept) kept.delete(run.definition);
        else for (const hash of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(hash);
      }
    };
    return { counter, counts: count() };
  }
}
