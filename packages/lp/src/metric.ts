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
  readonly whitened: Float64Array;
  /** The lower triangle of M, with each resource in its unit: squares neither overflow nor vanish. */
  private readonly moments: Float64Array;
  private readonly units: Float64Array;
  /** L, lower triangular, with LLᵀ = M. */
  private readonly factor: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly reciprocals: Float64Array;
  private readonly change: Float64Array;
  /** M is taken to be its diagonal, which makes a length cost m and not m². */
  private isDiagonal = false;

  constructor(basis: Basis) {
    const { m } = basis;
    this.basis = basis;
    this.m = m;
    this.whitened = new Float64Array(m);
    this.moments = new Float64Array(m * m);
    this.units = new Float64Array(m);
    this.factor = new Float64Array(m * m);
    this.diagonal = new Float64Array(m);
    this.reciprocals = new Float64Array(m);
    this.change = new Float64Array(m);
  }

  /** Estimates M from orders spread over the window. */
  fit(isDiagonal: boolean): void {
    const { m, moments, units, whitened: a } = this;
    const { first, end } = this.basis;
    const { consumption } = this.basis.orders;
    const stride = Math.ceil((end - first) / (200 + 20 * m)) | 1;
    const weight = stride / Math.max(1, end - first);
    for (let i = 0; i < m; i++) units[i] = this.basis.units[i] || 1;
    moments.fill(0);
    for (let k = first; k < end; k += stride) {
      for (let i = 0; i < m; i++) {
        a[i] = consumption[k * m + i] / units[i];
        if (a[i] === 0) continue;
        for (let h = isDiagonal ? i : 0; h <= i; h++) moments[i * m + h] += weight * a[i] * a[h];
      }
    }
    for (let i = 0; i < m; i++) {
      moments[i * m + i] += RIDGE * Math.max(moments[i * m + i], RIDGE * weight);
    }
    this.isDiagonal = isDiagonal;
    this.restrict(this, new Uint8Array(m).fill(1));
  }

  /** Becomes `source` on the resources that are `kept`, and blind to the others (Cholesky). */
  restrict(source: Metric, kept: Uint8Array): void {
    const { m, factor } = this;
    const { moments, units, isDiagonal } = source;
    this.isDiagonal = isDiagonal;
    for (let i = 0; i < m; i++) {
      const from = isDiagonal ? i : 0;
      for (let h = from; h <= i; h++) {
        let sum = moments[i * m + h];
        for (let g = from; g < h; g++) sum -= factor[i * m + g] * factor[h * m + g];
        if (!(kept[i] && kept[h])) factor[i * m + h] = 0;
        else factor[i * m + h] = h === i ? Math.sqrt(sum) : sum / factor[h * m + h];
      }
    }
    for (let i = 0; i < m; i++) {
      for (let h = isDiagonal ? i : 0; h <= i; h++) factor[i * m + h] *= units[i];
      this.diagonal[i] = factor[i * m + i];
      this.reciprocals[i] = kept[i] ? 1 / factor[i * m + i] : 0;
    }
  }

  /** The root mean square consumption of resource i. */
  typicalUse(i: number): number {
    return Math.sqrt(this.moments[i * this.m + i]) * this.units[i];
  }

  /** Sets `whitened` to L⁻¹a, where a starts at `offset`, and returns its length √(aᵀM⁻¹a). */
  whiten(a: Float64Array, offset: number): number {
    const { m, factor, whitened, reciprocals } = this;
    if (!this.isDiagonal)
      return this.basis.arithmetic.whiten(factor, reciprocals, a, offset, whitened);
    let squares = 0;
    for (let i = 0; i < m; i++) {
      whitened[i] = a[offset + i] * reciprocals[i];
      squares += whitened[i] * whitened[i];
    }
    return Math.sqrt(squares);
  }

  /** Writes M⁻¹a to `out`, and returns √(aᵀM⁻¹a). */
  solve(a: Float64Array, out: Float64Array): number {
    const { m, factor, whitened, reciprocals } = this;
    const length = this.whiten(a, 0);
    for (let h = m - 1; h >= 0; h--) {
      let sum = whitened[h];
      if (!this.isDiagonal) for (let i = h + 1; i < m; i++) sum -= factor[i * m + h] * out[i];
      out[h] = sum * reciprocals[h];
    }
    return length;
  }

  /** √(dᵀMd), where the change of price d starts at `offset`. */
  length(d: Float64Array, offset: number): number {
    const { m, factor, diagonal } = this;
    if (!this.isDiagonal) return this.basis.arithmetic.length(factor, d, offset);
    let squares = 0;
    for (let i = 0; i < m; i++) {
      const entry = diagonal[i] * d[(offset + i) | 0];
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }

  distance(p: Float64Array, c: Float64Array): number {
    const { m, change } = this;
    let moved = false;
    for (let i = 0; i < m; i++) {
      change[i] = p[i] - c[i];
      if (change[i] !== 0) moved = true;
    }
    const length = this.length(change, 0);
    // Where the squares underflow, no band may claim to hold p.
    return moved && length < 1e-145 ? Number.POSITIVE_INFINITY : length;
  }
}
