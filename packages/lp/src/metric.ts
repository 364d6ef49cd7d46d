import type { Basis } from "./basis.ts";

/** Keeps M invertible when resources move together. */
const RIDGE = 1e-3;

/**
 * Lengths under M = E[aaᵀ], for the bound |a·(p − c)| ≤ √(aᵀM⁻¹a) √((p − c)ᵀM(p − c)).
 * Any positive definite M makes the bound true; this one makes it tight.
 */
export class Metric {
  private readonly basis: Basis;
  private readonly m: number;
  /** L, lower triangular, with LLᵀ = M. */
  private readonly factor: Float64Array;
  private readonly reciprocals: Float64Array;
  private readonly solved: Float64Array;

  constructor(basis: Basis) {
    this.basis = basis;
    this.m = basis.m;
    this.factor = new Float64Array(basis.m * basis.m);
    this.reciprocals = new Float64Array(basis.m);
    this.solved = new Float64Array(basis.m);
  }

  /** Estimates M from orders spread over the window, and factors it (Cholesky). */
  fit(): void {
    const { m, factor } = this;
    const { first, end } = this.basis;
    const { consumption } = this.basis.orders;
    // In each resource's own unit, squares neither overflow nor vanish.
    const units = this.basis.units.map((unit) => unit || 1);
    const stride = Math.ceil((end - first) / (200 + 20 * m)) | 1;
    const a = this.solved;
    factor.fill(0);
    for (let k = first; k < end; k += stride) {
      for (let i = 0; i < m; i++) {
        a[i] = consumption[k * m + i] / units[i];
        for (let h = 0; h <= i; h++) factor[i * m + h] += a[i] * a[h];
      }
    }
    for (let i = 0; i < m; i++) {
      factor[i * m + i] += RIDGE * Math.max(factor[i * m + i], RIDGE);
      for (let h = 0; h <= i; h++) {
        let sum = factor[i * m + h];
        for (let g = 0; g < h; g++) sum -= factor[i * m + g] * factor[h * m + g];
        factor[i * m + h] = h === i ? Math.sqrt(sum) : sum / factor[h * m + h];
      }
    }
    for (let i = 0; i < m; i++) {
      for (let h = 0; h <= i; h++) factor[i * m + h] *= units[i];
      this.reciprocals[i] = 1 / factor[i * m + i];
    }
  }

  /** √(aᵀM⁻¹a) for order k. */
  orderLength(k: number): number {
    const { m, factor, solved } = this;
    const { consumption } = this.basis.orders;
    let squares = 0;
    for (let i = 0; i < m; i++) {
      let sum = consumption[k * m + i];
      for (let h = 0; h < i; h++) sum -= factor[i * m + h] * solved[h];
      solved[i] = sum * this.reciprocals[i];
      squares += solved[i] * solved[i];
    }
    return Math.sqrt(squares);
  }

  /** √((p − c)ᵀM(p − c)). */
  distance(p: Float64Array, c: Float64Array): number {
    const { m, factor } = this;
    let squares = 0;
    for (let h = 0; h < m; h++) {
      let sum = 0;
      for (let i = h; i < m; i++) sum += factor[i * m + h] * (p[i] - c[i]);
      squares += sum * sum;
    }
    // Where the squares underflow, no band may claim to hold p.
    return squares < 1e-290 && p.some((price, i) => price !== c[i])
      ? Number.POSITIVE_INFINITY
      : Math.sqrt(squares);
  }
}
