import { TypeResolver } from "../fluid/type-resolver.ts";
import { defineBuiltIn } from "./built-in.ts";
import { serveTiesByShare } from "./parts/fluid-ties.ts";

export const fluidResolve = defineBuiltIn({
  name: "fluid-resolve",
  summary: "Algorithm 1 with the distributions known: the population price at the stock left.",
  source: "Xu, Shen, Glynn, Ye and Jaillet, section 2.3",
  knows: "distributions",
  start({ horizon, fluidLp, lp }, { ties }) {
    const resolver = fluidLp().createResolver(lp);
    const splits = ties === "split" && resolver instanceof TypeResolver;
    return {
      price: (j, stock, time) => resolver.price(horizon.passed(j, time), stock),
      provedSign: splits
        ? undefined
        : (j, stock, time, reward, consumption) =>
            resolver.provedSign(horizon.passed(j, time), stock, reward, consumption),
      wants: splits
        ? serveTiesByShare(
            resolver.types,
            () => resolver.lp.price,
            (type) => resolver.share(type),
          )
        : undefined,
    };
  },
});
