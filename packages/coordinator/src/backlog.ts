import { type Batch, type Cell, modelOf, type Study } from "@regretlab/study";
import { type Gap, resultsIn } from "./missing.ts";

/** Long enough to hide the cost of a batch, short enough that a kill loses little. */
const BATCH_SECONDS = 0.5;
const BATCH_RESULTS = 50_000;

export function batchOf(study: Study, cell: Cell, { first, end, policies }: Gap): Batch {
  return {
    model: modelOf(study, cell),
    seed: study.seed,
    solver: study.solver,
    policies: policies.map(({ name, options }) => ({ name, options })),
    first,
    count: end - first,
    seconds: 2 * BATCH_SECONDS,
  };
}

/** The work left in one cell, handed out in batches sized by how long the last ones took. */
export class Backlog {
  readonly cell: Cell;
  /** Results not yet computed, handed out or not. */
  left: number;
  /** Seconds for one result: a guess, until a batch comes back. */
  pace: number;
  private readonly gaps: Gap[];

  constructor(cell: Cell, gaps: Gap[]) {
    this.cell = cell;
    this.gaps = gaps;
    this.left = resultsIn(gaps);
    this.pace = 2e-5 + 1e-6 * cell.params.n * cell.capacity.length;
  }

  get isHandedOut(): boolean {
    return this.gaps.length === 0;
  }

  take(): Gap {
    const [gap] = this.gaps;
    const results = Math.min(BATCH_RESULTS, BATCH_SECONDS / this.pace);
    const end = Math.min(gap.end, gap.first + Math.ceil(results / gap.policies.length));
    if (end === gap.end) this.gaps.shift();
    else this.gaps[0] = { ...gap, first: end };
    return { ...gap, end };
  }

  /** Notes that the first `count` replications of `taken` are done, and takes back the rest. */
  finish(taken: Gap, count: number, seconds: number): void {
    const results = count * taken.policies.length;
    this.left -= results;
    if (results > 0) this.pace = seconds / results;
    const first = taken.first + count;
    if (first < taken.end) this.gaps.unshift({ ...taken, first });
  }
}
