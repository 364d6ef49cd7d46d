import { type Coroutine, roundingFloor } from "@regretlab/base";
import { type Difference, pairedDifference, SkewedMoments } from "@regretlab/stats";
import type { Block, ResultReader } from "@regretlab/store";
import type { Cell, CellPolicy } from "@regretlab/study";

/** The replications of each key that are lined up at a time. */
const WINDOW = 1024;

/** Stand-ins for a regret, which is never below 0. */
const MISSING = -1;
const FAILED = -2;

/** One key's regrets by replication number, a window at a time. */
class Cursor {
  readonly regret: Float64Array;
  readonly rounding: Float64Array;
  count = 0;
  private readonly rest: Iterator<Block, undefined>;
  private stored: Block | undefined;
  private at = 0;

  constructor(blocks: Iterator<Block, undefined>, last: number) {
    this.regret = new Float64Array(Math.min(WINDOW, last));
    this.rounding = new Float64Array(this.regret.length);
    this.rest = blocks;
    this.stored = this.rest.next().value;
  }

  /** The first stored replication that is not read yet. */
  get next(): number {
    return this.stored ? this.stored.first + this.at : Infinity;
  }

  read(first: number): void {
    this.regret.fill(MISSING);
    while (this.stored && this.next < first + this.regret.length) {
      const place = this.next - first;
      const { offline, reward, regret } = this.stored;
      const hasFailed = Number.isNaN(regret[this.at]);
      this.regret[place] = hasFailed ? FAILED : regret[this.at];
      this.rounding[place] = roundingFloor(offline[this.at], reward[this.at]);
      if (!hasFailed) this.count++;
      if (++this.at < this.stored.reward.length) continue;
      this.stored = this.rest.next().value;
      this.at = 0;
    }
  }
}

/** One key's regret less another's, in the replications where both have one. */
export class Pairs {
  readonly differences = new SkewedMoments();
  won = 0;
  lost = 0;
  /** Pairs with a failed side. */
  failed = 0;
  /** Both sides are one key, as along an axis that the policy's results do not depend on. */
  readonly isSame: boolean;
  private rounding = 0;

  constructor(isSame: boolean) {
    this.isSame = isSame;
  }

  add(own: Cursor, other: Cursor): void {
    for (let at = 0; at < own.regret.length; at++) {
      const a = own.regret[at];
      const b = other.regret[at];
      if (a === FAILED || b === FAILED) this.failed++;
      if (a < 0 || b < 0) continue;
      const rounding = Math.max(own.rounding[at], other.rounding[at]);
      // Rounding can lean one way, which enough replications would take for a finding.
      const difference = Math.abs(a - b) <= rounding ? 0 : a - b;
      this.differences.add(difference);
      this.rounding += rounding;
      if (difference < 0) this.won++;
      if (difference > 0) this.lost++;
    }
  }

  get difference(): Difference {
    return pairedDifference(this.differences, this.rounding / (this.differences.count || 1));
  }
}

export interface Paired {
  /** Side i less side j, for i < j. */
  between(i: number, j: number): Pairs;
  /** The regrets that each side has. */
  readonly counts: readonly number[];
}

/** Pairs every two sides in one pass, in the order of the replications, up to `last`. */
export function* pairUp(
  reader: ResultReader,
  sides: readonly (readonly [Cell, CellPolicy])[],
  last: number,
): Coroutine<Paired> {
  const cursors = sides.map((side) => new Cursor(reader.read(...side, last), last));
  const keys = sides.map(([, { key }]) => key);
  const pairs = keys.map((key, j) => keys.slice(0, j).map((other) => new Pairs(other === key)));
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
