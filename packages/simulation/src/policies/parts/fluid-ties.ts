import type { Types } from "../../fluid/order-types.ts";
import { sideOf, splitRank } from "../../model/ties.ts";
import type { Pricing } from "../policy.ts";

/**
 * `ties: split` where the distributions are known. Were their rewards changed as the orders' are,
 * the price would move just enough to serve the top `share` of each type that ties.
 */
export function shareTies(
  { index }: Types,
  price: () => Float64Array,
  share: (type: number) => number,
): Pricing["wants"] {
  return (byPrice, reward, consumption, paid) => {
    if (paid === 0 || sideOf(paid, consumption, 0, price()) !== 0) return byPrice;
    const type = index.find(paid, consumption);
    return type < 0 ? byPrice : splitRank(reward, paid) < share(type);
  };
}
