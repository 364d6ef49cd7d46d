import { ACCEPTED, BASIC, REJECTED } from "./basis.ts";
import { Inverse } from "./inverse.ts";
import { absoluteDot, dot } from "./orders.ts";
import { CANCELLATION, REWARD_TOLERANCE, TIE_TOLERANCE, unlessCancelled } from "./tolerance.ts";
import type { TypeColumns } from "./type-columns.ts";

/**
 * m basic variables, their price, and the side of every other. Each type's reward is raised by
 * δ^rank for an infinitesimal δ, so no margin is 0 and the only optimum is the canonical one.
 * None of this depends on the counts or the stock, so it stays dual feasible when they change.
 */
export class TypeBasis {
  readonly types: TypeColumns;
  readonly m: number;
  readonly side: number[] = [];
  readonly variables: Int32Array;
  /** The consumption of each basic variable. */
  readonly columns: Float64Array[];
  readonly inverse: Inverse;
  readonly price: Float64Array;
  /** A multiple of the tolerances, other than 1 only for data that lie on their very edge. */
  leeway = 1;
  /** Whether the certificate insists that ties go by rank. */
  byRank = true;

  constructor(types: TypeColumns) {
    const { m } = types;
    this.types = types;
    this.m = m;
    this.variables = new Int32Array(m);
    this.columns = Array.from({ length: m }, () => new Float64Array(m));
    this.inverse = new Inverse(m);
    this.price = new Float64Array(m);
    this.restart();
  }

  /** Gives new types a rank and a side. */
  admit(): void {
    const { types, side } = this;
    if (side.length === types.size) return;
    types.rank();
    while (side.length < types.size) side.push(this.properSide(side.length));
  }

  /** u − a·p. */
  margin(k: number): number {
    return this.types.rewards[k] - dot(this.types.consumption, k * this.m, this.price);
  }

  /** |u| + Σ|aᵢ|pᵢ: what a margin is small against. */
  marginSize(k: number): number {
    const { rewards, consumption } = this.types;
    return Math.abs(rewards[k]) + absoluteDot(consumption, k * this.m, this.price);
  }

  /** One pivot. The caller moves the price. False if the new basis is singular. */
  exchange(row: number, entering: number, leavingSide: number): boolean {
    this.side[this.variables[row]] = leavingSide;
    this.place(row, entering);
    return this.inverse.exchange(row, this.columns[row]);
  }

  /** Whether the price is at least 0, and every basic variable breaks even within `tolerance`. */
  breaksEven(tolerance: number): boolean {
    for (let r = 0; r < this.m; r++) {
      const k = this.variables[r];
      if (!(this.price[r] >= 0 && this.price[r] < Number.POSITIVE_INFINITY)) return false;
      if (!(Math.abs(this.margin(k)) <= tolerance * this.marginSize(k))) return false;
    }
    return true;
  }

  /** Whether an entry of the price is so small beside the rest that it may be a rounded 0. */
  hasDust(units: Float64Array): boolean {
    const { m, price } = this;
    const dust = CANCELLATION * dot(units, 0, price);
    for (let i = 0; i < m; i++) if (price[i] > 0 && price[i] * units[i] < dust) return true;
    return false;
  }

  onRightSides(): boolean {
    for (let k = 0; k < this.side.length; k++) if (!this.onRightSide(k)) return false;
    return true;
  }

  /** Sheds the rounding that updates have gathered. False if the basis proves unusable. */
  refresh(units: Float64Array): boolean {
    const { m, side } = this;
    if (!this.inverse.compute(this.columns, units)) return false;
    this.reprice();
    for (let k = 0; k < side.length; k++) {
      if (this.onRightSide(k)) continue;
      // A slack has no upper bound to move to.
      if (k < m) return false;
      side[k] = -side[k];
    }
    return true;
  }

  /** Back to price 0. */
  restart(): void {
    const { m, side, types } = this;
    for (let i = 0; i < m; i++) this.place(i, i);
    for (let k = m; k < side.length; k++) side[k] = types.rewards[k] >= 0 ? ACCEPTED : REJECTED;
    this.inverse.reset();
    this.price.fill(0);
  }

  private place(row: number, k: number): void {
    const { m } = this;
    this.variables[row] = k;
    this.side[k] = BASIC;
    for (let i = 0; i < m; i++) this.columns[row][i] = this.types.consumption[k * m + i];
  }

  private properSide(k: number): number {
    const margin = this.margin(k);
    if (Math.abs(margin) <= TIE_TOLERANCE * this.marginSize(k)) return this.sideInTie(k);
    return margin > 0 ? ACCEPTED : REJECTED;
  }

  /** Near the edge of a tie either reading passes, so that rounding cannot fail both sides. */
  private onRightSide(k: number): boolean {
    const side = this.side[k];
    if (side === BASIC) return true;
    const lead = side * this.margin(k);
    const size = this.leeway * this.marginSize(k);
    if (lead > (TIE_TOLERANCE / 2) * size) return true;
    return lead >= -REWARD_TOLERANCE * size && (!this.byRank || side === this.sideInTie(k));
  }

  /** Serving more of k displaces basic types. The best ranked of all those that move decides. */
  private sideInTie(k: number): number {
    const { m, variables } = this;
    const { ranks, consumption } = this.types;
    const { rows } = this.inverse;
    let best = ranks[k];
    let side = ACCEPTED;
    for (let r = 0; r < m; r++) {
      if (ranks[variables[r]] >= best) continue;
      let displaced = 0;
      let size = 0;
      for (let i = 0; i < m; i++) {
        const term = rows[r * m + i] * consumption[k * m + i];
        displaced += term;
        size += Math.abs(term);
      }
      if (unlessCancelled(displaced, this.leeway * size) === 0) continue;
      best = ranks[variables[r]];
      side = displaced > 0 ? REJECTED : ACCEPTED;
    }
    return side;
  }

  /** Computes the price afresh, with one step of iterative refinement. */
  private reprice(): void {
    const { m, price, variables } = this;
    const { rows } = this.inverse;
    const sizes = new Float64Array(m);
    price.fill(0);
    for (let pass = 0; pass < 2; pass++) {
      const margins = Array.from(variables, (k) => this.margin(k));
      // A margin that is only rounding must not lift a price of 0, which decides types that pay 0.
      const noise = Array.from(variables, (k) => 1e-3 * this.marginSize(k));
      for (let r = 0; r < m; r++) {
        for (let i = 0; i < m; i++) {
          price[i] += margins[r] * rows[r * m + i];
          sizes[i] += (Math.abs(margins[r]) + noise[r]) * Math.abs(rows[r * m + i]);
        }
      }
    }
    for (let i = 0; i < m; i++) price[i] = Math.max(0, unlessCancelled(price[i], sizes[i]));
  }
}
