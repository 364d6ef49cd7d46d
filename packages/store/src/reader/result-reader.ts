import { type Coroutine, InputError, quote, spaceEvenly, suggest } from "@regretlab/base";
import { BUILT_IN_METRICS } from "@regretlab/simulation";
import type { StandardError } from "@regretlab/stats";
import type { Cell, CellPolicy, Study } from "@regretlab/study";
import type { Store } from "../store.ts";
import type { Span } from "../tables/result-table.ts";
import type { Block } from "./block.ts";
import { CellResults } from "./cell-results.ts";
import { StoppingRule } from "./stopping-rule.ts";
import { Summary } from "./summary.ts";
import { type ChosenPolicy, choosePolicy } from "./tuning.ts";

/** A caching reader holds about this many results, or 100 MB. Each key counts as 32 more results. */
const CACHED_RESULTS = 1 << 20;
const KEY_COST = 32;
/** A plug-in's own metrics are looked for in this many cells. */
const SEARCHED_CELLS = 20;

export interface ReaderOptions {
  /** What the analyses are of. By default it is the regret. */
  readonly metric?: string;
  /** Caching suits several analyses of many cells, where queries cost more than statistics. */
  readonly isCaching?: boolean;
}

/**
 * The one way to read a study's results. It works out once where each cell stops and what tuning
 * chose, so every table and figure that is made from one reader uses the same replications.
 */
export class ResultReader {
  readonly study: Study;
  readonly store: Store;
  readonly metric: string;
  private readonly stops = new Map<Cell, number>();
  private readonly choices = new Map<CellPolicy, ChosenPolicy>();
  private readonly cache = new Map<string, Block[]>();
  private cacheRoom: number;
  private current: CellResults | undefined;

  constructor(study: Study, store: Store, { metric = "regret", isCaching }: ReaderOptions = {}) {
    [this.study, this.store, this.metric] = [study, store, metric];
    this.cacheRoom = isCaching ? CACHED_RESULTS : 0;
    if (metric !== "regret") this.checkMetric();
  }

  /** The replications that count in a cell. Under a precision, a run may yet raise the number. */
  replications(cell: Cell): number {
    if (!this.study.precision) return this.study.replications;
    const stop = this.stops.get(cell) ?? this.findStop(cell);
    this.stops.set(cell, stop);
    return stop;
  }

  /** The policy with what tuning chose. Until its pilots are in, it has a key without results. */
  choose(cell: Cell, policy: CellPolicy): ChosenPolicy {
    if (!policy.candidates) return policy;
    const chosen = this.choices.get(policy) ?? choosePolicy(this.open(cell), policy) ?? policy;
    this.choices.set(policy, chosen);
    return chosen;
  }

  /** The replications up to `last` that a run would compute for the policy. */
  missing(cell: Cell, policy: CellPolicy, last: number): Span[] {
    return this.open(cell).missing(this.choose(cell, policy).key, last);
  }

  /** A policy's results after the first `skipped`, in the order of the replications. */
  *read(
    cell: Cell,
    policy: CellPolicy,
    last = this.replications(cell),
    skipped = 0,
  ): Generator<Block, undefined> {
    const { key } = this.choose(cell, policy);
    // Cells that share a key may still differ in a metric's formula.
    const place = this.study.metrics ? Object.values(cell.params) : "";
    const name = `${key} ${last} ${skipped} ${place}`;
    const blocks = this.open(cell).read(key, last, skipped);
    const cost = last - skipped + KEY_COST;
    if (cost <= this.cacheRoom && !this.cache.has(name)) {
      this.cacheRoom -= cost;
      this.cache.set(name, [...blocks]);
    }
    yield* this.cache.get(name) ?? blocks;
  }

  /** Folds a policy's values of the reader's metric. */
  *summarise(cell: Cell, policy: CellPolicy): Coroutine<Summary> {
    return (yield* this.summariseEach(cell, policy, [this.metric]))[0];
  }

  /** Folds several metrics in one pass. `visit` sees each block, so that the pass can serve more. */
  *summariseEach(
    cell: Cell,
    policy: CellPolicy,
    metrics: readonly string[],
    visit?: (block: Block) => void,
  ): Coroutine<Summary[]> {
    const summaries = metrics.map((metric) => new Summary(metric));
    for (const block of this.read(cell, policy)) {
      for (const summary of summaries) summary.add(block);
      visit?.(block);
      yield;
    }
    for (const summary of summaries) {
      summary.missing = this.replications(cell) - summary.stored;
      summary.fluidError = this.propagateFluidError(cell, policy, summary.metric);
      if (summary.noValue === 0) continue;
      summary.fluidFailure = this.open(cell).findFluidFailure(
        summary.metric,
        this.replications(cell),
      );
    }
    return summaries;
  }

  /** As `CellResults.propagateFluidError`. */
  propagateFluidError(
    cell: Cell,
    policy: CellPolicy,
    metric = this.metric,
  ): StandardError | undefined {
    if (!cell.problem) return undefined;
    const { key } = this.choose(cell, policy);
    return this.open(cell).propagateFluidError(metric, key, this.replications(cell));
  }

  /** The solutions of a cell's fluid LP that are stored, one for each quadrature sample. */
  readFluid(cell: Cell, count: number): Block[] {
    return [...this.open(cell).read(String(cell.problem), count)];
  }

  private open(cell: Cell): CellResults {
    if (this.current?.cell !== cell) this.current = new CellResults(this.study, cell, this.store);
    return this.current;
  }

  private findStop(cell: Cell): number {
    const { study } = this;
    const rule = new StoppingRule(this.open(cell));
    rule.advance();
    const { replications, analysed } = rule;
    const lacks = (policy: CellPolicy): boolean =>
      this.missing(cell, policy, replications).length > 0;
    if (study.reached === undefined || !cell.policies.some(lacks)) return replications;
    // The run was out of time, and only the replications that every cell reached are unbiased.
    return Math.min(replications, Math.max(analysed, study.reached));
  }

  /** A plug-in's metric need not be listed, so the results are asked too. */
  private checkMetric(): void {
    const { study, metric } = this;
    const builtIn = BUILT_IN_METRICS.filter((name) => name !== "incumbent" || study.nodeLimit);
    const known = [...builtIn, ...(study.metrics ?? []).map(({ name }) => name)];
    for (const cell of known.includes(metric) ? [] : spaceEvenly(study.cells, SEARCHED_CELLS)) {
      for (const policy of cell.policies.filter(({ plugin }) => plugin)) {
        const [block] = this.read(cell, policy);
        for (const [name, { length }] of block?.metrics ?? []) {
          if (length === block.reward.length) known.push(name);
        }
      }
    }
    if (known.includes(metric)) return;
    throw new InputError(
      `--metric: ${quote(study.name)} has no metric ${quote(metric)}.${suggest(metric, known)}`,
    );
  }
}
