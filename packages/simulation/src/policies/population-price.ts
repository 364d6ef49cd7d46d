import { defineBuiltIn } from "./built-in.ts";
import { serveTiesByShare } from "./parts/fluid-ties.ts";

export const populationPrice = defineBuiltIn({
  name: "population-price",
  summary: "Keeps one price: the population price p*ₙ(d₀).",
  source: "Xu, Shen, Glynn, Ye and Jaillet, section 2.3",
  knows: "distributions",
  start({ fluidLp }, { ties }) {
    const { price, types, shares } = fluidLp();
    const state = { price: () => price, countSolves: () => 1 };
    if (!(ties === "split" && types && shares)) return state;
    return { ...state, splitTie: serveTiesByShare(types, state.price, (type) => shares[type]) };
  },
});
