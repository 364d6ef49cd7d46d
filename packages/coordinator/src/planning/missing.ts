import { type Coroutine, mapYielding, toChunks } from "@regretlab/base";
import { quadratureCount } from "@regretlab/simulation";
import { ResultReader, type Span, StoppingRule, type Store } from "@regretlab/store";
import type { Cell, CellPolicy, Study } from "@regretlab/study";

/** Replications that the same keys of a cell lack. The population problem's key has no policy. */
export interface Gap extends Span {
  readonly keys: readonly string[];
  readonly policies: readonly CellPolicy[];
}

export function resultsIn(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, { first, end, keys }) => sum + (end - first) * keys.length, 0);
}

/** Groups of gaps that never share a batch, for each cell. */
export type Missing = Map<Cell, Gap[][]>;

/** Tells what the store lacks, each result once. With a precision, that grows as results come in. */
export class Planner {
  private readonly study: Study;
  private readonly store: Store | undefined;
  /** Up to which replication each key has been asked for. A key that cells share goes to the first. */
  private readonly asked = new Map<string, number>();
  /** The cells whose next look waits for each key. */
  private readonly waiting = new Map<string, Map<Cell, StoppingRule>>();

  constructor(study: Study, store: Store | undefined) {
    this.study = study;
    this.store = store;
  }

  /** What is lacking at first, a part of the cells at a time. */
  *start(): Generator<Missing> {
    for (const cells of toChunks(this.study.cells))
      yield this.missingIn(cells.map((cell) => [cell, new StoppingRule(this.study, cell)]));
  }

  /** What is lacking, now that more has been stored under these keys. */
  after(keys: Iterable<string>): Missing {
    const cells = [...keys].flatMap((key) => {
      const own = [...(this.waiting.get(key) ?? [])];
      this.waiting.delete(key);
      return own;
    });
    return cells.length > 0 ? this.missingIn(cells) : new Map();
  }

  /** From one view of the store: another process may be storing what a cell is about to wait for. */
  private missingIn(cells: readonly (readonly [Cell, StoppingRule])[]): Missing {
    const find = (): Missing =>
      new Map(cells.map(([cell, looks]) => [cell, this.groupsOf(cell, looks)]));
    return this.store ? this.store.snapshot(find) : find();
  }

  /** A plug-in's policy has a group of its own, so that it cannot take others down with it. */
  private groupsOf(cell: Cell, looks: StoppingRule): Gap[][] {
    const { policies, problem, capacity } = cell;
    const awaited = this.store && looks.advance(this.store);
    if (awaited)
      this.waiting.set(awaited, (this.waiting.get(awaited) ?? new Map()).set(cell, looks));
    const own = policies.filter(({ plugin }) => plugin).map((policy) => [policy]);
    const groups = [policies.filter(({ plugin }) => !plugin), ...own].map((group) =>
      combine(
        group,
        group.map(({ key }) => this.lacking(key, looks.replications)),
      ),
    );
    if (problem) {
      const clouds = this.lacking(problem, quadratureCount(capacity.length));
      groups.unshift(clouds.map((span) => ({ ...span, keys: [problem], policies: [] })));
    }
    return groups.filter((gaps) => gaps.length > 0);
  }

  private lacking(key: string, last: number): Span[] {
    const asked = this.asked.get(key) ?? 0;
    if (last <= asked) return [];
    this.asked.set(key, last);
    return this.store?.missing(key, last, asked) ?? [{ first: asked + 1, end: last + 1 }];
  }
}

/** Cuts at every end of a span, so that policies share a draw wherever they both lack it. */
function combine(policies: readonly CellPolicy[], spans: readonly Span[][]): Gap[] {
  if (spans.every((own) => own.length === 1 && isSame(own[0], spans[0][0]))) {
    const keys = policies.map(({ key }) => key);
    return keys.length > 0
      ? [{ first: spans[0][0].first, end: spans[0][0].end, keys, policies }]
      : [];
  }
  const ends = spans.flat().flatMap(({ first, end }) => [first, end]);
  const cuts = [...new Set(ends)].sort((a, b) => a - b);
  // For each policy, its first span that may reach past the cut.
  const next = spans.map(() => 0);
  return cuts.slice(1).flatMap((end, at) => {
    const first = cuts[at];
    const lacking = policies.filter((_, own) => {
      if (spans[own][next[own]]?.end <= first) next[own]++;
      return spans[own][next[own]]?.first <= first;
    });
    const keys = lacking.map(({ key }) => key);
    return keys.length > 0 ? [{ first, end, keys, policies: lacking }] : [];
  });
}

function isSame(x: Span, y: Span): boolean {
  return x.first === y.first && x.end === y.end;
}

/** The most replications that these cells have without a hole, apart from those that have stopped. */
export function* completeIn(study: Study, cells: readonly Cell[], store: Store): Coroutine<number> {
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
