import type { Column, Problem } from "./integer-problem.ts";
import { RunningSums } from "./running-sums.ts";
import { AMOUNT_TOLERANCE } from "./tolerance.ts";

/** Passes of a repair: the first few insist on moves that lower the total excess. */
const PASSES = 32;
const CAREFUL_PASSES = 4;

/** How many orders of each column are accepted, with what they earn and use. */
export class Selection {
  readonly taken: Int32Array;
  readonly used: RunningSums;
  value = 0;
  private readonly problem: Problem;
  /** As in the simulator, only accepted orders count towards a resource's scale. */
  private readonly scale: Float64Array;

  constructor(problem: Problem, taken: Int32Array) {
    this.problem = problem;
    this.taken = taken;
    this.used = new RunningSums(problem.capacity.length);
    this.scale = problem.capacity.slice();
    this.recount();
  }

  /** Accepts more orders, whether or not they fit. `value` is out of date until `settle`. */
  accept(column: Column, count: number): void {
    for (let copy = 0; copy < count; copy++) this.move(column, 1);
  }

  /** Drops orders until the rest fit, then adds those that pay and fit. At worst none are left. */
  settle(): this {
    const { columns } = this.problem;
    for (let pass = 0; pass < PASSES && !this.fits(); pass++) {
      this.repair(pass < CAREFUL_PASSES);
      this.recount();
    }
    const wanted = columns.filter(({ margin }) => margin > 0).reverse();
    for (const column of wanted.concat(columns.filter(({ margin }) => margin <= 0))) {
      if (column.reward <= 0) continue;
      while (this.canMove(column, 1) && this.excess(column, 1) === 0) this.move(column, 1);
    }
    this.recount();
    if (!this.fits()) {
      this.taken.fill(0);
      this.recount();
    }
    return this;
  }

  fits(): boolean {
    return this.scale.every((_, i) => this.over(i, 0) === 0);
  }

  /** A careless pass drops whatever uses an overspent resource, even if it returns another. */
  private repair(careful: boolean): void {
    for (const column of this.problem.columns) {
      if (this.fits()) return;
      const helps = (sign: number): boolean =>
        careful
          ? this.excess(column, sign) < this.excess(column, 0)
          : sign < 0 && this.usesOverspent(column);
      for (const sign of [-1, 1]) {
        while (this.canMove(column, sign) && helps(sign)) this.move(column, sign);
      }
    }
  }

  private usesOverspent({ offset }: Column): boolean {
    return this.scale.some(
      (_, i) => this.problem.consumption[offset + i] > 0 && this.over(i, 0) > 0,
    );
  }

  /** How far resource i would be overspent, beyond tolerance, after using `more` of it. */
  private over(i: number, more: number): number {
    const left = this.used.leftOf(this.problem.capacity[i], i) - more;
    return Math.max(0, -left - AMOUNT_TOLERANCE * this.scale[i]);
  }

  /** The total overspending after a move, each resource in units of its scale. */
  private excess({ offset }: Column, sign: number): number {
    let total = 0;
    for (let i = 0; i < this.scale.length; i++) {
      const over = this.over(i, sign * this.problem.consumption[offset + i]);
      if (over > 0) total += over / this.scale[i];
    }
    return total;
  }

  private canMove({ index, count }: Column, sign: number): boolean {
    return sign > 0 ? this.taken[index] < count : this.taken[index] > 0;
  }

  private move({ index, offset }: Column, sign: number): void {
    this.taken[index] += sign;
    this.used.addAll(this.problem.consumption, offset, sign);
  }

  /** Sums order by order, since a product with the count would be rounded. */
  private recount(): void {
    const { columns, consumption, capacity } = this.problem;
    const { taken, used, scale } = this;
    const earned = new RunningSums(1);
    used.clear();
    scale.set(capacity);
    for (const { index, offset, reward } of columns) {
      for (let copy = 0; copy < taken[index]; copy++) {
        earned.add(0, reward);
        used.addAll(consumption, offset, 1);
      }
      for (let i = 0; taken[index] > 0 && i < scale.length; i++) {
        scale[i] = Math.max(scale[i], Math.abs(consumption[offset + i]));
      }
    }
    this.value = earned.get(0);
  }
}
