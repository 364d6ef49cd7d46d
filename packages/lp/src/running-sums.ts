import type { Arithmetic } from "./arithmetic.ts";
import { arithmeticFor } from "./unrolled.ts";

/** 2²⁷ + 1, which splits a double into two halves of 26 bits (Veltkamp). */
const SPLITTER = 134217729;

/** Sums that carry their rounding errors (Knuth's two-sum), so millions of terms do not drift. */
export class RunningSums {
  readonly high: Float64Array;
  readonly low: Float64Array;
  private readonly arithmetic: Arithmetic;

  constructor(length: number) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
    this.arithmetic = arithmeticFor(length);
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
    this.arithmetic.accumulate(this.high, this.low, terms, offset, sign);
  }

  /** As `addAll`, for a whole number of copies. Each term is split, so that no product rounds. */
  addCopies(terms: Float64Array, offset: number, copies: number): void {
    if (Math.abs(copies) <= 2) {
      this.addAll(terms, offset, copies);
      return;
    }
    for (let i = 0; i < this.high.length; i++) {
      const term = terms[offset + i];
      const upper = Math.abs(term) < 1e290 ? SPLITTER * term - (SPLITTER * term - term) : term;
      this.add(i, copies * upper);
      this.add(i, copies * (term - upper));
    }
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
