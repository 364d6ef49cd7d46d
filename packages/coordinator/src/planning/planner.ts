import { type Coroutine, mapYielding, toChunks } from "@regretlab/base";
import {
  CellResults,
  choosePolicy,
  findLackingPilot,
  ResultReader,
  type Source,
  type Span,
  StoppingRule,
  type Store,
} from "@regretlab/store";
import { type Cell, type CellPolicy, countFluidSamples, type Study } from "@regretlab/study";

/** A range of replications that the same keys of a cell lack. The fluid LP's key has no policy. */
export interface Gap extends Span {
  readonly keys: readonly string[];
  readonly policies: readonly CellPolicy[];
  /** The policies are the candidates of one that is tuned. */
  readonly isPilot?: true;
}

export function countResults(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, { first, end, keys }) => sum + (end - first) * keys.length, 0);
}

/** Groups of gaps that never share a batch, for each cell. */
export type Missing = Map<Cell, Gap[][]>;

/** Stands for a store that does not exist yet. */
const EMPTY: Source = {
  missing: (_key, last, skipped = 0) => [{ first: skipped + 1, end: last + 1 }],
  *results() {},
};

/** Finds the missing results, each only once. A precision target and tuning add more as results arrive. */
export class Planner {
  private readonly study: Study;
  private readonly store: Store | undefined;
  private readonly isForecast: boolean;
  /** Up to which replication each key has been asked for. A key that cells share goes to the first. */
  private readonly requested = new Map<string, number>();
  /** For each key, the cells whose next interim analysis, or whose tuning, waits for it. */
  private readonly waiting = new Map<string, Set<StoppingRule>>();

  /** A forecast cannot wait for pilots, so it takes each tuned policy's first candidate. */
  constructor(study: Study, store: Store | undefined, { isForecast = false } = {}) {
    this.isForecast = isForecast;
    this.study = study;
    this.store = store;
  }

  /** Yields the results that are missing at the start, for a chunk of cells at a time. */
  *start(): Generator<Missing> {
    const { study, store = EMPTY } = this;
    for (const cells of toChunks(study.cells)) {
      yield this.findMissing(
        cells.map((cell) => new StoppingRule(new CellResults(study, cell, store))),
      );
    }
  }

  /** Finds the results that the stopping rule or tuning asks for, now that these keys have more. */
  after(keys: Iterable<string>): Missing {
    const rules = [...keys].flatMap((key) => {
      const own = [...(this.waiting.get(key) ?? [])];
      this.waiting.delete(key);
      return own;
    });
    return rules.length > 0 ? this.findMissing([...new Set(rules)]) : new Map();
  }

  /**
   * Reads one snapshot, because another process may be storing what a cell is about to wait for.
   */
  private findMissing(rules: readonly StoppingRule[]): Missing {
    const find = (): Missing =>
      new Map(rules.map((rule) => [rule.results.cell, this.groupGaps(rule)]));
    return this.store ? this.store.snapshot(find) : find();
  }

  /** A plug-in's policy has a group of its own, so that it cannot take others down with it. */
  private groupGaps(rule: StoppingRule): Gap[][] {
    const { results } = rule;
    const { study, cell } = results;
    const findGaps = (group: readonly CellPolicy[], last: number): Gap[] =>
      combine(
        group,
        group.map(({ key }) => this.missing(results, key, last)),
      );
    this.wait(rule, rule.advance());
    const pilots: Gap[][] = [];
    const policies = cell.policies.flatMap((policy) => {
      const chosen = choosePolicy(results, policy);
      if (chosen) return chosen;
      this.wait(rule, findLackingPilot(results, policy));
      const { candidates = [], ...rest } = policy;
      const group = candidates.map(({ options, pilot }) => ({ ...rest, options, key: pilot }));
      const gaps = findGaps(group, Number(study.tuning?.replications));
      pilots.push(gaps.map((gap) => ({ ...gap, isPilot: true })));
      return this.isForecast ? rest : [];
    });
    const own = policies.filter(({ plugin }) => plugin).map((policy) => [policy]);
    const groups = [policies.filter(({ plugin }) => !plugin), ...own].map((group) =>
      findGaps(group, rule.replications),
    );
    const { problem } = cell;
    if (problem) {
      const samples = this.missing(
        results,
        problem,
        countFluidSamples(study, cell, rule.replications),
      );
      groups.unshift(samples.map((span) => ({ ...span, keys: [problem], policies: [] })));
    }
    return [...pilots, ...groups].filter((gaps) => gaps.length > 0);
  }

  private wait(rule: StoppingRule, key: string | undefined): void {
    if (key) this.waiting.set(key, (this.waiting.get(key) ?? new Set()).add(rule));
  }

  private missing(results: CellResults, key: string, last: number): Span[] {
    const requested = this.requested.get(key) ?? 0;
    if (last <= requested) return [];
    this.requested.set(key, last);
    return results.missing(key, last, requested);
  }
}

/** Cuts at every end of a span, so that policies share a draw wherever they both lack it. */
function combine(policies: readonly CellPolicy[], spans: readonly Span[][]): Gap[] {
  const ends = spans.flat().flatMap(({ first, end }) => [first, end]);
  const cuts = [...new Set(ends)].sort((a, b) => a - b);
  // For each policy, its first span that may reach past the cut.
  const next = spans.map(() => 0);
  return cuts.slice(1).flatMap((end, at) => {
    const first = cuts[at];
    const missing = policies.filter((_, own) => {
      if (spans[own][next[own]]?.end <= first) next[own]++;
      return spans[own][next[own]]?.first <= first;
    });
    const keys = missing.map(({ key }) => key);
    return keys.length > 0 ? [{ first, end, keys, policies: missing }] : [];
  });
}

/** Counts the leading replications that all these cells have, ignoring cells that have stopped. */
export function* countComplete(
  study: Study,
  cells: readonly Cell[],
  store: Store,
): Coroutine<number> {
  const reader = new ResultReader(study, store);
  let complete = study.replications;
  yield* mapYielding(cells, (cell) => {
    const last = reader.replications(cell);
    for (const policy of cell.policies) {
      const [gap] = reader.missing(cell, policy, Math.min(last, complete));
      if (gap) complete = gap.first - 1;
    }
  });
  return complete;
}
