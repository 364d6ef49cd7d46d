// Under degeneracy, the one-sided derivatives of the optimal value are the extremes of each dual
// variable over the optimal face.
import { type Constraint, extremesOf, type Interval } from "./extremes.ts";
import { UnconfirmedError } from "./lp.ts";
import { absoluteDot, dot, type Orders } from "./orders.ts";
import { RunningSums } from "./running-sums.ts";
import { servedShares } from "./served-shares.ts";
import { AMOUNT_TOLERANCE, REWARD_TOLERANCE } from "./tolerance.ts";
import { TypeIndex } from "./type-index.ts";

/** An x this near a bound is at it, and a price that moves by this share of its size has not moved. */
const ROUNDING = 1e-10;

/**
 * Each resource's lowest and highest optimal price, given one optimal `price`. `low` is the rate at
 * which more of it raises the value, and `high` that at which less lowers it. It may need HiGHS.
 */
export function priceRanges(orders: Orders, stock: Float64Array, price: Float64Array): Interval[] {
  const { count, resources: m, rewards, consumption } = orders;
  const shares = servedShares(orders, stock, price);
  const isPart = (k: number): boolean => shares[k] > ROUNDING && shares[k] < 1 - ROUNDING;
  const used = new RunningSums(m);
  const basic = new TypeIndex(m);
  const scale = stock.slice();
  for (let k = 0; k < count; k++) {
    if (shares[k] === 0) continue;
    used.addAll(consumption, k * m, shares[k]);
    if (isPart(k)) basic.add(0, consumption, k * m);
    for (let i = 0; i < m; i++)
      scale[i] = Math.max(scale[i], shares[k] * Math.abs(consumption[k * m + i]));
  }
  const isSlack = Array.from(
    stock,
    (amount, i) => price[i] === 0 && used.leftOf(amount, i) > 4 * AMOUNT_TOLERANCE * scale[i],
  );
  // A nondegenerate basic solution has only one price.
  if (basic.count + isSlack.filter(Boolean).length >= m) {
    return Array.from(price, (one) => ({ low: one, high: one }));
  }

  // By complementary slackness, a step d from the price must keep each reduced cost's sign.
  const types = new TypeIndex(m);
  const constraints: Constraint[] = [];
  for (let k = 0; k < count; k++) {
    const cost = rewards[k] - dot(consumption, k * m, price);
    const size = Math.abs(rewards[k]) + absoluteDot(consumption, k * m, price);
    const room = isPart(k) || Math.abs(cost) <= REWARD_TOLERANCE * size ? 0 : cost;
    const type = types.add(0, consumption, k * m);
    constraints[type] ??= { offset: k * m, low: -Infinity, high: Infinity };
    const limits = constraints[type];
    if (shares[k] > ROUNDING) limits.high = Math.min(limits.high, Math.max(0, room));
    if (shares[k] < 1 - ROUNDING) limits.low = Math.max(limits.low, Math.min(0, room));
  }
  const bounds = isSlack.map((isFixed, i) => ({ low: -price[i], high: isFixed ? 0 : Infinity }));
  return extremesOf(consumption, constraints, bounds).map(({ low, high }, i) => {
    if (high === Infinity && stock[i] > 0)
      throw new UnconfirmedError("HiGHS found no highest price");
    const moved = (step: number): number => {
      const to = price[i] + step;
      if (Math.abs(step) <= ROUNDING * price[i]) return price[i];
      return to <= ROUNDING * price[i] ? 0 : to;
    };
    return { low: moved(low), high: moved(high) };
  });
}
