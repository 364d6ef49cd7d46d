import { BASIC } from "./basis.ts";
import { Breakpoints } from "./breakpoints.ts";
import { absoluteDot, dot } from "./orders.ts";
import { Scratch } from "./scratch.ts";
import { CANCELLATION, TIE_TOLERANCE, unlessCancelled } from "./tolerance.ts";
import type { TypeBasis } from "./type-basis.ts";

/** The share of its own blur by which the stop's rounding widens every other tie with it. */
const STOP_BLUR = 0.01;

/**
 * The long step of the dual simplex when rewards are raised by δ^rank. Each breakpoint is then a
 * polynomial in δ. They are compared a term at a time, and only those that still tie with the stop
 * go on to the next term, so a step takes linear time for each term that it needs.
 */
export class TypeStep {
  readonly direction: Float64Array;
  private readonly basis: TypeBasis;
  private readonly row: Float64Array;
  private breakpoints = new Breakpoints(new Scratch(0));
  /** The first `count` are the variables at which the step may still stop. */
  private candidates = new Int32Array(0);
  private count = 0;
  private slope = 0;
  // By variable: how fast its margin shrinks, the size of that sum's terms, the real step at which
  // it changes side, and the tolerance of its key in the term being compared.
  private rates = new Float64Array(0);
  private rateSizes = new Float64Array(0);
  private steps = new Float64Array(0);
  private blurs = new Float64Array(0);

  constructor(basis: TypeBasis) {
    this.basis = basis;
    this.direction = new Float64Array(basis.m);
    this.row = new Float64Array(basis.m);
  }

  /**
   * Moves the price along `direction` until the objective, which starts to fall at `slope`, falls
   * no more. Returns the variable at which it stops, or −1 if it never does.
   */
  move(slope: number): number {
    const { direction } = this;
    const { m, price, types, variables } = this.basis;
    if (this.candidates.length < types.size) this.allocate(types.rewards.length);
    this.slope = slope;
    this.listByMargin();
    let stop = this.narrow();
    for (let rank = -1; stop >= 0 && this.count > 1 && rank < types.size; ) {
      const row = this.rowAfter(rank);
      rank = row < 0 ? types.size : types.ranks[variables[row]];
      this.listByRank(rank);
      stop = this.narrow();
      if (stop < 0 || this.count === 1 || row < 0) break;
      this.listByDisplacement(row);
      stop = this.narrow();
    }
    if (stop < 0) return -1;
    const step = this.steps[stop];
    for (let i = 0; step > 0 && i < m; i++) {
      price[i] = Math.max(0, unlessCancelled(price[i] + step * direction[i], price[i]));
    }
    return stop;
  }

  /** The real term. */
  private listByMargin(): void {
    const { basis, direction } = this;
    const { m, side, types } = basis;
    const tolerance = basis.leeway * TIE_TOLERANCE;
    this.count = 0;
    for (let k = 0; k < types.size; k++) {
      if (side[k] === BASIC) continue;
      const rate = side[k] * dot(types.consumption, k * m, direction);
      if (!(rate > 0)) continue;
      const rateSize = absoluteDot(types.consumption, k * m, direction);
      if (unlessCancelled(rate, basis.leeway * rateSize) === 0) continue;
      const lead = side[k] * basis.margin(k);
      const size = basis.marginSize(k);
      const step = lead > tolerance * size ? lead / rate : 0;
      this.rates[k] = rate;
      this.rateSizes[k] = rateSize;
      this.steps[k] = step;
      this.list(this.count++, k, step, (tolerance * (size + step * rateSize)) / rate);
    }
  }

  /** The terms before δ^rank that belong to a candidate itself, and so set it apart at once. */
  private listByRank(rank: number): void {
    const { side, types } = this.basis;
    for (let h = 0; h < this.count; h++) {
      const k = this.candidates[h];
      this.list(h, k, side[k] * Math.max(0, rank - types.ranks[k]), 0);
    }
  }

  /** The term of the type that is basic in `row`: how much of it each candidate displaces. */
  private listByDisplacement(row: number): void {
    const { m, side, types, inverse, leeway } = this.basis;
    for (let i = 0; i < m; i++) this.row[i] = inverse.rows[row * m + i];
    for (let h = 0; h < this.count; h++) {
      const k = this.candidates[h];
      const key = (-side[k] * dot(types.consumption, k * m, this.row)) / this.rates[k];
      const size =
        absoluteDot(types.consumption, k * m, this.row) + Math.abs(key) * this.rateSizes[k];
      this.list(h, k, key, (leeway * (CANCELLATION / 4) * size) / this.rates[k]);
    }
  }

  private list(place: number, k: number, key: number, blur: number): void {
    if (place === 0) this.breakpoints.clear();
    this.breakpoints.add(k, key, this.rates[k] * this.basis.types.counts[k]);
    this.blurs[k] = blur;
  }

  /** Finds the stop, turns over the variables before it, and keeps those that tie with it. */
  private narrow(): number {
    const { count, blurs } = this;
    const { keys, variables, weights } = this.breakpoints;
    const { side } = this.basis;
    const at = count > 0 ? this.breakpoints.select(this.slope) : -1;
    if (at < 0) return -1;
    const stopBlur = STOP_BLUR * blurs[variables[at]];
    let tiedWeight = 0;
    this.count = 0;
    for (let h = 0; h < count; h++) {
      const k = variables[h];
      if (Math.abs(keys[h] - keys[at]) <= blurs[k] + stopBlur) {
        this.candidates[this.count++] = k;
        tiedWeight += weights[h];
      } else if (h < at) {
        side[k] = -side[k];
        this.slope -= weights[h];
      }
    }
    // Rounding must not carry the stop beyond the ties.
    this.slope = Math.min(this.slope, tiedWeight);
    return variables[at];
  }

  /** The row of the best basic type that ranks after `rank`, or −1 if there is none. */
  private rowAfter(rank: number): number {
    const { m, variables, types } = this.basis;
    let row = -1;
    let best = Number.POSITIVE_INFINITY;
    for (let r = 0; r < m; r++) {
      const other = types.ranks[variables[r]];
      if (other <= rank || other >= best) continue;
      row = r;
      best = other;
    }
    return row;
  }

  private allocate(room: number): void {
    this.breakpoints = new Breakpoints(new Scratch(room));
    this.candidates = new Int32Array(room);
    this.rates = new Float64Array(room);
    this.rateSizes = new Float64Array(room);
    this.steps = new Float64Array(room);
    this.blurs = new Float64Array(room);
  }
}
