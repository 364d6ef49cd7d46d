export type Sign = -1 | 0 | 1;

/**
 * The LP "maximise Σ uₖxₖ subject to Σ aₖxₖ ≤ stock and 0 ≤ x ≤ 1" over a window of orders,
 * kept warm from one solve to the next.
 */
export interface Lp {
  /**
   * The lexicographically lowest optimal price for orders `first` to `end - 1`. Neither end may
   * move backwards, and no order from `end` on is read. The next call may overwrite the array.
   */
  price(first: number, end: number, stock: Float64Array): Float64Array;
  /**
   * The sign of u − a·p at the price that `price` would return, where it can be proved without a
   * solve and is far from a tie; otherwise 0. It moves the window as `price` does.
   */
  provedSign(first: number, end: number, stock: Float64Array, u: number, a: Float64Array): Sign;
  /** The optimal value of the last solve, until the window or the stock next changes. */
  value(): number;
  dispose(): void;
}

/** Throws unless the window `first`–`end` of `count` orders may become `newFirst`–`newEnd`. */
export function checkWindow(
  first: number,
  end: number,
  newFirst: number,
  newEnd: number,
  count: number,
): void {
  if (newFirst < first || newEnd < end || newFirst > newEnd || newEnd > count) {
    throw new RangeError(`The window ${first}–${end} cannot become ${newFirst}–${newEnd}.`);
  }
}

/** The solver found no price that passes the optimality certificate. */
export class UnconfirmedError extends Error {}
