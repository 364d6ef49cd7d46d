import { type Figures, isMean, isSum } from "./figures.ts";

/** The most rows that may stand before or after the orders and their totals. */
export const MARGIN = 12;

/** A row that sums up the `size` orders from `from` to itself. */
export interface Total {
  readonly at: number;
  readonly from: number;
  readonly size: number;
  /** How strongly its numbers speak against chance: 1 for each order after the first, at best. */
  readonly weight: number;
  readonly kind: "sum" | "mean";
}

/** A place where a group of orders starts, with the sums and the number of all orders before it. */
interface Start {
  readonly at: number;
  readonly sums: readonly number[];
  readonly size: number;
  /** The group before it, unless a total of a higher level has taken that in. */
  readonly before?: Start;
}

/** One way to read a table as groups of orders, each followed by its total. Groups may nest. */
export class Outline {
  readonly figures: Figures;
  readonly totals: Total[] = [];
  /** Rows that were passed over, though they sum up nothing before them. */
  readonly strays: number[] = [];
  /** The group before which every row is accounted for. */
  open: Start;
  private readonly first: Start;

  constructor(figures: Figures) {
    this.figures = figures;
    this.first = { at: 0, sums: figures.columns.map(() => 0), size: 0 };
    this.open = this.first;
  }

  /** The row as the total of the open group. A row that looks special (`isMarked`) may fit loosely. */
  closeGroup(at: number, isMarked: boolean): boolean {
    return this.close(at, this.open, isMarked);
  }

  /** The row as the total of the open group and of at least `least` groups before it. */
  closeGroups(at: number, isMarked: boolean, least: 1 | 2 = 1): boolean {
    const reward = this.figures.value(0, at);
    const inmost = least === 1 ? this.open.before : this.open.before?.before;
    for (let start = inmost; start?.before; start = start.before) {
      const sum = this.sumFrom(start, 0, at);
      if (isSum(reward, sum) && this.close(at, start, isMarked)) return true;
      if (Math.abs(sum) >= 3 * Math.abs(reward)) break;
    }
    return inmost !== undefined && this.close(at, this.first, isMarked);
  }

  /** The rows `at` to `last` as totals of rising levels, or else none of them. */
  closeLevels(at: number, last: number): boolean {
    const [open, count] = [this.open, this.totals.length];
    if (!this.closeGroup(at, false)) return false;
    while (this.open.at <= last && this.closeGroups(this.open.at, false));
    if (this.open.at > last) return true;
    this.open = open;
    this.totals.length = count;
    return false;
  }

  /** The row as the total of only the last orders of the open group, if those are not all alike. */
  closePart(at: number): boolean {
    const { figures } = this;
    const reward = figures.value(0, at);
    let isVaried = false;
    for (let from = at - 2; from > this.open.at; from--) {
      const sum = figures.sum(0, from, at);
      if (Math.abs(sum) >= 3 * Math.abs(reward)) break;
      isVaried ||= figures.value(0, from) !== figures.value(0, from + 1);
      if (!(isVaried && isSum(reward, sum))) continue;
      const sums = figures.columns.map((_, c) => figures.sum(c, from, at));
      if (misfitOf(figures.values(at), sums, at - from, false) === undefined) continue;
      this.totals.push({ at, from, size: at - from, weight: 0.5, kind: "sum" });
      this.startAfter(at);
      return true;
    }
    return false;
  }

  pass(at: number): void {
    this.strays.push(at);
    this.startAfter(at);
  }

  private close(at: number, start: Start, isMarked: boolean): boolean {
    const { figures, open } = this;
    const size = open.size - start.size + at - open.at;
    if (size === 0) return false;
    if (!isMarked && !isSum(figures.value(0, at), this.sumFrom(start, 0, at))) return false;
    const values = figures.values(at);
    const sums = values.map((_, c) => this.sumFrom(start, c, at));
    const misfit = misfitOf(values, sums, size, isMarked);
    if (misfit !== undefined) {
      const weight = size > 1 ? size - 1 - misfit : 0;
      this.totals.push({ at, from: start.at, size, weight, kind: "sum" });
    } else if (isMarked && size > 1 && isMean(values, sums, size)) {
      this.totals.push({ at, from: start.at, size, weight: 0.5, kind: "mean" });
    } else return false;
    this.startAfter(at, start);
    return true;
  }

  private startAfter(at: number, before = this.open): void {
    const { open } = this;
    const sums = open.sums.map((sum, c) => sum + this.figures.sum(c, open.at, at));
    this.open = { at: at + 1, sums, size: open.size + at - open.at, before };
  }

  private sumFrom(start: Start, column: number, end: number): number {
    const { open } = this;
    return open.sums[column] - start.sums[column] + this.figures.sum(column, open.at, end);
  }
}

/** 0 if a row holds every sum, more if it holds only some, and undefined if it is no total. */
export function misfitOf(
  values: readonly number[],
  sums: readonly number[],
  size: number,
  isMarked: boolean,
): number | undefined {
  let [agree, differ, lack] = [0, 0, 0];
  for (let c = 1; c < values.length; c++) {
    if (values[c] === 0) lack += Math.abs(sums[c]) > 1e-9 ? 1 : 0;
    // Large ids that follow each other are nearly equal.
    else if (isSum(values[c], sums[c]) && (size > 1 || Math.abs(values[c] - sums[c]) < 1)) agree++;
    else differ++;
  }
  // A column of ids or of rates has no sum.
  const isMost = agree >= differ && (size > 1 || differ === 0);
  if (isSum(values[0], sums[0]) && (values[0] !== 0 || agree > 0)) {
    if (isMost || (isMarked && size > 1) || (agree > 0 && size > 2))
      return Math.min(1, differ + lack);
    return undefined;
  }
  if (!(isMarked && size > 1 && agree > 0 && isMost)) return undefined;
  return values[0] === 0 ? 1 : 2;
}

/** The outlines in which the rows of one look are the totals, and those that arithmetic gives from each of `firsts`. */
export function* outlinesOf(figures: Figures, firsts: readonly number[]): Generator<Outline> {
  let [some, all] = [0, -1];
  for (let at = 0; at < figures.count; at++) {
    const look = figures.look(at);
    some |= look;
    all &= look;
  }
  for (let bit = 1; bit <= some; bit *= 2) if (some & ~all & bit) yield byLook(figures, bit);
  const ends = farthestTotals(figures, firsts);
  for (const first of firsts) if (ends[first] > 0) yield byArithmetic(figures, ends, first);
  // The sum of all rows may hide subtotals that it counts too.
  if (ends[0] === figures.count - 1)
    yield byArithmetic(figures, ends.with(0, ends[0] - 1), 0, ends[0]);
}

function byLook(figures: Figures, bit: number): Outline {
  const outline = new Outline(figures);
  const { totals, strays } = outline;
  for (let at = 0; at < figures.count && strays.length <= MARGIN + totals.length / 4; at++) {
    if (figures.look(at) & bit) {
      const isTotal =
        outline.closeGroup(at, false) ||
        outline.closeGroups(at, false) ||
        outline.closeGroup(at, true) ||
        outline.closeGroups(at, true) ||
        outline.closePart(at);
      if (!isTotal) outline.pass(at);
    } else if (at === outline.open.at && !(at + 1 < figures.count && startsGroup(at))) {
      outline.closeGroups(at, false);
    }
  }
  return outline;

  /** An order may well repeat the total of one order before it. */
  function startsGroup(at: number): boolean {
    return figures.value(0, at) === figures.value(0, Math.max(0, at - 1));
  }
}

/** The longest group wins, since an order within a group may be a sum by chance. */
function byArithmetic(
  figures: Figures,
  ends: Int32Array,
  first: number,
  end = figures.count,
): Outline {
  const outline = new Outline(figures);
  for (let at = 0; at < first; at++) outline.pass(at);
  const closesNext = (): boolean => {
    const from = outline.open.at;
    if (outline.totals.length > 0 && outline.closeGroups(from, false, 2)) return true;
    // After two equal groups, the grand total is also the sum of the second and its subtotal.
    for (let at = Math.max(from + 1, ends[from] - 3); at < ends[from] && from > first; at++) {
      if (outline.closeLevels(at, ends[from])) return true;
    }
    for (let at = ends[from]; at > from; at--) if (outline.closeGroup(at, false)) return true;
    if (outline.totals.length === 0) return false;
    if (outline.closeGroups(from, false)) return true;
    // The last orders may have no subtotal.
    for (let at = Math.max(from + 1, end - MARGIN); at < end; at++) {
      if (outline.closeGroups(at, false)) return true;
    }
    return false;
  };
  // In a log of equal orders, every other one would be the total of the one before.
  for (let credit = 100; credit > 0 && outline.open.at < figures.count && closesNext(); ) {
    credit += (outline.totals.at(-1) as Total).size - 2;
  }
  return outline;
}

/** For each row, the last row whose reward is the sum of all from there to itself, or 0. */
function farthestTotals(figures: Figures, firsts: readonly number[]): Int32Array {
  const { count } = figures;
  const rewards = new Float64Array(count);
  // Refunds can make a sum smaller than its parts.
  let least = 1;
  for (let at = 0; at < count; at++) {
    rewards[at] = figures.value(0, at);
    if (rewards[at] < 0) least = 8;
  }
  const ends = new Int32Array(count);
  for (let at = 1; at < count; at++) {
    const reward = rewards[at];
    const most = (least + 0.5) * Math.abs(reward);
    let sum = 0;
    let size = 0;
    // Bounded by the rewards' sizes, these walks take a few steps each on average.
    for (let from = at - 1; from >= 0 && (size < most || at - from <= least); from--) {
      sum += rewards[from];
      size += Math.abs(rewards[from]);
      if (isSum(reward, sum)) ends[from] = at;
    }
  }
  for (const first of firsts) {
    for (let at = Math.max(ends[first], first, count - MARGIN) + 1; at < count; at++) {
      if (isSum(rewards[at], figures.sum(0, first, at))) ends[first] = at;
    }
  }
  return ends;
}
