import { defineBuiltIn } from "./built-in.ts";

export const greedy = defineBuiltIn({
  name: "greedy",
  summary: "Keeps the price at 0: accepts every order with a positive reward that fits.",
  source: "baseline",
  knows: "nothing",
  start({ capacity }) {
    const price = new Float64Array(capacity.length);
    return { price: () => price };
  },
});
