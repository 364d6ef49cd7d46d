import { type Coroutine, runAsync, toChunks } from "@regretlab/base";
import { quadratureCount } from "@regretlab/simulation";
import type { Results, Study } from "@regretlab/study";
import { ResultReader } from "../reader/result-reader.ts";
import type { Store } from "../store.ts";
import type { Run } from "../tables/runs.ts";

/** A study's size, and how much of it is stored. */
export interface Counts {
  readonly cells: number;
  readonly policies: number;
  readonly replications: number;
  /** One result for each cell, policy and replication. The stored include the failed. */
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

  *count(reader: ResultReader): Coroutine<Counts> {
    const { study, store } = reader;
    const { sums, keys } = this;
    const countKey = (key: string, last: number): void => {
      const missing = store.missing(key, last).reduce((sum, gap) => sum + gap.end - gap.first, 0);
      sums.total += last;
      sums.stored += last - missing;
      sums.failed += missing < last ? store.failed(key, last) : 0;
      keys.set(key, { last, cells: (keys.get(key)?.cells ?? 0) + 1 });
    };
    for (const chunk of toChunks(study.cells)) {
      store.snapshot(() => {
        for (const cell of chunk) {
          const last = reader.replications(cell);
          for (const { key } of cell.policies) countKey(key, last);
          if (cell.problem) countKey(cell.problem, quadratureCount(cell.capacity.length));
        }
      });
      yield;
    }
    const { cells, replications, reached } = study;
    const size = { cells: cells.length, policies: cells[0].policies.length, replications };
    return Object.assign(sums, size, { isCutShort: Boolean(reached) });
  }

  /** Follows results that were added, or with `sign` −1 dropped. */
  note(key: string, { first, reward, failures }: Results, sign: number): void {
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
        // Under a precision, new results also change how many are asked for.
        isKept = !study.precision && counter.keys.size >= LARGE_KEYS;
        return counts;
      } finally {
        if (!isKept) kept.delete(run.definition);
        else for (const hash of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(hash);
      }
    };
    return { counter, counts: count() };
  }
}
