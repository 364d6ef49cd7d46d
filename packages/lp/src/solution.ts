import type { Basis } from "./basis.ts";
import { RunningSums } from "./running-sums.ts";
import { AMOUNT_TOLERANCE, CANCELLATION } from "./tolerance.ts";

/** Rounding that a sum of a few dozen terms may carry, as a share of their sizes. */
const SUM_ROUNDING = 1e-14;
/** A consumption counts towards its resource's scale up to this many times what could be used. */
const OVERSIZED = 1e3;
/** A term this many times the scale leaves more than the tolerance behind in a running sum. */
const SWAMPING = 1e12;

/** The values x of a basis's variables at a given stock, and whether they are within bounds. */
export class Solution {
  readonly x: Float64Array;
  /** How far each x can move while every amount stays equal within tolerance. */
  readonly play: Float64Array;
  readonly stock: Float64Array;
  /** The stock that the accepted orders leave. */
  readonly room: Float64Array;
  /** What each resource's tolerance is a share of. */
  readonly scale: Float64Array;
  /** How many times its resource's scale the largest consumption is. Seldom above 1. */
  oversize = 0;
  private readonly basis: Basis;
  private readonly capacity: Float64Array;
  private readonly sizes: Float64Array;
  private readonly residual: Float64Array;

  constructor(basis: Basis, capacity: Float64Array) {
    this.basis = basis;
    this.capacity = capacity;
    this.x = new Float64Array(basis.m);
    this.play = new Float64Array(basis.m);
    this.scale = new Float64Array(basis.m);
    this.stock = new Float64Array(basis.m);
    this.room = new Float64Array(basis.m);
    this.sizes = new Float64Array(basis.m);
    this.residual = new Float64Array(basis.m);
  }

  setStock(stock: Float64Array): void {
    const { m, units, least, returned } = this.basis;
    this.oversize = 0;
    for (let i = 0; i < m; i++) {
      this.stock[i] = stock[i];
      this.scale[i] = Math.max(this.capacity[i], stock[i], units[i]);
      if (units[i] <= OVERSIZED * stock[i]) continue;
      // One order that could never fit would otherwise make the tolerance larger than the stock.
      const usable = Math.max(this.capacity[i], stock[i], least[i], returned[i]);
      this.scale[i] = Math.min(this.scale[i], OVERSIZED * usable);
      this.oversize = Math.max(this.oversize, units[i] / this.scale[i]);
    }
  }

  /** Computes x from the basis as it stands, with a step of iterative refinement if asked. */
  update(refine: boolean): void {
    const { basis, x } = this;
    if (this.oversize > SWAMPING) basis.recount();
    this.solve();
    if (basis.absorb(x)) this.solve();
    if (!refine) return;
    this.balances();
    const { m, arithmetic, inverse } = basis;
    for (let r = 0; r < m; r++) x[r] += arithmetic.dot(inverse.rows, r * m, this.residual);
  }

  /**
   * How far x is above its upper bound (positive) or below its lower one (negative) once the stock is raised
   * by (ε, ε², …). That moves x the way of the first entry in its row of the inverse, and ε stands
   * for the tolerance. A basis with no excess therefore has the lowest optimal price.
   */
  excess(row: number): number {
    const x = this.x[row];
    const play = this.play[row];
    const lower = this.basis.lowerBound(row);
    const upper = this.basis.upperBound(row);
    if (x > lower + play && x < upper - play) return 0;
    const raised = x + this.leadingSign(row) * play;
    return raised < lower ? raised - lower : Math.max(0, raised - upper);
  }

  /** About the size of `excess`, and 0 exactly where that is. */
  roughExcess(row: number): number {
    const x = this.x[row];
    const out = x < 0.5 && !this.basis.isCounted ? -x : x - this.basis.upperBound(row);
    return out > 1e3 * this.play[row] ? out : Math.abs(this.excess(row));
  }

  withinBounds(): boolean {
    for (let r = 0; r < this.basis.m; r++) if (this.excess(r) !== 0) return false;
    return true;
  }

  /** Whether x uses exactly the stock that the accepted orders leave. Needs no inverse. */
  balances(): boolean {
    const { x, room, residual, sizes, scale } = this;
    const { m, columns, arithmetic } = this.basis;
    arithmetic.subtract(room, columns, x, residual, sizes);
    for (let i = 0; i < m; i++) {
      const tolerance = (AMOUNT_TOLERANCE / 4) * scale[i] + SUM_ROUNDING * sizes[i];
      if (!(Math.abs(residual[i]) <= tolerance)) return false;
    }
    return true;
  }

  /** Σ uₖxₖ. An x at a bound within tolerance counts as that bound. */
  value(): number {
    const { basis } = this;
    const { first, end, variables, orders } = basis;
    const total = new RunningSums(1);
    for (let k = first; k < end; k++) total.add(0, basis.taken(k) * orders.rewards[k]);
    variables.forEach((k, row) => {
      if (k < first) return;
      const x = this.x[row];
      const bound = Math.max(basis.lowerBound(row), Math.min(basis.upperBound(row), Math.round(x)));
      total.add(0, orders.rewards[k] * (Math.abs(x - bound) <= this.play[row] ? bound : x));
    });
    return total.get(0);
  }

  private solve(): void {
    const { x, play, room, scale, stock } = this;
    const { m, used, inverse } = this.basis;
    for (let i = 0; i < m; i++) room[i] = used.leftOf(stock[i], i);
    inverse.arithmetic.solve(inverse.rows, room, scale, AMOUNT_TOLERANCE, x, play);
  }

  private leadingSign(row: number): number {
    const { m, units, arithmetic } = this.basis;
    const { rows } = this.basis.inverse;
    const rounding = CANCELLATION * arithmetic.absoluteDot(rows, row * m, units);
    for (let i = 0; i < m; i++) {
      const entry = rows[row * m + i];
      if (Math.abs(entry) * units[i] > rounding) return entry > 0 ? 1 : -1;
    }
    return 1;
  }
}
