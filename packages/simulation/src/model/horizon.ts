/** How many orders there are, as far as a policy may know. */
export interface Horizon {
  /** The number of orders, or its expectation. */
  readonly n: number;
  /** An upper bound on the number of orders, which does not reveal the number itself. */
  readonly most: number;
  /** The orders expected up to and including order j: j itself, unless arrivals are random. */
  passed(j: number, time: number | undefined): number;
  /** The j and the t of an order that comes when `position` orders are expected to have passed. */
  placeAt(position: number): { j: number; t: number };
}

export function countedHorizon(n: number, most = n): Horizon {
  return {
    n,
    most,
    passed: (j) => j,
    placeAt(position) {
      const j = Math.min(n, Math.floor(position) + 1);
      return { j, t: j / n };
    },
  };
}

/** The n − j + 1 of the policies' formulas. A live policy may meet more orders than it expected. */
export function ordersLeft(horizon: Horizon, j: number, time: number | undefined): number {
  return Math.max(1, horizon.n - horizon.passed(j, time) + 1);
}

/** Which of so many equal periods of the horizon, from 0, holds time t in (0, 1]. */
export function periodAt(t: number, periods: number): number {
  return Math.max(0, Math.ceil(t * periods - 1e-9) - 1);
}
