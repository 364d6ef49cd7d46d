import { ACCEPTED, REJECTED } from "./basis.ts";
import { UnconfirmedError } from "./lp.ts";
import { RunningSums } from "./running-sums.ts";
import { REWARD_TOLERANCE } from "./tolerance.ts";
import { TypeBasis } from "./type-basis.ts";
import { TypeColumns } from "./type-columns.ts";
import { TypeSolution } from "./type-solution.ts";
import { TypeStep } from "./type-step.ts";

/** A price that has drifted further than this from its basis is computed afresh. */
const DRIFT = 2e-14;
/** The tolerances of each cold start. Data on the very edge of one are clear of the next. */
const LEEWAYS = [1, 1 / 8, 8, 1 / 64, 64];
const REFRESHES = 2;

/**
 * The LP "maximise Σ uₖyₖ subject to Σ aₖyₖ ≤ stock and 0 ≤ yₖ ≤ countₖ" over distinct types of
 * order: a dense bounded dual simplex, kept warm. Its answers depend only on the problem.
 */
export class TypeLp {
  /** The lexicographically lowest optimal price of the last solve. */
  readonly price: Float64Array;
  private readonly types: TypeColumns;
  private readonly basis: TypeBasis;
  private readonly solution: TypeSolution;
  private readonly step: TypeStep;
  /** The dual half of the certificate holds until the next pivot. */
  private dualConfirmed = true;

  /** `capacity` gives m, and only sets the scale of each resource's tolerance. */
  constructor(capacity: Float64Array) {
    this.types = new TypeColumns(capacity.length);
    this.basis = new TypeBasis(this.types);
    this.solution = new TypeSolution(this.basis, capacity);
    this.step = new TypeStep(this.basis);
    this.price = this.basis.price;
  }

  /** Copies a new type, whose consumption starts at `offset`, and returns its index. */
  add(reward: number, consumption: Float64Array, offset = 0): number {
    return this.types.add(reward, consumption, offset) - this.types.m;
  }

  /** One count for each type. A stock below 0 is allowed if the types can give enough back. */
  solve(counts: ArrayLike<number>, stock: Float64Array): void {
    const { basis } = this;
    this.types.setCounts(counts);
    this.solution.setStock(stock);
    if (basis.leeway !== 1 || !basis.byRank) this.dualConfirmed = false;
    basis.leeway = 1;
    basis.byRank = true;
    basis.admit();
    if (this.attempt()) return;
    // Margins that straddle every tolerance leave no clear ties to rank. Any optimum then serves.
    for (const byRank of [true, false]) {
      for (const leeway of LEEWAYS) {
        basis.byRank = byRank;
        basis.leeway = leeway;
        basis.restart();
        if (this.attempt()) return;
      }
    }
    basis.restart();
    throw new UnconfirmedError("the LP over types of order could not confirm an optimal solution");
  }

  /**
   * yₖ of the last solve. Types are served as far as optimality allows in order of falling reward,
   * then of lexicographically rising consumption.
   */
  served(type: number): number {
    return this.solution.served(this.types.m + type);
  }

  value(): number {
    const { m, size, rewards } = this.types;
    const total = new RunningSums(1);
    for (let k = m; k < size; k++) total.add(0, rewards[k] * this.solution.served(k));
    return total.get(0);
  }

  private attempt(): boolean {
    for (let refreshes = 0; ; refreshes++) {
      if (this.optimise(refreshes > 0) && this.confirm(refreshes > 0)) return true;
      this.dualConfirmed = false;
      if (refreshes === REFRESHES || !this.basis.refresh(this.solution.units)) return false;
    }
  }

  /** Pivots until every variable is within bounds. Only rounding can use up the budget. */
  private optimise(careful: boolean): boolean {
    const { basis, solution } = this;
    const budget = 1000 + 200 * basis.m;
    for (let pivots = 0; pivots < budget; pivots++) {
      solution.update(careful || pivots > 50);
      const row = this.worstRow();
      if (row < 0) return true;
      this.dualConfirmed = false;
      if (!this.pivot(row, solution.excess(row))) return false;
      const stale = basis.inverse.age > 50 + basis.m;
      if (stale && !basis.inverse.compute(basis.columns, solution.units)) return false;
    }
    return false;
  }

  /** The row furthest out of bounds for its tolerance, or −1 if all are within them. */
  private worstRow(): number {
    const { solution } = this;
    let row = -1;
    let worst = 0;
    for (let r = 0; r < this.basis.m; r++) {
      const excess = Math.abs(solution.excess(r)) / solution.play[r];
      if (!(excess > worst)) continue;
      row = r;
      worst = excess;
    }
    return row;
  }

  /** Replaces the variable of `row`, which is `excess` out of bounds. False if rounding forbids. */
  private pivot(row: number, excess: number): boolean {
    const { basis, step } = this;
    const { m, inverse } = basis;
    const sign = excess < 0 ? 1 : -1;
    for (let i = 0; i < m; i++) step.direction[i] = sign * inverse.rows[row * m + i];
    const entering = step.move(Math.abs(excess));
    return entering >= 0 && basis.exchange(row, entering, excess < 0 ? REJECTED : ACCEPTED);
  }

  private confirm(refreshed: boolean): boolean {
    const { basis, solution } = this;
    if (!solution.balances()) return false;
    this.dualConfirmed ||=
      basis.breaksEven(refreshed ? REWARD_TOLERANCE : DRIFT) &&
      (refreshed || !basis.hasDust(solution.units)) &&
      basis.onRightSides();
    return this.dualConfirmed;
  }
}
