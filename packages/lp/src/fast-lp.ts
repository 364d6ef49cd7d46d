import { Bands } from "./bands.ts";
import { Basis } from "./basis.ts";
import { breaksEven, onRightSide } from "./certificate.ts";
import { type Lp, UnconfirmedError } from "./lp.ts";
import type { Orders } from "./orders.ts";
import { Pivot } from "./pivot.ts";
import { Solution } from "./solution.ts";
import { REWARD_TOLERANCE } from "./tolerance.ts";

/** A price that has drifted further than this from its basis is computed afresh. */
const DRIFT = 2e-14;
const ATTEMPTS = 6;
const COLD_ATTEMPT = 3;

/** The fast path: a bounded dual simplex, kept warm, that looks only at orders near the price. */
export class FastLp implements Lp {
  private readonly basis: Basis;
  private readonly solution: Solution;
  private readonly bands: Bands;
  private readonly pivot: Pivot;
  /** The dual half of the certificate holds until the next pivot. */
  private dualConfirmed = true;
  private broken = false;

  constructor(orders: Orders, capacity: Float64Array) {
    this.basis = new Basis(orders);
    this.solution = new Solution(this.basis, capacity);
    this.bands = new Bands(this.basis);
    this.pivot = new Pivot(this.basis, this.bands);
  }

  price(first: number, end: number, stock: Float64Array): Float64Array {
    this.basis.moveWindow(first, end);
    this.bands.follow();
    this.solution.setStock(stock);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (attempt === COLD_ATTEMPT || this.broken) this.restart();
      else if (attempt > 0) this.refresh();
      if (this.optimise(attempt > 0) && this.confirm(attempt > 0 ? REWARD_TOLERANCE : DRIFT)) {
        return this.basis.price;
      }
    }
    this.broken = true;
    throw new UnconfirmedError("the fast path could not confirm an optimal price");
  }

  value(): number {
    return this.solution.value();
  }

  dispose(): void {
    // It holds nothing that the garbage collector cannot free.
  }

  /** Pivots until every variable is within bounds. The budget ends any cycle. */
  private optimise(careful: boolean): boolean {
    const { basis, solution } = this;
    const budget = 1000 + 200 * basis.m;
    for (let pivots = 0; pivots < budget; pivots++) {
      solution.update(careful || pivots > 50);
      const row = solution.worstRow();
      if (row < 0) return true;
      this.dualConfirmed = false;
      if (!this.pivot.run(row, solution.excess(row))) return false;
      if (basis.inverse.age > 200 && !basis.invert()) return false;
    }
    return false;
  }

  /** Orders outside the innermost band are on the right side anywhere in its ball. */
  private confirm(tolerance: number): boolean {
    if (!this.solution.balances()) return false;
    if (this.dualConfirmed) return true;
    if (!breaksEven(this.basis, tolerance)) return false;
    const { members, start, size } = this.bands.innermost;
    for (let h = start; h < size; h++) if (!onRightSide(this.basis, members[h])) return false;
    this.dualConfirmed = true;
    return true;
  }

  /** Sheds the rounding that updates have gathered. */
  private refresh(): void {
    const { basis, bands } = this;
    if (!basis.invert()) {
      this.restart();
      return;
    }
    basis.reprice();
    this.dualConfirmed = false;
    while (!bands.holds(basis.price)) bands.widen();
    const { members, start, size } = bands.innermost;
    for (let h = start; h < size; h++) {
      const k = members[h];
      if (!onRightSide(basis, k)) basis.setSide(k, -basis.side[k]);
    }
  }

  private restart(): void {
    this.basis.restart();
    this.bands.clear();
    this.dualConfirmed = false;
    this.broken = false;
  }
}
