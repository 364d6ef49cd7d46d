import { type Batch, type Cell, modelOf, type Study } from "@regretlab/study";
import { type Gap, resultsIn } from "./missing.ts";

/** A cell is given up once this many of its batches have crashed with none coming back between. */
const CRASHES_IN_A_ROW = 3;

export function batchOf(study: Study, cell: Cell, gap: Gap, seconds: number): Batch {
  const { first, end, keys, policies } = gap;
  return {
    study: study.name,
    keys,
    model: modelOf(study, cell),
    seed: study.seed,
    solver: study.solver,
    nodeLimit: study.nodeLimit,
    theory: study.theory,
    policies: policies.map(({ name, options, plugin }) => ({ name, options, plugin })),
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

/** The seconds that a study's batches were guessed to take, and those that they took. */
export interface Guesses {
  guessed: number;
  taken: number;
}

/** The work left in one group of a cell, handed out in batches sized by how long the last ones took. */
export class Backlog {
  readonly cell: Cell;
  /** The label of the plug-in's policy that it is for, if it is for one. */
  readonly plugin: string | undefined;
  /** Results not yet computed, handed out or not. */
  left: number;
  /** It was in a job that crashed, so from then on its batches have jobs of their own. */
  isAlone = false;
  readonly keys: ReadonlySet<string>;
  private readonly guess: number;
  private measured: number | undefined;
  private readonly guesses: Guesses;
  /** By rising replication. */
  private gaps: Gap[];
  private crashesInARow = 0;

  constructor(cell: Cell, gaps: Gap[], guesses: Guesses) {
    this.guesses = guesses;
    this.keys = new Set(gaps.flatMap(({ keys }) => keys));
    this.cell = cell;
    this.gaps = gaps;
    this.plugin = gaps[0].policies.find(({ plugin }) => plugin)?.label;
    this.left = resultsIn(gaps);
    const isProblem = gaps[0].policies.length === 0;
    this.guess = isProblem ? 0.2 : 2e-5 + 1e-6 * cell.params.n * cell.capacity.length;
  }

  /** Seconds for one result. Until a batch comes back, a guess that errs as earlier ones did. */
  get pace(): number {
    return this.measured ?? this.guess * (this.guesses.taken / this.guesses.guessed || 1);
  }

  /** The first replication to hand out, or infinity. */
  get next(): number {
    return this.gaps[0]?.first ?? Infinity;
  }

  take(size: Size): Gap {
    const [gap] = this.gaps;
    const results = Math.min(size.results, size.seconds / this.pace);
    const end = Math.min(gap.end, size.end, gap.first + Math.ceil(results / gap.keys.length));
    if (end === gap.end) this.gaps.shift();
    else this.gaps[0] = { ...gap, first: end };
    return { ...gap, end };
  }

  /** Notes that the first `count` replications of `taken` are done, and takes back the rest. */
  finish(taken: Gap, count: number, seconds: number): void {
    const results = count * taken.keys.length;
    this.left -= results;
    if (results > 0) {
      this.measured = seconds / results;
      this.guesses.guessed += this.guess * results;
      this.guesses.taken += seconds;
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
