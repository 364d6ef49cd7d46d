import { Bands } from "./bands.ts";
import { ACCEPTED, Basis, REJECTED } from "./basis.ts";
import { breaksEven, hasDust, onRightSide } from "./certificate.ts";
import { LineSearch } from "./line-search.ts";
import { type Lp, type Sign, UnconfirmedError } from "./lp.ts";
import { Newton } from "./newton.ts";
import type { Orders } from "./orders.ts";
import { Shortcut } from "./shortcut.ts";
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
  private readonly search: LineSearch;
  private readonly newton: Newton | undefined;
  /** Made when first asked for a sign, so that other callers do not pay for its upkeep. */
  private shortcut: Shortcut | undefined;
  /** The basic variables break even until the next pivot. */
  private evenConfirmed = true;
  /** The other orders are on the right side until the price moves. */
  private sidesConfirmed = true;
  private broken = false;
  /** The length of the row that was last found steepest. */
  private rowLength = 0;

  constructor(orders: Orders, capacity: Float64Array, basis = new Basis(orders, true)) {
    this.basis = basis;
    this.solution = new Solution(this.basis, capacity);
    this.bands = new Bands(this.basis);
    this.search = new LineSearch(this.basis, this.bands);
    // Its steps take the orders to be many and small.
    if (!basis.isCounted) this.newton = new Newton(basis, this.solution, this.bands, this.search);
  }

  price(first: number, end: number, stock: Float64Array): Float64Array {
    this.basis.moveWindow(first, end);
    this.bands.follow();
    if (this.basis.usesSimd) this.basis.inverse.moveToSimd();
    this.solution.setStock(stock);
    if (!this.broken && this.newton?.approach()) this.priceMoved();
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (attempt === COLD_ATTEMPT || this.broken) this.restart();
      else if (attempt > 0) this.refresh();
      if (this.optimise(attempt > 0) && this.confirm(attempt > 0)) {
        this.shortcut?.renew();
        return this.basis.price;
      }
    }
    this.broken = true;
    throw new UnconfirmedError("the fast path could not confirm an optimal price");
  }

  provedSign(first: number, end: number, stock: Float64Array, u: number, a: Float64Array): Sign {
    this.basis.moveWindow(first, end);
    this.solution.setStock(stock);
    this.shortcut ??= new Shortcut(this.basis, this.bands, this.solution);
    return this.shortcut.sign(u, a);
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
    const oldest = basis.usesSimd ? 20 * basis.m : 200;
    for (let pivots = 0; pivots < budget; pivots++) {
      solution.update(careful || pivots > oldest / 4);
      const row = this.steepestRow();
      if (row < 0) return true;
      if (!this.pivot(row, solution.excess(row))) return false;
      if (basis.inverse.age > oldest && !basis.invert()) return false;
    }
    return false;
  }

  /** Replaces the variable of `row`, which is `excess` out of bounds. False if rounding forbids. */
  private pivot(row: number, excess: number): boolean {
    const { basis, search } = this;
    const { m } = basis;
    const sign = excess < 0 ? 1 : -1;
    for (let i = 0; i < m; i++) search.direction[i] = sign * basis.inverse.rows[row * m + i];
    if (!search.move(Math.abs(excess), this.rowLength)) return false;
    this.evenConfirmed = false;
    if (!search.stayed) this.sidesConfirmed = false;
    return basis.exchange(row, search.stoppedAt, excess < 0 ? REJECTED : ACCEPTED);
  }

  /** The row out of bounds along which the dual objective falls fastest, or -1 if there is none. */
  private steepestRow(): number {
    const { m, inverse, keepsBits } = this.basis;
    const { solution } = this;
    let row = -1;
    let steepest = 0;
    for (let r = 0; r < m; r++) {
      const excess = keepsBits ? Math.abs(solution.excess(r)) : solution.roughExcess(r);
      if (excess === 0) continue;
      const length = this.bands.metric.length(inverse.rows, r * m);
      const slope = excess / length;
      if (row < 0 || slope > steepest) {
        row = r;
        steepest = slope;
        this.rowLength = length;
      }
    }
    return row;
  }

  /** Orders outside the innermost band are on the right side anywhere in its ball. */
  private confirm(refreshed: boolean): boolean {
    if (!this.solution.balances()) return false;
    if (!this.evenConfirmed) {
      if (!breaksEven(this.basis, refreshed ? REWARD_TOLERANCE : DRIFT)) return false;
      if (!refreshed && hasDust(this.basis)) return false;
      this.evenConfirmed = true;
    }
    if (this.sidesConfirmed) return true;
    const { members, start, count } = this.bands.innermost;
    const distances = this.bands.distancesIn(this.bands.innermost);
    for (let h = 0; h < count; h++) {
      if (!(distances[h] > 0 || onRightSide(this.basis, members[start + h]))) return false;
    }
    this.sidesConfirmed = true;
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
    bands.apex?.attract(basis.price);
    this.priceMoved();
    while (!bands.holds(basis.price)) bands.widen();
    const { members, start, size } = bands.innermost;
    for (let h = start; h < size; h++) {
      const k = members[h];
      if (!onRightSide(basis, k)) basis.setSide(k, -basis.side[k]);
    }
  }

  private priceMoved(): void {
    this.evenConfirmed = false;
    this.sidesConfirmed = false;
    this.search.forgetTies();
  }

  private restart(): void {
    this.basis.restart();
    this.bands.clear();
    this.priceMoved();
    this.broken = false;
  }
}
