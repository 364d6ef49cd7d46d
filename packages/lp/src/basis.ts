import { Inverse } from "./inverse.ts";
import { absoluteDot, dot, type Orders } from "./orders.ts";
import { RunningSums } from "./running-sums.ts";
import { unlessCancelled } from "./tolerance.ts";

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

  constructor(orders: Orders) {
    const m = orders.resources;
    this.orders = orders;
    this.m = m;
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
    if (first < this.first || end < this.end || first > end || end > this.orders.count) {
      throw new RangeError(`The window ${this.first}–${this.end} cannot become ${first}–${end}.`);
    }
    const { m, units, least, returned, side } = this;
    const { consumption } = this.orders;
    for (let k = this.end; k < end; k++) {
      for (let i = 0; i < m; i++) {
        const use = consumption[k * m + i];
        const size = Math.abs(use);
        if (size > units[i]) units[i] = size;
        if (size < least[i] && size > 0) least[i] = size;
        if (-use > returned[i]) returned[i] = -use;
      }
      side[k] = REJECTED;
      if (this.margin(k) > 0) this.setSide(k, ACCEPTED);
    }
    // A basic order stays until a pivot removes it: its upper bound is now 0.
    for (let k = this.first; k < first; k++) if (side[k] === ACCEPTED) this.setSide(k, REJECTED);
    this.first = first;
    this.end = end;
  }

  /** u − a·p. */
  margin(k: number): number {
    return this.orders.rewards[k] - dot(this.orders.consumption, k * this.m, this.price);
  }

  /** |u| + Σ|aᵢ|pᵢ: what a margin is small against. */
  marginSize(k: number): number {
    const { rewards, consumption } = this.orders;
    return Math.abs(rewards[k]) + absoluteDot(consumption, k * this.m, this.price);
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
    const { m, used, side, orders } = this;
    used.clear();
    for (let k = this.first; k < this.end; k++) {
      if (side[k] === ACCEPTED) used.addAll(orders.consumption, k * m, 1);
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
