import { type Batch, type Cell, modelOf, pilotSettings, type Study } from "@regretlab/study";
import { countResults, type Gap } from "./planner.ts";

/** A cell is given up once this many of its batches have crashed in a row. */
const MAX_CONSECUTIVE_CRASHES = 3;

export function buildBatch(study: Study, cell: Cell, gap: Gap, seconds: number): Batch {
  const { first, end, keys, policies } = gap;
  const { seed, solver, nodeLimit, theory } = gap.isPilot ? pilotSettings(study) : study;
  return {
    study: study.name,
    keys,
    model: modelOf(study, cell),
    seed,
    solver,
    nodeLimit,
    theory,
    policies: policies.map(({ name, options, plugin }) => ({ name, options, plugin })),
    first,
    count: end - first,
    seconds,
  };
}

/** The most that a batch should hold. It ends before replication `end`. */
export interface BatchLimit {
  readonly seconds: number;
  readonly results: number;
  readonly end: number;
}

/** The seconds that a study's batches were guessed to take, and those that they took. */
export interface Calibration {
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
  /** Set after a crash. From then on its batches are not coalesced with others. */
  isAlone = false;
  readonly keys: ReadonlySet<string>;
  private readonly guess: number;
  private measured: number | undefined;
  private readonly calibration: Calibration;
  /** By rising replication. */
  private gaps: Gap[];
  private consecutiveCrashes = 0;

  constructor(cell: Cell, gaps: Gap[], calibration: Calibration) {
    this.calibration = calibration;
    this.keys = new Set(gaps.flatMap(({ keys }) => keys));
    this.cell = cell;
    this.gaps = gaps;
    this.plugin = gaps[0].policies.find(({ plugin }) => plugin)?.label;
    this.left = countResults(gaps);
    const isFluidLp = gaps[0].policies.length === 0;
    this.guess = isFluidLp ? 0.2 : 2e-5 + 1e-6 * cell.params.n * cell.capacity.length;
  }

  /** Until a batch has been timed, this is a guess, calibrated on the study's other batches. */
  get secondsPerResult(): number {
    return this.measured ?? this.guess * (this.calibration.taken / this.calibration.guessed || 1);
  }

  /** The first replication to hand out, or infinity. */
  get next(): number {
    return this.gaps[0]?.first ?? Infinity;
  }

  take(size: BatchLimit): Gap {
    const [gap] = this.gaps;
    const results = Math.min(size.results, size.seconds / this.secondsPerResult);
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
      this.calibration.guessed += this.guess * results;
      this.calibration.taken += seconds;
      this.consecutiveCrashes = 0;
    }
    const first = taken.first + count;
    if (first === taken.end) return;
    this.gaps.push({ ...taken, first });
    this.gaps.sort((a, b) => a.first - b.first);
  }

  /** Records that the batch for `taken` crashed. Its results stay missing. */
  crash(taken: Gap): void {
    this.left -= countResults([taken]);
    if (++this.consecutiveCrashes < MAX_CONSECUTIVE_CRASHES) return;
    this.left -= countResults(this.gaps);
    this.gaps = [];
  }
}
