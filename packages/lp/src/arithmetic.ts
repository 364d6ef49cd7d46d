import { absoluteDot, dot } from "./orders.ts";
import { unlessCancelled } from "./tolerance.ts";

type Vector = Float64Array;

/** The largest and the least |consumption| above 0 of each resource, and its largest return. */
export interface Extremes {
  readonly units: Vector;
  readonly least: Vector;
  readonly returned: Vector;
}

/** The work on a basis inverse. Matrices go row by row. */
export interface RowArithmetic {
  /** Writes `rows` × `column`, with what is only rounding as 0. */
  express(rows: Vector, column: Vector, out: Vector): void;
  /** The row operations that turn `entering` into the unit vector of `row`. */
  eliminate(rows: Vector, entering: Vector, row: number): void;
  /** Writes `rows` × `room` to x, and `share` × |`rows`| × `scale` to `play`. */
  solve(rows: Vector, room: Vector, scale: Vector, share: number, x: Vector, play: Vector): void;
}

/** The sums over m resources that each order and each pivot need. */
export interface Arithmetic extends RowArithmetic {
  dot(a: Vector, offset: number, p: Vector): number;
  absoluteDot(a: Vector, offset: number, p: Vector): number;
  /** Adds `sign` times a to the sums `high`, and their rounding errors to `low` (two-sum). */
  accumulate(high: Vector, low: Vector, a: Vector, offset: number, sign: number): void;
  /** Widens the extremes to take in a. */
  note(extremes: Extremes, a: Vector, offset: number): void;
  /** Writes `room` − Σ xᵣ × column r to `left`, and the size of that sum's terms to `sizes`. */
  subtract(room: Vector, columns: readonly Vector[], x: Vector, left: Vector, sizes: Vector): void;
  /** |Lᵀd|, for a lower triangular L. */
  length(factor: Vector, d: Vector, offset: number): number;
  /** Writes L⁻¹a and returns its length, given the reciprocals of L's diagonal. */
  whiten(factor: Vector, reciprocals: Vector, a: Vector, offset: number, out: Vector): number;
}

/** Plain loops for many resources. They pass over zeros, which changes no sum. */
export class Loops implements Arithmetic {
  readonly dot = dot;
  readonly absoluteDot = absoluteDot;
  private readonly m: number;
  private readonly places: Int32Array;
  private readonly entries: Vector;

  constructor(m: number) {
    this.m = m;
    this.places = new Int32Array(m);
    this.entries = new Float64Array(m);
  }

  accumulate(high: Vector, low: Vector, a: Vector, offset: number, sign: number): void {
    for (let i = 0; i < this.m; i++) {
      const term = sign * a[offset + i];
      if (term === 0) continue;
      const before = high[i];
      const sum = before + term;
      const added = sum - before;
      low[i] += before - (sum - added) + (term - added);
      high[i] = sum;
    }
  }

  note({ units, least, returned }: Extremes, a: Vector, offset: number): void {
    for (let i = 0; i < this.m; i++) {
      const use = a[offset + i];
      if (use === 0) continue;
      const size = Math.abs(use);
      if (size > units[i]) units[i] = size;
      if (size < least[i]) least[i] = size;
      if (-use > returned[i]) returned[i] = -use;
    }
  }

  express(rows: Vector, column: Vector, out: Vector): void {
    const { m, places, entries } = this;
    const count = this.gather(column, 0);
    for (let r = 0; r < m; r++) {
      let sum = 0;
      let size = 0;
      for (let h = 0; h < count; h++) {
        const term = rows[r * m + places[h]] * entries[h];
        sum += term;
        size += Math.abs(term);
      }
      out[r] = unlessCancelled(sum, size);
    }
  }

  eliminate(rows: Vector, entering: Vector, row: number): void {
    const { m, places, entries } = this;
    for (let i = 0; i < m; i++) rows[row * m + i] /= entering[row];
    const count = this.gather(rows, row * m);
    for (let r = 0; r < m; r++) {
      const factor = entering[r];
      if (r === row || factor === 0) continue;
      const base = r * m;
      for (let h = 0; h < count; h++) {
        const at = (base + places[h]) | 0;
        const before = rows[at];
        rows[at] = unlessCancelled(before - factor * entries[h], Math.abs(before));
      }
    }
  }

  solve(rows: Vector, room: Vector, scale: Vector, share: number, x: Vector, play: Vector): void {
    const { m } = this;
    for (let r = 0; r < m; r++) {
      let sum = 0;
      let size = 0;
      for (let i = 0; i < m; i++) {
        const entry = rows[(r * m + i) | 0];
        sum += entry * room[i];
        size += Math.abs(entry) * scale[i];
      }
      x[r] = sum;
      play[r] = share * size;
    }
  }

  subtract(room: Vector, columns: readonly Vector[], x: Vector, left: Vector, sizes: Vector): void {
    const { m } = this;
    left.set(room);
    sizes.fill(0);
    for (let r = 0; r < m; r++) {
      const column = columns[r];
      for (let i = 0; i < m; i++) {
        if (column[i] === 0) continue;
        const amount = column[i] * x[r];
        left[i] -= amount;
        sizes[i] += Math.abs(amount);
      }
    }
  }

  length(factor: Vector, d: Vector, offset: number): number {
    const { m, places, entries } = this;
    const count = this.gather(d, offset);
    let squares = 0;
    for (let h = 0, from = 0; from < count; h++) {
      let sum = 0;
      for (let g = from; g < count; g++) sum += factor[(places[g] * m + h) | 0] * entries[g];
      squares += sum * sum;
      if (places[from] === h) from++;
    }
    return Math.sqrt(squares);
  }

  whiten(factor: Vector, reciprocals: Vector, a: Vector, offset: number, out: Vector): number {
    const { m } = this;
    let from = 0;
    for (; from < m && a[offset + from] === 0; from++) out[from] = 0;
    let squares = 0;
    for (let i = from; i < m; i++) {
      let sum = a[offset + i];
      for (let h = from; h < i; h++) sum -= factor[(i * m + h) | 0] * out[h];
      const entry = sum * reciprocals[i];
      out[i] = entry;
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }

  /** Lists and counts the entries of a that are not 0. */
  private gather(a: Vector, offset: number): number {
    const { m, places, entries } = this;
    let count = 0;
    for (let i = 0; i < m; i++) {
      places[count] = i;
      entries[count] = a[offset + i];
      count += +(a[offset + i] !== 0);
    }
    return count;
  }
}
