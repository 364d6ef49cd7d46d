import { type Batch, type Cell, modelOf, type Study } from "@regretlab/study";
import { type Gap, resultsIn } from "./missing.ts";

/** A cell is given up once this many of its batches have crashed with none coming back between. */
const CRASHES_IN_A_ROW = 3;

export function batchOf(study: Study, cell: Cell, gap: Gap, seconds: number): Batch {
  const { first, end, policies } = gap;
  return {
    study: study.name,
    keys: policies.map(({ key }) => key),
    model: modelOf(study, cell),
    seed: study.seed,
    solver: study.solver,
    policies: policies.map(({ name, options }) => ({ name, options })),
    first,
    count: end - first,
    seconds,
  };
}

/** The most that a batch should hold. It ends before replication `end`. */
export interface Size {
  readonly seconds: number;
  readonly results: number;
  readonly end: number;
}

/** The work left in one cell, handed out in batches sized by how long the last ones took. */
export class Backlog {
  readonly cell: Cell;
  /** Results not yet computed, handed out or not. */
  left: number;
  /** Seconds for one result: a guess, until a batch comes back. */
  pace: number;
  /** By rising replication. */
  private gaps: Gap[];
  private crashesInARow = 0;

  constructor(cell: Cell, gaps: Gap[]) {
    this.cell = cell;
    this.gaps = gaps;
    this.left = resultsIn(gaps);
    this.pace = 2e-5 + 1e-6 * cell.params.n * cell.capacity.length;
  }

  /** The first replication to hand out, or infinity. */
  get next(): number {
    return this.gaps[0]?.first ?? Infinity;
  }

  take(size: Size): Gap {
    const [gap] = this.gaps;
    const results = Math.min(size.results, size.seconds / this.pace);
    const end = Math.min(gap.end, size.end, gap.first + Math.ceil(results / gap.policies.length));
    if (end === gap.end) this.gaps.shift();
    else this.gaps[0] = { ...gap, first: end };
    return { ...gap, end };
  }

  /** Notes that the first `count` replications of `taken` are done, and takes back the rest. */
  finish(taken: Gap, count: number, seconds: number): void {
    const results = count * taken.policies.length;
    this.left -= results;
    if (results > 0) {
      this.pace = seconds / results;
      this.crashesInARow = 0;
    }
    const first = taken.first + count;
    if (first === taken.end) return;
    this.gaps.push({ ...taken, first });
    this.gaps.sort((a, b) => a.first - b.first);
  }

  /** Leaves `taken` missing. */
  crash(taken: Gap): void {
    this.left -= resultsIn([taken]);
    if (++this.crashesInARow < CRASHES_IN_A_ROW) return;
    this.left -= resultsIn(this.gaps);
    this.gaps = [];
  }
}
