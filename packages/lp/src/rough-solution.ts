import type { Basis } from "./basis.ts";
import type { Solution } from "./solution.ts";

/**
 * x, carried from pivot to pivot at a cost of m for each resource whose use has changed, where
 * computing it costs m². It only chooses pivots: a solve ends on a fresh `Solution`.
 */
export class RoughSolution {
  private readonly basis: Basis;
  private readonly solution: Solution;
  private readonly x: Float64Array;
  private readonly room: Float64Array;

  constructor(basis: Basis, solution: Solution) {
    this.basis = basis;
    this.solution = solution;
    this.x = new Float64Array(basis.m);
    this.room = new Float64Array(basis.m);
  }

  /** Starts from the solution as last updated. */
  start(): void {
    this.x.set(this.solution.x);
    this.room.set(this.solution.room);
  }

  /** Follows the pivot just made in `row`. */
  follow(row: number): void {
    const { x, room } = this;
    const { m, used, inverse } = this.basis;
    const { rows, entering } = inverse;
    const entered = x[row] / entering[row];
    for (let r = 0; r < m; r++) x[r] -= entered * entering[r];
    x[row] = entered;
    for (let i = 0; i < m; i++) {
      const left = used.leftOf(this.solution.stock[i], i);
      const change = left - room[i];
      if (change === 0) continue;
      room[i] = left;
      for (let r = 0; r < m; r++) x[r] += change * rows[r * m + i];
    }
  }

  /** As `Solution.excess`, but 0 anywhere near a bound, where only that can tell. */
  excess(row: number): number {
    const x = this.x[row];
    const below = x - this.basis.lowerBound(row);
    const excess = below < 0 ? below : Math.max(0, x - this.basis.upperBound(row));
    return Math.abs(excess) > 1e3 * this.solution.play[row] ? excess : 0;
  }
}
