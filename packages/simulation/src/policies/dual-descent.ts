import { defineBuiltIn, step } from "./built-in.ts";
import { takeSubgradientStep } from "./parts/subgradient-step.ts";

export const dualDescent = defineBuiltIn({
  name: "dual-descent",
  summary: "Starts at price 0 and takes one subgradient step after each order. Solves no LP.",
  source: "Li, Sun and Ye 2023",
  knows: "nothing",
  options: { step },
  start({ n, capacity }, { step }) {
    const rate = step / Math.sqrt(n);
    const perOrder = capacity.map((amount) => amount / n);
    const price = new Float64Array(capacity.length);
    return {
      price: () => price,
      observe: (_j, _reward, consumption, wanted) =>
        takeSubgradientStep(price, rate, consumption, wanted, perOrder),
    };
  },
});
