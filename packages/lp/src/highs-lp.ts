import { ACCEPTED, BASIC, Basis, REJECTED } from "./basis.ts";
import { breaksEven, onRightSide } from "./certificate.ts";
import { countCoefficients, whyTooLargeForHighs } from "./highs-limit.ts";
import { HighsModel, METHODS, type Method } from "./highs-model.ts";
import { afterTrap, highs, isTrap } from "./highs-runtime.ts";
import { type Lp, type Sign, UnconfirmedError } from "./lp.ts";
import type { Orders } from "./orders.ts";
import { Solution } from "./solution.ts";
import { REWARD_TOLERANCE } from "./tolerance.ts";

/** The right-hand side of an LP over the optimal face, and what counts as 0 in its solution. */
const FACE_STOCK = 1;
const FACE_ZERO = 1e-9;

/** HiGHS chooses every basis; the certificate of the fast path confirms it. */
export class HighsLp implements Lp {
  private readonly basis: Basis;
  private readonly solution: Solution;
  private model: HighsModel | undefined;

  constructor(orders: Orders, capacity: Float64Array) {
    this.basis = new Basis(orders, true);
    this.solution = new Solution(this.basis, capacity);
  }

  price(first: number, end: number, stock: Float64Array): Float64Array {
    this.basis.moveWindow(first, end);
    this.solution.setStock(stock);
    if (first === end) {
      this.basis.restart();
      return this.basis.price;
    }
    if (!this.model?.fits) this.dispose();
    const cause =
      !this.model && whyTooLargeForHighs(countCoefficients(this.basis.orders, first, end));
    if (cause) throw new UnconfirmedError(cause);
    if (METHODS.some((method) => this.attempt(stock, method))) return this.basis.price;
    throw new UnconfirmedError(
      "HiGHS found no price that passes the optimality certificate; " +
        "the rewards or consumptions may span too many orders of magnitude",
    );
  }

  /** It proves nothing, so that every decision is a solve by HiGHS. */
  provedSign(): Sign {
    return 0;
  }

  value(): number {
    return this.solution.value();
  }

  dispose(): void {
    this.model?.model.dispose();
    this.model = undefined;
  }

  private attempt(stock: Float64Array, method: Method): boolean {
    try {
      this.model ??= new HighsModel(this.basis, method);
      this.model.solve(stock);
      this.readBasis(this.model);
      if (!this.solution.withinBounds()) this.lowerPrice(this.model);
      if (this.confirm()) return true;
    } catch (error) {
      if (isTrap(error)) {
        this.model = undefined;
        throw afterTrap(error);
      }
      if (!(error instanceof UnconfirmedError || error instanceof highs().errors.HighsError))
        throw error;
    }
    this.dispose();
    return false;
  }

  /** Takes over HiGHS's basis. An order that is not basic goes to its entry in `sides`, if given. */
  private readBasis({ model, offset }: HighsModel, sides?: Int8Array): void {
    const { basis } = this;
    const { basic, upper } = highs().constants.basisStatus;
    const { colStatus, rowStatus } = model.getBasis();
    const variables: number[] = [];
    colStatus.forEach((status, column) => {
      const k = offset + column;
      if (status === basic) variables.push(k);
      else if (k >= basis.first)
        basis.setSide(k, sides?.[column] ?? (status === upper ? ACCEPTED : REJECTED));
    });
    rowStatus.forEach((status, i) => {
      if (status === basic) variables.push(~i);
    });
    if (variables.length !== basis.m) throw new UnconfirmedError("HiGHS gave no basis");
    for (let row = 0; row < basis.m; row++) basis.place(row, variables[row]);
    if (!basis.invert()) throw new UnconfirmedError("HiGHS gave a singular basis");
    basis.reprice();
    this.solution.update(true);
  }

  /**
   * Minimises p₁, then p₂, … over the optimal prices. The dual of "minimise pᵢ on the optimal face"
   * is this LP with stock eᵢ, in which x may only move away from the bounds that it is at. Whatever
   * moves must break even from then on, which narrows the face for the next resource.
   */
  private lowerPrice(model: HighsModel): void {
    const { basis, solution } = this;
    const { offset } = model;
    const sides = basis.side.slice(offset, basis.end);
    const rowUpper = new Float64Array(basis.m);
    basis.variables.forEach((k, row) => {
      const [x, play] = [solution.x[row], solution.play[row]];
      if (k < 0) rowUpper[~k] = x > play ? Infinity : 0;
      else if (Math.min(x, 1 - x) <= play) sides[k - offset] = x < 0.5 ? REJECTED : ACCEPTED;
    });
    const lower = Float64Array.from(sides, (side) => (side === REJECTED ? 0 : -Infinity));
    const upper = Float64Array.from(sides, (side) => (side === ACCEPTED ? 0 : Infinity));
    lower.fill(0, 0, basis.first - offset);
    upper.fill(0, 0, basis.first - offset);

    for (let i = 0; i < basis.m; i++) {
      if (rowUpper[i] === Infinity) continue;
      const stock = rowUpper.with(i, FACE_STOCK);
      model.solveWithin(lower, upper, stock);
      const { colValue, rowValue } = model.model.getSolution();
      colValue.forEach((moved, column) => {
        if (Math.abs(moved) > FACE_ZERO) [lower[column], upper[column]] = [-Infinity, Infinity];
      });
      rowValue.forEach((used, h) => {
        if (stock[h] - used > FACE_ZERO) rowUpper[h] = Infinity;
      });
    }
    this.readBasis(model, sides);
    model.restoreBounds();
  }

  private confirm(): boolean {
    const { basis, solution } = this;
    if (!solution.withinBounds() || !solution.balances()) return false;
    let basics = 0;
    for (let k = basis.first; k < basis.end; k++) {
      if (basis.side[k] === BASIC) basics++;
      if (!onRightSide(basis, k)) return false;
    }
    return (
      basics === basis.variables.filter((k) => k >= 0).length && breaksEven(basis, REWARD_TOLERANCE)
    );
  }
}
