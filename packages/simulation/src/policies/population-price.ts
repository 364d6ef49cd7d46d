import { defineBuiltIn } from "./built-in.ts";
import { serveTiesByShare } from "./parts/fluid-ties.ts";

export const populationPrice = defineBuiltIn({
  name: "population-price",
  summary: "Keeps one price: the population price p*ₙ(d₀).",
  source: "Xu, Shen, Glynn, Ye and Jaillet, section 2.3",
  knows: "distributions",
  start({ fluidLp }, { ties }) {
    const { price, types, shares } = fluidLp();
    const quote = (): Float64Array => price;
    const splits = ties === "split" && types && shares;
    return {
      price: quote,
      wants: splits ? serveTiesByShare(types, quote, (k) => shares[k]) : undefined,
    };
  },
});
