import type { Coroutine } from "@regretlab/base";
import type { Cell, CellPolicy, Results, Study } from "@regretlab/study";
import type { Store } from "../store.ts";
import { addRegrets, type Block, RegretSummary } from "./regrets.ts";
import { StoppingRule } from "./stopping-rule.ts";

/** A caching reader holds about this many results, or 64 MB. Each key counts as 32 more results. */
const CACHED_RESULTS = 1 << 21;
const KEY_COST = 32;

/**
 * The one way to read a study's results. It works out where each cell stops once, so every table
 * and figure that is made from one reader uses the same replications.
 */
export class ResultReader {
  readonly study: Study;
  readonly store: Store;
  private readonly stops = new Map<Cell, number>();
  private readonly cache = new Map<string, Block[]>();
  private cacheRoom: number;

  /** Caching suits several analyses of many cells, where queries cost more than statistics. */
  constructor(study: Study, store: Store, { isCaching = false } = {}) {
    this.study = study;
    this.store = store;
    this.cacheRoom = isCaching ? CACHED_RESULTS : 0;
  }

  /** The replications that count in a cell. Under a precision, a run may yet raise the number. */
  replications(cell: Cell): number {
    if (!this.study.precision) return this.study.replications;
    const stop = this.stops.get(cell) ?? this.findStop(cell);
    this.stops.set(cell, stop);
    return stop;
  }

  /** A policy's results after the first `skipped`, in the order of the replications. */
  *read(
    cell: Cell,
    { key }: CellPolicy,
    last = this.replications(cell),
    skipped = 0,
  ): Generator<Block, undefined> {
    const name = `${key} ${last} ${skipped}`;
    const blocks = addRegrets(this.store.results(key, last, skipped));
    const cost = last - skipped + KEY_COST;
    if (cost <= this.cacheRoom && !this.cache.has(name)) {
      this.cacheRoom -= cost;
      this.cache.set(name, [...blocks]);
    }
    yield* this.cache.get(name) ?? blocks;
  }

  /** Folds a policy's results. `visit` sees each block, so that one pass can serve more. */
  *summarise(cell: Cell, policy: CellPolicy, visit?: (block: Block) => void): Coroutine<Summary> {
    const summary = new RegretSummary();
    for (const block of this.read(cell, policy)) {
      summary.add(block);
      visit?.(block);
      yield;
    }
    const missing = this.replications(cell) - summary.regret.count - summary.failed;
    return Object.assign(summary, { missing });
  }

  /** The solutions of a cell's fluid LP that are stored, one for each quadrature sample. */
  readFluid({ problem }: Cell, count: number): Results[] {
    return [...this.store.results(String(problem), count)];
  }

  private findStop(cell: Cell): number {
    const { study, store } = this;
    const rule = new StoppingRule(study, cell);
    rule.advance(store);
    const { replications, analysed } = rule;
    const lacks = ({ key }: CellPolicy): boolean => store.missing(key, replications).length > 0;
    if (study.reached === undefined || !cell.policies.some(lacks)) return replications;
    // The run was out of time, and only the replications that every cell reached are unbiased.
    return Math.min(replications, Math.max(analysed, study.reached));
  }
}

/** `missing` counts the replications that are not computed yet. */
export type Summary = RegretSummary & { readonly missing: number };
