import { Basis } from "./basis.ts";
import { FastLp } from "./fast-lp.ts";
import { UnconfirmedError } from "./lp.ts";
import { allocateOrders, copyOrder, type Orders } from "./orders.ts";

/** A shorter window gains too little. */
const LONG = 30_000;
/** A prime, so that it seldom falls in step with a model's period or with pooled paths. */
const STRIDE = 37;

/**
 * A basis at the price of a subsample, from which the first solve can work in a band at once.
 * Every order takes its side from that price, so it only chooses where the pivots start.
 */
export function guessedBasis(
  orders: Orders,
  first: number,
  end: number,
  stock: Float64Array,
): Basis {
  const basis = new Basis(orders, false);
  if (end - first < LONG) return basis;
  const count = Math.floor((end - first) / STRIDE);
  const some = allocateOrders(count, orders.resources);
  for (let h = 0; h < count; h++) copyOrder(orders, first + h * STRIDE, some, h);
  const share = stock.map((amount) => amount / STRIDE);
  try {
    basis.price.set(new FastLp(some, share, new Basis(some, false)).price(0, count, share));
  } catch (error) {
    // Price 0 is as sound a start.
    if (!(error instanceof UnconfirmedError)) throw error;
  }
  return basis;
}
