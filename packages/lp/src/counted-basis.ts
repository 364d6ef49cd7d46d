import { ACCEPTED, BASIC, Basis, REJECTED } from "./basis.ts";
import type { Orders } from "./orders.ts";

/** A basic type's x is kept below this, so that its rounding stays far below the tolerance. */
const LARGE = 16;

/**
 * A basis whose columns are types of order, each with a number of copies. The whole copies that
 * are taken count towards `used`, so the x of a basic type is only what it takes beyond those.
 */
export class CountedBasis extends Basis {
  private readonly counts: Int32Array;
  private readonly takings: Int32Array;

  constructor(types: Orders) {
    super(types, false);
    this.counts = new Int32Array(types.count);
    this.takings = new Int32Array(types.count);
  }

  override get isCounted(): boolean {
    return true;
  }

  override copies(k: number): number {
    return this.counts[k];
  }

  override taken(k: number): number {
    return this.takings[k];
  }

  /** A type may get its copies before it joins the window. */
  addCopies(k: number, more: number): void {
    this.counts[k] += more;
    if (this.side[k] === ACCEPTED) this.take(k, this.counts[k]);
  }

  override lowerBound(row: number): number {
    const k = this.variables[row];
    return k < 0 ? 0 : -this.takings[k];
  }

  override upperBound(row: number): number {
    const k = this.variables[row];
    return k < 0 ? super.upperBound(row) : this.counts[k] - this.takings[k];
  }

  override setSide(k: number, side: number): void {
    if (side !== BASIC) this.take(k, side === REJECTED ? 0 : this.counts[k]);
    this.side[k] = side;
  }

  override absorb(x: Float64Array): boolean {
    let changed = false;
    for (let r = 0; r < this.m; r++) {
      const k = this.variables[r];
      if (k < 0 || !(Math.abs(x[r]) > LARGE)) continue;
      const copies = Math.max(0, Math.min(this.counts[k], this.takings[k] + Math.round(x[r])));
      changed ||= copies !== this.takings[k];
      this.take(k, copies);
    }
    return changed;
  }

  override restart(): void {
    this.release();
    this.takings.fill(0);
    super.restart();
  }

  private take(k: number, copies: number): void {
    const more = copies - this.takings[k];
    if (more !== 0) this.used.addCopies(this.orders.consumption, k * this.m, more);
    this.takings[k] = copies;
  }
}
