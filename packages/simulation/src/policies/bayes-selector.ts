import { ReplicationFailure } from "../failure.ts";
import { MAX_TYPES } from "../fluid/order-types.ts";
import { TypePrices } from "../fluid/type-resolver.ts";
import { defineBuiltIn } from "./built-in.ts";

/** Half, less what rounding in the expected counts may take from it. */
const HALF = 0.5 - 1e-9;

export const bayesSelector = defineBuiltIn({
  name: "bayes-selector",
  summary: "Wants an order if the fluid LP of the orders left serves at least half of its type.",
  source: "Vera and Banerjee 2021",
  knows: "distributions",
  needsFew: "types",
  start({ horizon, capacity, population }) {
    const { types } = population();
    if (!types) throw new ReplicationFailure(`the model has over ${MAX_TYPES} types of order`);
    const prices = new TypePrices(types, capacity);
    return {
      price: (j, stock, time) => prices.price(horizon.passed(j, time), stock),
      wants(byPrice, _reward, consumption, paid) {
        const type = types.index.find(paid, consumption);
        // A type may be too rare for the population's sample.
        return type < 0 || prices.counts[type] === 0 ? byPrice : prices.share(type) >= HALF;
      },
    };
  },
});
