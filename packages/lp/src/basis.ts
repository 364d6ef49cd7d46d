import type { Arithmetic } from "./arithmetic.ts";
import { Inverse } from "./inverse.ts";
import { checkWindow } from "./lp.ts";
import type { Orders } from "./orders.ts";
import { RunningSums } from "./running-sums.ts";
import { type Scratch, scratchFor } from "./scratch.ts";
import { suitsSimd } from "./simd.ts";
import { unlessCancelled } from "./tolerance.ts";
import { arithmeticFor } from "./unrolled.ts";

// Signs, so that side × (u − a·p) ≥ 0 says that an order is on the right side of the price.
export const ACCEPTED = 1;
export const BASIC = 0;
export const REJECTED = -1;

/**
 * m basic variables, the price at which they break even, and the side of every other order.
 * A variable is an order k ≥ 0, or the slack of resource i, written ~i.
 */
export class Basis {
  readonly orders: Orders;
  readonly m: number;
  /**
   * The last bits of a price and a value depend on the pivots that led there. Where those bits go
   * into a result, a change in the choice of pivots needs a new result version.
   */
  readonly keepsBits: boolean;
  readonly usesSimd: boolean;
  readonly arithmetic: Arithmetic;
  readonly scratch: Scratch;
  first = 0;
  end = 0;
  readonly side: Int8Array;
  readonly variables: Int32Array;
  /** The consumption of each basic variable. */
  readonly columns: Float64Array[] = [];
  readonly inverse: Inverse;
  readonly price: Float64Array;
  /** The consumption of the accepted orders. */
  readonly used: RunningSums;
  /** Each resource's largest |consumption| so far. */
  readonly units: Float64Array;
  /** Its least |consumption| above 0, and the most that an order has given back. */
  readonly least: Float64Array;
  readonly returned: Float64Array;

  constructor(orders: Orders, keepsBits: boolean) {
    const m = orders.resources;
    this.orders = orders;
    this.m = m;
    this.keepsBits = keepsBits;
    this.usesSimd = !keepsBits && suitsSimd(m);
    this.arithmetic = arithmeticFor(m);
    this.scratch = scratchFor(orders.count + m);
    this.side = new Int8Array(orders.count);
    this.variables = new Int32Array(m);
    this.inverse = new Inverse(m);
    this.price = new Float64Array(m);
    this.used = new RunningSums(m);
    this.units = new Float64Array(m);
    this.least = new Float64Array(m).fill(Number.POSITIVE_INFINITY);
    this.returned = new Float64Array(m);
    for (let i = 0; i < m; i++) {
      this.columns.push(new Float64Array(m));
      this.place(i, ~i);
    }
  }

  /** A new order takes the side that the price gives it, so the basis stays dual feasible. */
  moveWindow(first: number, end: number): void {
    checkWindow(this.first, this.end, first, end, this.orders.count);
    const { m, side, arithmetic } = this;
    const { consumption } = this.orders;
    for (let k = this.end; k < end; k++) {
      arithmetic.note(this, consumption, k * m);
      side[k] = REJECTED;
      if (this.margin(k) > 0) this.setSide(k, ACCEPTED);
    }
    // A basic order stays until a pivot removes it: its upper bound is now 0.
    for (let k = this.first; k < first; k++) if (side[k] === ACCEPTED) this.setSide(k, REJECTED);
    this.first = first;
    this.end = end;
  }

  /** Whether a column may stand for several orders. */
  get isCounted(): boolean {
    return false;
  }

  /** The orders that column k stands for. */
  copies(_k: number): number {
    return 1;
  }

  /** Those of them that count towards `used`. */
  taken(k: number): number {
    return this.side[k] === ACCEPTED ? 1 : 0;
  }

  /** Moves whole copies from x into `used`, where x is large. True if x is then out of date. */
  absorb(_x: Float64Array): boolean {
    return false;
  }

  /** u − a·p. */
  margin(k: number): number {
    return this.marginAt(k, this.price);
  }

  marginAt(k: number, price: Float64Array): number {
    const { rewards, consumption } = this.orders;
    return rewards[k] - this.arithmetic.dot(consumption, k * this.m, price);
  }

  /** |u| + Σ|aᵢ|pᵢ: what a margin is small against. */
  marginSize(k: number): number {
    return this.marginSizeAt(k, this.price);
  }

  marginSizeAt(k: number, price: Float64Array): number {
    const { rewards, consumption } = this.orders;
    return Math.abs(rewards[k]) + this.arithmetic.absoluteDot(consumption, k * this.m, price);
  }

  lowerBound(_row: number): number {
    return 0;
  }

  upperBound(row: number): number {
    const variable = this.variables[row];
    // A resource with a price must be used up. Only after `release` can its slack be basic.
    if (variable < 0) return this.price[~variable] > 0 ? 0 : Number.POSITIVE_INFINITY;
    return variable < this.first ? 0 : 1;
  }

  setSide(k: number, side: number): void {
    if ((side === ACCEPTED) !== (this.side[k] === ACCEPTED)) {
      this.used.addAll(this.orders.consumption, k * this.m, side === ACCEPTED ? 1 : -1);
    }
    this.side[k] = side;
  }

  /** One pivot. The caller moves the price. False if the new basis is singular. */
  exchange(row: number, entering: number, leavingSide: number): boolean {
    const leaving = this.variables[row];
    if (leaving >= 0) this.setSide(leaving, leaving < this.first ? REJECTED : leavingSide);
    this.place(row, entering);
    return this.inverse.exchange(row, this.columns[row]);
  }

  /** Makes `variable` basic in `row`. The inverse and the price are then out of date. */
  place(row: number, variable: number): void {
    const { m } = this;
    const column = this.columns[row];
    this.variables[row] = variable;
    if (variable < 0) {
      for (let i = 0; i < m; i++) column[i] = i === ~variable ? 1 : 0;
      return;
    }
    this.setSide(variable, BASIC);
    for (let i = 0; i < m; i++) column[i] = this.orders.consumption[variable * m + i];
  }

  invert(): boolean {
    return this.inverse.compute(this.columns, this.units);
  }

  /** Computes the price afresh, with one step of iterative refinement. */
  reprice(): void {
    const { m, price, variables } = this;
    const { rows } = this.inverse;
    const sizes = new Float64Array(m);
    price.fill(0);
    for (let pass = 0; pass < 2; pass++) {
      const margins = Array.from(variables, (k) => (k < 0 ? -price[~k] : this.margin(k)));
      // A margin that is only rounding must not lift a price of 0, which decides orders that pay 0.
      const noise = Array.from(variables, (k) => (k < 0 ? 0 : 1e-3 * this.marginSize(k)));
      for (let r = 0; r < m; r++) {
        for (let i = 0; i < m; i++) {
          price[i] += margins[r] * rows[r * m + i];
          sizes[i] += (Math.abs(margins[r]) + noise[r]) * Math.abs(rows[r * m + i]);
        }
      }
    }
    for (let i = 0; i < m; i++) price[i] = Math.max(0, unlessCancelled(price[i], sizes[i]));
  }

  /** Adds up `used` afresh. */
  recount(): void {
    const { m, used, orders } = this;
    used.clear();
    for (let k = this.first; k < this.end; k++) {
      if (this.taken(k) > 0) used.addCopies(orders.consumption, k * m, this.taken(k));
    }
  }

  /** Makes every slack basic and keeps the price, which is then free to move in any direction. */
  release(): void {
    for (let i = 0; i < this.m; i++) {
      if (this.variables[i] >= 0) this.setSide(this.variables[i], REJECTED);
      this.place(i, ~i);
    }
    this.inverse.reset();
  }

  /** Back to price 0. */
  restart(): void {
    this.release();
    this.price.fill(0);
    this.used.clear();
    for (let k = this.first; k < this.end; k++) {
      this.side[k] = REJECTED;
      if (this.orders.rewards[k] > 0) this.setSide(k, ACCEPTED);
    }
  }
}
