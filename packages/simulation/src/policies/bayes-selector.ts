import { ReplicationFailure } from "../failure.ts";
import { MAX_TYPES } from "../fluid/order-types.ts";
import { TypeResolver } from "../fluid/type-resolver.ts";
import { defineBuiltIn } from "./built-in.ts";

/** One half, less an allowance for rounding in the expected counts. */
const HALF = 0.5 - 1e-9;

export const bayesSelector = defineBuiltIn({
  name: "bayes-selector",
  summary: "Wants an order if the fluid LP of the orders left serves at least half of its type.",
  source: "Vera and Banerjee 2021",
  knows: "distributions",
  needsFew: "types",
  start({ horizon, capacity, fluidLp }) {
    const { types } = fluidLp();
    if (!types) throw new ReplicationFailure(`the model has over ${MAX_TYPES} types of order`);
    const resolver = new TypeResolver(types, capacity);
    return {
      price: (j, stock, time) => resolver.price(horizon.passed(j, time), stock),
      wants(_reward, consumption, paid) {
        const type = types.index.find(paid, consumption);
        // A type may be too rare for the quadrature sample.
        return type < 0 || resolver.counts[type] === 0 ? undefined : resolver.share(type) >= HALF;
      },
      countSolves: (orders) => orders,
    };
  },
});
