import { type Coroutine, mapYielding, toChunks } from "@regretlab/base";
import { quadratureCount } from "@regretlab/simulation";
import { ResultReader, type Span, StoppingRule, type Store } from "@regretlab/store";
import type { Cell, CellPolicy, Study } from "@regretlab/study";

/** A range of replications that the same keys of a cell lack. The fluid LP's key has no policy. */
export interface Gap extends Span {
  readonly keys: readonly string[];
  readonly policies: readonly CellPolicy[];
}

export function countResults(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, { first, end, keys }) => sum + (end - first) * keys.length, 0);
}

/** Groups of gaps that never share a batch, for each cell. */
export type Missing = Map<Cell, Gap[][]>;

/** Finds the missing results, each only once. A precision target adds more as results arrive. */
export class Planner {
  private readonly study: Study;
  private readonly store: Store | undefined;
  /** Up to which replication each key has been asked for. A key that cells share goes to the first. */
  private readonly requested = new Map<string, number>();
  /** For each key, the cells whose next interim analysis waits for it. */
  private readonly waiting = new Map<string, Map<Cell, StoppingRule>>();

  constructor(study: Study, store: Store | undefined) {
    this.study = study;
    this.store = store;
  }

  /** Yields the results that are missing at the start, for a chunk of cells at a time. */
  *start(): Generator<Missing> {
    for (const cells of toChunks(this.study.cells))
      yield this.findMissing(cells.map((cell) => [cell, new StoppingRule(this.study, cell)]));
  }

  /** Finds the results that the stopping rule asks for, now that these keys have more. */
  after(keys: Iterable<string>): Missing {
    const cells = [...keys].flatMap((key) => {
      const own = [...(this.waiting.get(key) ?? [])];
      this.waiting.delete(key);
      return own;
    });
    return cells.length > 0 ? this.findMissing(cells) : new Map();
  }

  /**
   * Reads one snapshot, because another process may be storing what a cell is about to wait for.
   */
  private findMissing(cells: readonly (readonly [Cell, StoppingRule])[]): Missing {
    const find = (): Missing =>
      new Map(cells.map(([cell, rule]) => [cell, this.groupGaps(cell, rule)]));
    return this.store ? this.store.snapshot(find) : find();
  }

  /** A plug-in's policy has a group of its own, so that it cannot take others down with it. */
  private groupGaps(cell: Cell, rule: StoppingRule): Gap[][] {
    const { policies, problem, capacity } = cell;
    const awaited = this.store && rule.advance(this.store);
    if (awaited)
      this.waiting.set(awaited, (this.waiting.get(awaited) ?? new Map()).set(cell, rule));
    const own = policies.filter(({ plugin }) => plugin).map((policy) => [policy]);
    const groups = [policies.filter(({ plugin }) => !plugin), ...own].map((group) =>
      combine(
        group,
        group.map(({ key }) => this.missing(key, rule.replications)),
      ),
    );
    if (problem) {
      const samples = this.missing(problem, quadratureCount(capacity.length));
      groups.unshift(samples.map((span) => ({ ...span, keys: [problem], policies: [] })));
    }
    return groups.filter((gaps) => gaps.length > 0);
  }

  private missing(key: string, last: number): Span[] {
    const requested = this.requested.get(key) ?? 0;
    if (last <= requested) return [];
    this.requested.set(key, last);
    return this.store?.missing(key, last, requested) ?? [{ first: requested + 1, end: last + 1 }];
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
    for (const { key } of cell.policies) {
      const [gap] = store.missing(key, Math.min(last, complete));
      if (gap) complete = gap.first - 1;
    }
  });
  return complete;
}
