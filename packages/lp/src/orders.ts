/** A path of orders in flat arrays. Order k uses `consumption[k * resources + i]` of resource i. */
export interface Orders {
  readonly count: number;
  readonly resources: number;
  readonly rewards: Float64Array;
  readonly consumption: Float64Array;
  /** When each order arrives, never falling. Recorded orders and Poisson arrivals have times. */
  readonly times: Float64Array | undefined;
}

export function allocateOrders(count: number, resources: number): Orders {
  return {
    count,
    resources,
    rewards: new Float64Array(count),
    consumption: new Float64Array(count * resources),
    times: undefined,
  };
}

export function copyOrder(from: Orders, k: number, to: Orders, at: number): void {
  const m = from.resources;
  to.rewards[at] = from.rewards[k];
  for (let i = 0; i < m; i++) to.consumption[at * m + i] = from.consumption[k * m + i];
}

/** a·p, where a starts at `offset`. */
export function dot(a: Float64Array, offset: number, p: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < p.length; i++) sum += a[offset + i] * p[i];
  return sum;
}

/** Σ|aᵢpᵢ|: the size against which the rounding in a·p is judged. */
export function absoluteDot(a: Float64Array, offset: number, p: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < p.length; i++) sum += Math.abs(a[offset + i] * p[i]);
  return sum;
}
