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
    if (!(ties === "split" && types && shares)) return { price: quote };
    return { price: quote, wants: serveTiesByShare(types, quote, (type) => shares[type]) };
  },
});
