import { type Basis, REJECTED } from "./basis.ts";

/**
 * Orders the variables that tie at the price, so that pivots which leave the price where it is
 * cannot cycle. Each gets an infinitesimal second reward, and those pivots move a second price:
 * they solve an LP without ties. No reward that a caller sees is changed.
 */
export class TieBreak {
  private readonly basis: Basis;
  readonly price: Float64Array;
  /** Slacks first, then orders. Made at the first tie. */
  private rewards: Float64Array | undefined;
  private state = 1;

  constructor(basis: Basis) {
    this.basis = basis;
    this.price = new Float64Array(basis.m);
  }

  /** A breakpoint's key: negative, so before every real step, and rising with the second step. */
  key(variable: number, weight: number): number {
    return -weight / this.lead(variable);
  }

  /** By how much the variable is on its side of the second price. */
  lead(variable: number): number {
    const { m, orders, arithmetic } = this.basis;
    this.rewards ??= new Float64Array(m + orders.count);
    const side = variable < 0 ? REJECTED : this.basis.side[variable];
    const cost =
      variable < 0
        ? this.price[~variable]
        : arithmetic.dot(orders.consumption, variable * m, this.price);
    let lead = side * (this.rewards[m + variable] - cost);
    if (!(lead > 0)) {
      // Drawn when first needed, to suit the side that the variable is on.
      lead = this.random() * this.size(variable);
      this.rewards[m + variable] = cost + side * lead;
    }
    return lead;
  }

  /** Writes the second price at the breakpoint with this key. */
  advance(key: number, direction: Float64Array, out: Float64Array): void {
    for (let i = 0; i < direction.length; i++) out[i] = this.price[i] - direction[i] / key;
  }

  private size(variable: number): number {
    const { m, units, orders } = this.basis;
    if (variable < 0) return 1 / (units[~variable] || 1);
    let size = 0;
    for (let i = 0; i < m; i++)
      size += Math.abs(orders.consumption[variable * m + i]) / (units[i] || 1);
    return size;
  }

  /** Park and Miller's generator. Its numbers choose the pivots, never the answer. */
  private random(): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state / 2147483647;
  }
}
