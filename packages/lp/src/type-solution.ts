import { ACCEPTED, BASIC } from "./basis.ts";
import { absoluteDot, dot } from "./orders.ts";
import { RunningSums } from "./running-sums.ts";
import { AMOUNT_TOLERANCE, CANCELLATION } from "./tolerance.ts";
import type { TypeBasis } from "./type-basis.ts";

// As in `Solution`, so that both call the same LPs degenerate.
const SUM_ROUNDING = 1e-14;
const OVERSIZED = 1e3;

/** The values y of a basis's variables at given counts and stock. `Solution`, for types. */
export class TypeSolution {
  /** How far each y can move while every amount stays equal within tolerance. */
  readonly play: Float64Array;
  /** Each resource's typical amount, above 0, by which entries of the inverse are compared. */
  readonly units: Float64Array;
  private readonly y: Float64Array;
  private readonly basis: TypeBasis;
  private readonly capacity: Float64Array;
  private readonly stock: Float64Array;
  private readonly scale: Float64Array;
  private readonly used: RunningSums;
  private readonly room: Float64Array;
  private readonly residual: Float64Array;

  constructor(basis: TypeBasis, capacity: Float64Array) {
    const { m } = basis;
    this.basis = basis;
    this.capacity = capacity.slice();
    this.play = new Float64Array(m);
    this.units = new Float64Array(m);
    this.y = new Float64Array(m);
    this.stock = new Float64Array(m);
    this.scale = new Float64Array(m);
    this.used = new RunningSums(m);
    this.room = new Float64Array(m);
    this.residual = new Float64Array(m);
  }

  /** Scales come from the present counts alone, so that earlier solves leave no trace. */
  setStock(stock: Float64Array): void {
    const { units, scale } = this;
    const { m, size, counts, consumption } = this.basis.types;
    for (let i = 0; i < m; i++) units[i] = 0;
    for (let k = m; k < size; k++) {
      const count = counts[k];
      if (count === 0) continue;
      for (let i = 0; i < m; i++) {
        const amount = count * Math.abs(consumption[k * m + i]);
        if (amount > units[i]) units[i] = amount;
      }
    }
    for (let i = 0; i < m; i++) {
      this.stock[i] = stock[i];
      const held = Math.max(this.capacity[i], Math.abs(stock[i]));
      scale[i] = Math.max(held, units[i]);
      if (units[i] > OVERSIZED * held) {
        scale[i] = Math.min(scale[i], OVERSIZED * Math.max(held, this.usable(i)));
      }
      // Even a resource that is neither held nor used needs an ε, to bring its price down to 0.
      if (scale[i] === 0) scale[i] = 1;
      units[i] = Math.min(units[i], scale[i]) || scale[i];
    }
  }

  /** Computes y from the basis as it stands, with a step of iterative refinement if asked. */
  update(refine: boolean): void {
    const { y, play, room, scale, used } = this;
    const { m, side, types, leeway } = this.basis;
    const { size, counts, consumption } = types;
    const { rows } = this.basis.inverse;
    used.clear();
    for (let k = m; k < size; k++) {
      if (side[k] === ACCEPTED && counts[k] > 0) used.addAll(consumption, k * m, counts[k]);
    }
    for (let i = 0; i < m; i++) room[i] = used.leftOf(this.stock[i], i);
    for (let r = 0; r < m; r++) {
      let sum = 0;
      let slack = 0;
      for (let i = 0; i < m; i++) {
        const entry = rows[r * m + i];
        sum += entry * room[i];
        slack += Math.abs(entry) * scale[i];
      }
      y[r] = sum;
      play[r] = leeway * AMOUNT_TOLERANCE * slack;
    }
    if (!refine) return;
    this.balances();
    for (let r = 0; r < m; r++) y[r] += dot(rows, r * m, this.residual);
  }

  /** How far y is above its count (positive) or below 0 (negative) at stock + (ε, ε², …). */
  excess(row: number): number {
    const y = this.y[row];
    const play = this.play[row];
    const count = this.basis.types.counts[this.basis.variables[row]];
    if (y > play && y < count - play) return 0;
    const raised = y + this.leadingSign(row) * play;
    // Rounding in y must not keep a type of count 0 in the basis, where it would set the price.
    if (count === 0 && raised === 0) return -play;
    return raised < 0 ? raised : Math.max(0, raised - count);
  }

  /** Whether y uses exactly the stock that the accepted types leave. Needs no inverse. */
  balances(): boolean {
    const { y, room, residual, scale } = this;
    const { m, columns, leeway } = this.basis;
    let balanced = true;
    for (let i = 0; i < m; i++) {
      let left = room[i];
      let size = 0;
      for (let r = 0; r < m; r++) {
        const amount = columns[r][i] * y[r];
        left -= amount;
        size += Math.abs(amount);
      }
      residual[i] = left;
      const allowed = leeway * (AMOUNT_TOLERANCE / 4) * scale[i] + SUM_ROUNDING * size;
      if (!(Math.abs(left) <= allowed)) balanced = false;
    }
    return balanced;
  }

  /** The value of variable k. One at a bound within tolerance counts as that bound. */
  served(k: number): number {
    const { side, variables, types } = this.basis;
    const count = types.counts[k];
    if (side[k] !== BASIC) return side[k] === ACCEPTED ? count : 0;
    const row = variables.indexOf(k);
    const y = this.y[row];
    const bound = y < count / 2 ? 0 : count;
    return Math.abs(y - bound) <= this.play[row] ? bound : Math.min(Math.max(y, 0), count);
  }

  /** The larger of the least that a type takes of resource i, and the most that one gives back. */
  private usable(i: number): number {
    const { m, size, counts, consumption } = this.basis.types;
    let least = Number.POSITIVE_INFINITY;
    let returned = 0;
    for (let k = m; k < size; k++) {
      if (counts[k] === 0) continue;
      // At least one whole order, or a very rare type would make giants of all the others.
      const amount = Math.max(1, counts[k]) * consumption[k * m + i];
      if (amount !== 0) least = Math.min(least, Math.abs(amount));
      returned = Math.max(returned, -amount);
    }
    return Math.max(least, returned);
  }

  private leadingSign(row: number): number {
    const { units } = this;
    const { m, inverse } = this.basis;
    const rounding = CANCELLATION * absoluteDot(inverse.rows, row * m, units);
    for (let i = 0; i < m; i++) {
      const entry = inverse.rows[row * m + i];
      if (Math.abs(entry) * units[i] > rounding) return entry > 0 ? 1 : -1;
    }
    return 1;
  }
}
