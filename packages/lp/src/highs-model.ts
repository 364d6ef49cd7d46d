import type { Model } from "highs";
import type { Basis } from "./basis.ts";
import { highs } from "./highs-runtime.ts";
import { UnconfirmedError } from "./lp.ts";

const OPTIONS = {
  output_flag: false,
  presolve: "off",
  solver: "simplex",
  simplex_strategy: 1,
  simplex_scale_strategy: 0,
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-10,
  small_matrix_value: 1e-12,
};

/** Tried in turn. The dual simplex is fastest, but gives up where prices grow very large. */
export const METHODS = [{}, { simplex_scale_strategy: 2 }, { simplex_strategy: 4 }] as const;
export type Method = (typeof METHODS)[number];

/** HiGHS's tolerances are absolute and stop at 1e-10. Larger numbers make them finer. */
const MAGNIFY = 1024;

/** A power of two near x, so that scaling by it rounds nothing. */
export function powerOfTwo(x: number): number {
  if (!(x > 0 && Number.isFinite(x))) return 1;
  let power = 1;
  while (power * 2 <= x) power *= 2;
  while (power > x) power /= 2;
  return power;
}

/** A basis's window as a persistent HiGHS model, scaled so that its entries are near 1. */
export class HighsModel {
  readonly model: Model;
  /** The order in column 0. */
  readonly offset: number;
  /** Each column's upper bound while its order is in the window. */
  private readonly widths: number[] = [];
  private readonly basis: Basis;
  private readonly units: Float64Array;
  private readonly rewardUnit: number;
  private readonly builtWith: number;
  private first: number;

  constructor(basis: Basis, method: Method) {
    const { m, first, end } = basis;
    this.basis = basis;
    this.offset = first;
    this.first = first;
    this.builtWith = end - first;
    this.units = basis.units.map(powerOfTwo);
    const rates = basis.orders.rewards
      .slice(first, end)
      .map((reward, h) => Math.abs(reward) / this.columnUnit(first + h))
      .filter((rate) => rate > 0)
      .sort();
    this.rewardUnit = powerOfTwo(rates[rates.length >> 1]) / MAGNIFY;
    this.model = highs().createModel();
    this.model.options.set({
      ...OPTIONS,
      ...method,
      simplex_iteration_limit: 100_000 + 1000 * m + 10 * basis.orders.count,
    });
    this.model.changeObjectiveSense(highs().constants.objectiveSense.maximize);
    for (let i = 0; i < m; i++) this.model.addRow(-Infinity, 0, { indices: [], values: [] });
  }

  /** Whether the scaling still suits the window, and most columns are still in it. */
  get fits(): boolean {
    const { first, end, units } = this.basis;
    return (
      end - first <= 2 * this.builtWith &&
      end - first >= this.builtWith / 2 &&
      units.every((unit, i) => unit === 0 || (unit >= this.units[i] && unit < 8 * this.units[i]))
    );
  }

  /** Solves the basis's window at this stock. */
  solve(stock: Float64Array): void {
    this.addColumns();
    for (; this.first < this.basis.first; this.first++) {
      this.widths[this.first - this.offset] = 0;
      this.model.changeColBounds(this.first - this.offset, 0, 0);
    }
    this.run(stock.map((amount, i) => (MAGNIFY * amount) / this.units[i]));
  }

  /** Solves with other bounds on the columns, until `restoreBounds`. */
  solveWithin(lower: Float64Array, upper: Float64Array, rowUpper: Float64Array): void {
    this.model.changeColsBounds({ kind: "range", from: 0, to: lower.length - 1 }, lower, upper);
    this.run(rowUpper);
  }

  restoreBounds(): void {
    const { length } = this.widths;
    const all = { kind: "range", from: 0, to: length - 1 } as const;
    this.model.changeColsBounds(all, new Float64Array(length), this.widths);
  }

  private run(rowUpper: Float64Array): void {
    const { m } = this.basis;
    const rowLower = new Float64Array(m).fill(-Infinity);
    this.model.changeRowsBounds({ kind: "range", from: 0, to: m - 1 }, rowLower, rowUpper);
    const { modelStatus } = this.model.run();
    if (modelStatus !== highs().constants.modelStatus.optimal) {
      throw new UnconfirmedError(`HiGHS ended with model status ${modelStatus}`);
    }
  }

  private columnUnit(k: number): number {
    const { m, orders } = this.basis;
    let largest = 0;
    for (let i = 0; i < m; i++) {
      largest = Math.max(largest, Math.abs(orders.consumption[k * m + i]) / this.units[i]);
    }
    return powerOfTwo(largest);
  }

  private addColumns(): void {
    const { m, end, orders } = this.basis;
    const known = this.widths.length;
    const cost: number[] = [];
    const starts = [0];
    const indices: number[] = [];
    const values: number[] = [];
    for (let k = this.offset + known; k < end; k++) {
      const unit = this.columnUnit(k);
      this.widths.push(MAGNIFY * unit);
      cost.push(orders.rewards[k] / unit / this.rewardUnit);
      for (let i = 0; i < m; i++) {
        if (orders.consumption[k * m + i] === 0) continue;
        indices.push(i);
        values.push(orders.consumption[k * m + i] / this.units[i] / unit);
      }
      starts.push(values.length);
    }
    if (cost.length === 0) return;
    this.model.addCols({
      cost: Float64Array.from(cost),
      lower: new Float64Array(cost.length),
      upper: Float64Array.from(this.widths.slice(known)),
      matrix: {
        format: "csc",
        numRows: m,
        numCols: cost.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
  }
}
