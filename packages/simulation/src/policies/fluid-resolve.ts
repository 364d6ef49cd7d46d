import { TypePrices } from "../fluid/type-resolver.ts";
import { defineBuiltIn } from "./built-in.ts";
import { shareTies } from "./parts/fluid-ties.ts";

export const fluidResolve = defineBuiltIn({
  name: "fluid-resolve",
  summary: "Algorithm 1 with the distributions known: the population price at the stock left.",
  source: "Xu, Shen, Glynn, Ye and Jaillet, section 2.3",
  knows: "distributions",
  start({ horizon, population, lp }, { ties }) {
    const prices = population().prices(lp);
    const splits = ties === "split" && prices instanceof TypePrices;
    return {
      price: (j, stock, time) => prices.price(horizon.passed(j, time), stock),
      provedSign: splits
        ? undefined
        : (j, stock, time, reward, consumption) =>
            prices.provedSign(horizon.passed(j, time), stock, reward, consumption),
      wants: splits
        ? shareTies(
            prices.types,
            () => prices.lp.price,
            (type) => prices.share(type),
          )
        : undefined,
    };
  },
});
