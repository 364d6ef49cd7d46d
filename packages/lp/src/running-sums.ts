/** Sums that carry their rounding errors (Knuth's two-sum), so millions of terms do not drift. */
export class RunningSums {
  private readonly high: Float64Array;
  private readonly low: Float64Array;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
  }

  add(i: number, term: number): void {
    const before = this.high[i];
    const sum = before + term;
    const added = sum - before;
    this.low[i] += before - (sum - added) + (term - added);
    this.high[i] = sum;
  }

  /** Adds `sign` times the vector that starts at `offset`. */
  addAll(terms: Float64Array, offset: number, sign: number): void {
    for (let i = 0; i < this.high.length; i++) this.add(i, sign * terms[offset + i]);
  }

  get(i: number): number {
    return this.high[i] + this.low[i];
  }

  /** `amount` minus sum i, subtracted before the sum is rounded. */
  leftOf(amount: number, i: number): number {
    return amount - this.high[i] - this.low[i];
  }

  copy(source: RunningSums): void {
    this.high.set(source.high);
    this.low.set(source.low);
  }

  clear(): void {
    this.high.fill(0);
    this.low.fill(0);
  }
}
