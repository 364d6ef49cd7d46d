import { unlessCancelled } from "./tolerance.ts";

/** The inverse of an m × m basis, row by row, updated as columns are exchanged. */
export class Inverse {
  readonly rows: Float64Array;
  /** Exchanges since it was last computed afresh. */
  age = 0;
  private readonly m: number;
  private readonly entering: Float64Array;

  constructor(m: number) {
    this.m = m;
    this.rows = new Float64Array(m * m);
    this.entering = new Float64Array(m);
    this.reset();
  }

  reset(): void {
    this.rows.fill(0);
    for (let i = 0; i < this.m; i++) this.rows[i * this.m + i] = 1;
    this.age = 0;
  }

  /** Puts `column` in the place of the basis column `row`. False if that makes it singular. */
  exchange(row: number, column: Float64Array): boolean {
    this.express(column);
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
      this.express(columns[r]);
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

  private express(column: Float64Array): void {
    const { m, rows, entering } = this;
    for (let r = 0; r < m; r++) {
      let sum = 0;
      let size = 0;
      for (let i = 0; i < m; i++) {
        const term = rows[r * m + i] * column[i];
        sum += term;
        size += Math.abs(term);
      }
      entering[r] = unlessCancelled(sum, size);
    }
  }

  private eliminate(row: number): boolean {
    const { m, rows, entering } = this;
    const pivot = entering[row];
    if (pivot === 0 || !Number.isFinite(pivot)) return false;
    const base = row * m;
    for (let i = 0; i < m; i++) rows[base + i] /= pivot;
    for (let r = 0; r < m; r++) {
      const factor = entering[r];
      if (r === row || factor === 0) continue;
      for (let i = 0; i < m; i++) {
        const before = rows[r * m + i];
        rows[r * m + i] = unlessCancelled(before - factor * rows[base + i], Math.abs(before));
      }
    }
    return true;
  }
}
