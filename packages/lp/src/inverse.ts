import type { RowArithmetic } from "./arithmetic.ts";
import { simdRows } from "./simd-rows.ts";
import { arithmeticFor } from "./unrolled.ts";

/** The inverse of an m × m basis, row by row, updated as columns are exchanged. */
export class Inverse {
  rows: Float64Array;
  /** It goes with `rows`: both change when the inverse moves. */
  arithmetic: RowArithmetic;
  /** Exchanges since it was last computed afresh. */
  age = 0;
  /** The column that entered last, in terms of the basis before it. */
  private readonly entering: Float64Array;
  private readonly m: number;

  constructor(m: number) {
    this.m = m;
    this.arithmetic = arithmeticFor(m);
    this.rows = new Float64Array(m * m);
    this.entering = new Float64Array(m);
    this.reset();
  }

  /** Moves to where SIMD can work on it, until another inverse takes its place. */
  moveToSimd(): void {
    const { m, rows, arithmetic } = this;
    const simd = simdRows();
    if (!simd || simd === arithmetic) return;
    this.arithmetic = simd;
    this.rows = simd.admit(rows, m, () => {
      rows.set(this.rows);
      this.rows = rows;
      this.arithmetic = arithmetic;
    });
  }

  reset(): void {
    this.rows.fill(0);
    for (let i = 0; i < this.m; i++) this.rows[i * this.m + i] = 1;
    this.age = 0;
  }

  /** Puts `column` in the place of the basis column `row`. False if that makes it singular. */
  exchange(row: number, column: Float64Array): boolean {
    this.arithmetic.express(this.rows, column, this.entering);
    this.age++;
    return this.eliminate(row);
  }

  /**
   * Gauss-Jordan elimination with partial pivoting, each resource measured in `units`.
   * Columns with few entries go first, so that slacks stay exact. False if singular.
   */
  compute(columns: readonly Float64Array[], units: Float64Array): boolean {
    const { m, rows, entering } = this;
    const entries = columns.map((column) => column.reduce((sum, a) => sum + (a ? 1 : 0), 0));
    const order = entries.map((_, r) => r).sort((r, s) => entries[r] - entries[s]);
    const holder = new Int32Array(m).fill(-1);
    this.reset();
    for (const r of order) {
      this.arithmetic.express(rows, columns[r], entering);
      let place = -1;
      let best = 0;
      for (let i = 0; i < m; i++) {
        const size = Math.abs(entering[i]) / (units[i] || 1);
        if (holder[i] < 0 && size > best) [place, best] = [i, size];
      }
      if (place < 0 || !this.eliminate(place)) return false;
      holder[place] = r;
    }
    const unordered = rows.slice();
    for (let i = 0; i < m; i++) rows.set(unordered.subarray(i * m, (i + 1) * m), holder[i] * m);
    return true;
  }

  private eliminate(row: number): boolean {
    const pivot = this.entering[row];
    if (pivot === 0 || !Number.isFinite(pivot)) return false;
    this.arithmetic.eliminate(this.rows, this.entering, row);
    return true;
  }
}
