import { defineBuiltIn } from "./built-in.ts";

export const samplePrice = defineBuiltIn({
  name: "sample-price",
  summary: "Keeps one price: that of the LP over the whole sample, at full capacity.",
  source: "baseline",
  knows: "sample",
  start({ capacity, sample, lp }) {
    const orders = sample(1);
    const price = lp(orders).price(0, orders.count, capacity);
    return { price: () => price, countSolves: () => 1 };
  },
});
