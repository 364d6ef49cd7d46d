import { setImmediate as turn } from "node:timers/promises";
import { regretOf } from "@regretlab/simulation";
import { type Difference, pairedDifference, SkewedMoments } from "@regretlab/stats";
import type { Results } from "@regretlab/study";
import { type Reader, roundingOf } from "../estimates/regrets.ts";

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
  private readonly rest: Iterator<Results, undefined>;
  private stored: Results | undefined;
  private at = 0;

  constructor(store: Reader, key: string, last: number) {
    this.regret = new Float64Array(Math.min(WINDOW, last));
    this.rounding = new Float64Array(this.regret.length);
    this.rest = store.results(key, last);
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
      const [offline, reward] = [this.stored.offline[this.at], this.stored.reward[this.at]];
      const hasFailed = Number.isNaN(reward);
      this.regret[place] = hasFailed ? FAILED : regretOf(offline, reward);
      this.rounding[place] = roundingOf(offline, reward);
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
  /** Key i less key j, for i < j. */
  between(i: number, j: number): Pairs;
  /** The regrets that each key has. */
  readonly counts: readonly number[];
}

/** Pairs every two keys in one pass, in the order of the replications, up to `last`. */
export async function pairUp(
  store: Reader,
  keys: readonly string[],
  last: number,
): Promise<Paired> {
  const cursors = keys.map((key) => new Cursor(store, key, last));
  const pairs = keys.map((key, j) => keys.slice(0, j).map((other) => new Pairs(other === key)));
  for (;;) {
    // A coordinator that is asked must go on renewing its locks.
    await turn();
    const first = Math.min(...cursors.map(({ next }) => next));
    if (first === Infinity) break;
    for (const cursor of cursors) cursor.read(first);
    for (const [j, row] of pairs.entries()) {
      for (const [i, pair] of row.entries()) pair.add(cursors[i], cursors[j]);
    }
  }
  return { between: (i, j) => pairs[j][i], counts: cursors.map(({ count }) => count) };
}
