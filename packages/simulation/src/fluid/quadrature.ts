import type { Orders } from "@regretlab/lp";

/**
 * A quadrature sample: weighted orders that stand for a model's distributions over the whole
 * horizon. A *position* is the number of orders expected to have passed, and the horizon is cut
 * into blocks of positions.
 */
export interface Quadrature {
  readonly orders: Orders;
  /** How many real orders each stands for. */
  readonly weights: Float64Array;
  /** Block b runs from position `edges[b]` to `edges[b + 1]`. */
  readonly edges: Float64Array;
  /** The orders of block b are `starts[b]` to `starts[b + 1] - 1`. */
  readonly starts: Int32Array;
}

/** A block for each order. The last is shorter where n is an expectation. */
export function unitEdges(n: number): Float64Array {
  return Float64Array.from({ length: Math.ceil(n) + 1 }, (_, b) => Math.min(b, n));
}

/** The block that holds the order which brings the position to `passed`. */
export function blockAt(edges: Float64Array, passed: number): number {
  const last = edges.length - 2;
  // Blocks are about equally long, so this guess is at most a block or so off.
  let block = Math.max(0, Math.min(last, Math.ceil((passed / edges[last + 1]) * (last + 1)) - 1));
  while (block > 0 && edges[block] >= passed) block--;
  while (block < last && edges[block + 1] < passed) block++;
  return block;
}

/** Scales each order by its weight, which gives the columns of an LP with 0 ≤ x ≤ 1. */
export function toColumns({ orders, weights }: Quadrature): Orders {
  const m = orders.resources;
  const rewards = orders.rewards.slice();
  const consumption = orders.consumption.slice();
  for (let k = 0; k < orders.count; k++) {
    rewards[k] *= weights[k];
    for (let i = 0; i < m; i++) consumption[k * m + i] *= weights[k];
  }
  return { ...orders, rewards, consumption };
}
