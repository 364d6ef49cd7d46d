import { defineBuiltIn, step } from "./built-in.ts";
import { takeSubgradientStep } from "./parts/subgradient-step.ts";

export const informedDescent = defineBuiltIn({
  name: "informed-descent",
  summary: "Dual descent towards the use that the forecast's fluid solution plans for each order.",
  source: "Jiang, Li and Zhang 2025",
  knows: "distributions",
  forecasts: true,
  options: { step },
  start({ n, horizon, capacity, fluidLp }, { step }) {
    const { use } = fluidLp();
    const rate = step / Math.sqrt(n);
    const price = new Float64Array(capacity.length);
    const planned = new Float64Array(capacity.length);
    return {
      price(j, _stock, time) {
        use.at(horizon.passed(j, time), planned);
        return price;
      },
      countSolves: () => 1,
      observe: (_j, _reward, consumption, wanted) =>
        takeSubgradientStep(price, rate, consumption, wanted, planned),
    };
  },
});
