import type { RowArithmetic } from "./arithmetic.ts";
import { MOST_RESOURCES, onSimd, type Simd } from "./simd.ts";
import { CANCELLATION, unlessCancelled } from "./tolerance.ts";

type Vector = Float64Array;

/** The work on a basis inverse that lies in `rows`, in SIMD. It holds one inverse at a time. */
export class SimdRows implements RowArithmetic {
  readonly rows: Vector;
  private readonly kernels: Simd["kernels"];
  private readonly first: Vector;
  private readonly second: Vector;
  private readonly products: Vector;
  private readonly places = new Int32Array(MOST_RESOURCES);
  private m = 0;
  private evict: (() => void) | undefined;

  constructor(simd: Simd) {
    this.kernels = simd.kernels;
    this.rows = simd.doubles(MOST_RESOURCES * MOST_RESOURCES);
    this.first = simd.doubles(MOST_RESOURCES);
    this.second = simd.doubles(MOST_RESOURCES);
    this.products = simd.doubles(2 * MOST_RESOURCES);
  }

  /** Copies an inverse in and returns the copy, which is good until `evict` is called. */
  admit(rows: Vector, m: number, evict: () => void): Vector {
    this.evict?.();
    this.evict = evict;
    this.m = m;
    this.rows.set(rows);
    this.rows[m * m] = 0;
    this.first[m] = 0;
    this.second[m] = 0;
    return this.rows.subarray(0, m * m);
  }

  express(rows: Vector, column: Vector, out: Vector): void {
    const { m, first, second, products, places } = this;
    let count = 0;
    for (let i = 0; i < m; i++) {
      first[i] = column[i];
      second[i] = Math.abs(column[i]);
      places[count] = i;
      count += +(column[i] !== 0);
    }
    if (8 * count > m) {
      this.multiply();
      for (let r = 0; r < m; r++) out[r] = unlessCancelled(products[2 * r], products[2 * r + 1]);
      return;
    }
    for (let r = 0; r < m; r++) {
      let sum = 0;
      let size = 0;
      for (let h = 0; h < count; h++) {
        const term = rows[r * m + places[h]] * column[places[h]];
        sum += term;
        size += Math.abs(term);
      }
      out[r] = unlessCancelled(sum, size);
    }
  }

  eliminate(rows: Vector, entering: Vector, row: number): void {
    const { m, first: by, second: factors } = this;
    const pivot = entering[row];
    for (let i = 0; i < m; i++) {
      by[i] = rows[row * m + i] / pivot;
      rows[row * m + i] = by[i];
      factors[i] = entering[i];
    }
    factors[row] = 0;
    this.kernels.eliminate(rows.byteOffset, m, by.byteOffset, factors.byteOffset, CANCELLATION);
  }

  solve(_rows: Vector, room: Vector, scale: Vector, share: number, x: Vector, play: Vector): void {
    const { m, first, second, products } = this;
    for (let i = 0; i < m; i++) {
      first[i] = room[i];
      second[i] = scale[i];
    }
    this.multiply();
    for (let r = 0; r < m; r++) {
      x[r] = products[2 * r];
      play[r] = share * products[2 * r + 1];
    }
  }

  private multiply(): void {
    const { rows, m, first, second, products } = this;
    this.kernels.multiply(
      rows.byteOffset,
      m,
      first.byteOffset,
      second.byteOffset,
      products.byteOffset,
    );
  }
}

export const simdRows = onSimd((simd) => new SimdRows(simd));
