import { UnconfirmedError } from "./lp.ts";
import { absoluteDot, dot, type Orders } from "./orders.ts";
import { RunningSums } from "./running-sums.ts";
import { TypeIndex } from "./type-index.ts";
import { TypeLp } from "./type-lp.ts";

/** Far wider than the error in a confirmed price, so that every true tie is among these. */
const NEAR = 1e-9;

/**
 * Each order's x in [0, 1] in the canonical optimal solution of the LP over all of `orders`, given
 * an optimal `price` of that LP at `stock`. Order k stands for `weights[k]` orders, or else for one.
 */
export function servedShares(
  orders: Orders,
  stock: Float64Array,
  price: Float64Array,
  weights?: Float64Array,
): Float64Array {
  const { count, resources: m, rewards, consumption } = orders;
  const shares = new Float64Array(count);
  const used = new RunningSums(m);
  // What is left carries the rounding of the whole LP, so it keeps that LP's tolerance.
  const scale = stock.slice();
  const tied: number[] = [];
  for (let k = 0; k < count; k++) {
    const margin = rewards[k] - dot(consumption, k * m, price);
    const size = Math.abs(rewards[k]) + absoluteDot(consumption, k * m, price);
    if (Math.abs(margin) <= NEAR * size) tied.push(k);
    else if (margin > 0) {
      const weight = weights ? weights[k] : 1;
      shares[k] = 1;
      used.addAll(consumption, k * m, weight);
      for (let i = 0; i < m; i++) {
        scale[i] = Math.max(scale[i], weight * Math.abs(consumption[k * m + i]));
      }
    }
  }
  if (tied.length === 0) return shares;

  const serve = (members: readonly number[], left: Float64Array, capacity: Float64Array): void => {
    const { types, counts, typeOf } = merge(orders, members, weights);
    const lp = new TypeLp(capacity);
    for (let t = 0; t < types.count; t++) lp.add(types.rewards[t], types.consumption, t * m);
    lp.solve(counts, withinReach(left, types, counts));
    members.forEach((k, h) => {
      const t = typeOf[h];
      shares[k] = counts[t] > 0 ? lp.served(t) / counts[t] : 0;
    });
  };
  const left = stock.map((amount, i) => used.leftOf(amount, i));
  try {
    serve(tied, left, scale);
  } catch (error) {
    if (!(error instanceof UnconfirmedError)) throw error;
    // A price found with a wider tolerance can leave a debt that the tied orders cannot quite pay.
    serve(Array.from(shares.keys()), stock, stock);
  }
  return shares;
}

interface Merged {
  readonly types: Orders;
  readonly counts: Float64Array;
  /** The type of each member. */
  readonly typeOf: readonly number[];
}

function merge(orders: Orders, members: readonly number[], weights?: Float64Array): Merged {
  const { resources: m, rewards, consumption } = orders;
  const index = new TypeIndex(m);
  const typeOf = members.map((k) => index.add(rewards[k], consumption, k * m));
  const sums = new RunningSums(index.count);
  for (let h = 0; h < members.length; h++) sums.add(typeOf[h], weights ? weights[members[h]] : 1);
  const counts = new Float64Array(index.count).map((_, t) => sums.get(t));
  return { types: index.orders(), counts, typeOf };
}

/** A debt of more than the types can give back is rounding, and is forgiven. */
function withinReach(left: Float64Array, types: Orders, counts: Float64Array): Float64Array {
  const { count, resources: m, consumption } = types;
  const least = new RunningSums(m);
  for (let t = 0; t < count; t++) {
    for (let i = 0; i < m; i++) least.add(i, counts[t] * Math.min(0, consumption[t * m + i]));
  }
  return left.map((amount, i) => Math.max(amount, least.get(i)));
}
