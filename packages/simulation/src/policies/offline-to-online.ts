import { isWanted } from "../model/ties.ts";
import { defineBuiltIn, looselyAfter, step } from "./built-in.ts";
import { takeSubgradientStep } from "./parts/subgradient-step.ts";

export const offlineToOnline = defineBuiltIn({
  name: "offline-to-online",
  summary: "Prices each order with a random one of dual descent's prices on the shuffled sample.",
  source: looselyAfter("Cheung and Lyu 2025"),
  knows: "sample",
  options: { step },
  start({ n, capacity, sample, stream }, { step, ties }) {
    const { count, resources: m, rewards, consumption } = sample(1);
    const choices = stream();
    const below = (end: number): number => Math.floor(choices.uniform() * end);
    // The prices are for the n orders to come, however long the sample is.
    const rate = step / Math.sqrt(n);
    const perOrder = capacity.map((amount) => amount / n);
    const [price, a] = [new Float64Array(m), new Float64Array(m)];
    // An empty sample leaves the first price, 0.
    const iterates = new Float64Array(Math.max(1, count) * m);
    const deck = Int32Array.from({ length: count }, (_, k) => k);
    for (let done = 0; done < count; done++) {
      const at = done + below(count - done);
      const k = deck[at];
      deck[at] = deck[done];
      for (let i = 0; i < m; i++) {
        iterates[done * m + i] = price[i];
        a[i] = consumption[k * m + i];
      }
      takeSubgradientStep(price, rate, a, isWanted(rewards[k], a, price, ties), perOrder);
    }
    return {
      price() {
        const drawn = below(count);
        for (let i = 0; i < m; i++) price[i] = iterates[drawn * m + i];
        return price;
      },
    };
  },
});
