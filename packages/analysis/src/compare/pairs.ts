import type { Coroutine } from "@regretlab/base";
import {
  type Difference,
  pairedDifference,
  SkewedMoments,
  type StandardError,
  widen,
} from "@regretlab/stats";
import { type Block, type ResultReader, roundingOf } from "@regretlab/store";
import type { Cell, CellPolicy } from "@regretlab/study";

/** The replications of each key that are lined up at a time. */
const WINDOW = 1024;

/** What a side has in a replication. A pair counts under the higher of its two. */
const [VALUE, NO_VALUE, MISSING, FAILED] = [0, 1, 2, 3];

/** One key's values of a metric by replication number, a window at a time. */
class Cursor {
  readonly states: Uint8Array;
  readonly values: Float64Array;
  readonly rounding: Float64Array;
  private readonly metric: string;
  count = 0;
  private readonly rest: Iterator<Block, undefined>;
  private stored: Block | undefined;
  private at = 0;

  constructor(blocks: Iterator<Block, undefined>, metric: string, last: number) {
    this.metric = metric;
    this.states = new Uint8Array(Math.min(WINDOW, last));
    this.values = new Float64Array(this.states.length);
    this.rounding = new Float64Array(this.states.length);
    this.rest = blocks;
    this.stored = this.rest.next().value;
  }

  /** The first stored replication that is not read yet. */
  get next(): number {
    return this.stored ? this.stored.first + this.at : Infinity;
  }

  read(first: number): void {
    const { states, metric } = this;
    states.fill(MISSING);
    while (this.stored && this.next < first + states.length) {
      const place = this.next - first;
      const [offline, reward] = [this.stored.offline[this.at], this.stored.reward[this.at]];
      const value = this.stored.column(metric)[this.at];
      states[place] = Number.isNaN(reward) ? FAILED : Number.isNaN(value) ? NO_VALUE : VALUE;
      this.values[place] = value;
      this.rounding[place] = roundingOf(metric, value, offline, reward);
      if (states[place] === VALUE) this.count++;
      if (++this.at < this.stored.reward.length) continue;
      this.stored = this.rest.next().value;
      this.at = 0;
    }
  }
}

/** One side's value less another's, in the replications where both have one. */
export class Pairs {
  readonly differences = new SkewedMoments();
  lower = 0;
  higher = 0;
  /** Pairs in which a side has a result but no value. */
  noValue = 0;
  /** Pairs with a failed side. */
  failed = 0;
  /** Both sides are one key, as along an axis that the policy's results do not depend on. */
  readonly isSame: boolean;
  private rounding = 0;

  private readonly fluidErrors: readonly StandardError[];

  constructor(isSame: boolean, fluidErrors: readonly StandardError[]) {
    this.fluidErrors = fluidErrors;
    this.isSame = isSame;
  }

  add(own: Cursor, other: Cursor): void {
    for (let at = 0; at < own.states.length; at++) {
      const state = Math.max(own.states[at], other.states[at]);
      if (state === FAILED) this.failed++;
      if (state === NO_VALUE) this.noValue++;
      if (state !== VALUE) continue;
      const a = own.values[at];
      const b = other.values[at];
      const rounding = Math.max(own.rounding[at], other.rounding[at]);
      // Rounding can lean one way, which enough replications would take for a finding.
      const difference = Math.abs(a - b) <= rounding ? 0 : a - b;
      this.differences.add(difference);
      this.rounding += rounding;
      if (difference < 0) this.lower++;
      if (difference > 0) this.higher++;
    }
  }

  get difference(): Difference {
    const own = pairedDifference(this.differences, this.rounding / (this.differences.count || 1));
    return widen(own, this.fluidErrors);
  }
}

export interface Paired {
  /** Side i less side j, for i < j. */
  between(i: number, j: number): Pairs;
  /** The values that each side has. */
  readonly counts: readonly number[];
}

/** Pairs every two sides in one pass, in the order of the replications, up to `last`. */
export function* pairUp(
  reader: ResultReader,
  sides: readonly (readonly [Cell, CellPolicy])[],
  last: number,
): Coroutine<Paired> {
  const cursors = sides.map((side) => new Cursor(reader.read(...side, last), reader.metric, last));
  const keys = sides.map((side) => reader.choose(...side).key);
  const errors = sides.map((side) => reader.propagateFluidError(...side));
  const pair = (i: number, j: number): Pairs => {
    const [own, other] = [errors[i], errors[j]];
    // The error of one fluid value moves both sides, and may cancel.
    const isShared = own && other && sides[i][0].problem === sides[j][0].problem;
    const fluid = isShared ? [{ ...own, se: own.se - other.se }] : [own ?? [], other ?? []].flat();
    return new Pairs(keys[i] === keys[j], fluid);
  };
  const pairs = keys.map((_, j) => keys.slice(0, j).map((_, i) => pair(i, j)));
  for (;;) {
    yield;
    const first = Math.min(...cursors.map(({ next }) => next));
    if (first === Infinity) break;
    for (const cursor of cursors) cursor.read(first);
    for (const [j, row] of pairs.entries()) {
      for (const [i, pair] of row.entries()) pair.add(cursors[i], cursors[j]);
    }
  }
  return { between: (i, j) => pairs[j][i], counts: cursors.map(({ count }) => count) };
}
