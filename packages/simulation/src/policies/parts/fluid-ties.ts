import type { OrderTypes } from "../../fluid/order-types.ts";
import { perturbationRank, reducedCostSign } from "../../model/ties.ts";
import type { PolicyState } from "../policy.ts";

/**
 * `ties: split` for a policy that knows the distributions. If their rewards were perturbed as the
 * orders' are, the price would move just enough to serve the top `share` of each type that ties.
 */
export function serveTiesByShare(
  { index }: OrderTypes,
  price: () => Float64Array,
  share: (type: number) => number,
): PolicyState["splitTie"] {
  return (reward, consumption, paid) => {
    if (paid === 0 || reducedCostSign(paid, consumption, 0, price()) !== 0) return undefined;
    const type = index.find(paid, consumption);
    return type < 0 ? undefined : perturbationRank(reward, paid) < share(type);
  };
}
