import * as z from "zod";
import { descend } from "./parts/descend.ts";
import { definePolicy, step, ties } from "./policy.ts";

export const dualDescent = definePolicy({
  name: "dual-descent",
  summary: "Starts at price 0 and takes one subgradient step after each order. Solves no LP.",
  source: "Li, Sun and Ye 2023",
  knows: "nothing",
  options: z.strictObject({ step, ties }),
  start({ n, capacity }, { step }) {
    const rate = step / Math.sqrt(n);
    const perOrder = capacity.map((amount) => amount / n);
    const price = new Float64Array(capacity.length);
    return {
      price: () => price,
      observe: (_j, _reward, consumption, wanted) =>
        descend(price, rate, consumption, wanted, perOrder),
    };
  },
});
