import * as z from "zod";
import { definePolicy, ties } from "./policy.ts";

export const greedy = definePolicy({
  name: "greedy",
  summary: "Keeps the price at 0: accepts every order with a positive reward that fits.",
  source: "baseline",
  knows: "nothing",
  options: z.strictObject({ ties }),
  start({ capacity }) {
    const price = new Float64Array(capacity.length);
    return { price: () => price };
  },
});
