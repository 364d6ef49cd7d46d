import * as z from "zod";
import { definePolicy, ties } from "./policy.ts";

export const dualDescent = definePolicy({
  name: "dual-descent",
  summary: "Starts at price 0 and takes one subgradient step after each order. Solves no LP.",
  source: "Li, Sun and Ye 2023",
  knows: "nothing",
  options: z.strictObject({
    step: z.number().min(0).default(1).describe("The step size is step / √n"),
    ties,
  }),
  start({ n, capacity }, { step }) {
    const rate = step / Math.sqrt(n);
    const perOrder = capacity.map((amount) => amount / n);
    const price = new Float64Array(capacity.length);
    return {
      price: () => price,
      observe(_j, _reward, consumption, wanted) {
        for (let i = 0; i < price.length; i++) {
          price[i] = Math.max(0, price[i] + rate * ((wanted ? consumption[i] : 0) - perOrder[i]));
        }
      },
    };
  },
});
