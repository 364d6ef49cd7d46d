import { TypeResolver } from "../fluid/type-resolver.ts";
import { defineBuiltIn } from "./built-in.ts";
import { serveTiesByShare } from "./parts/fluid-ties.ts";
import type { PolicyState } from "./policy.ts";

export const fluidResolve = defineBuiltIn({
  name: "fluid-resolve",
  summary: "Algorithm 1 with the distributions known: the population price at the stock left.",
  source: "Xu, Shen, Glynn, Ye and Jaillet, section 2.3",
  knows: "distributions",
  start({ horizon, fluidLp, lp }, { ties }) {
    const resolver = fluidLp().createResolver(lp);
    const price: PolicyState["price"] = (j, stock, time) =>
      resolver.price(horizon.passed(j, time), stock);
    const countSolves = (orders: number): number => orders;
    if (ties === "split" && resolver instanceof TypeResolver) {
      const share = (type: number): number => resolver.share(type);
      const splitTie = serveTiesByShare(resolver.types, () => resolver.lp.price, share);
      return { price, countSolves, splitTie };
    }
    return {
      price,
      countSolves,
      provedSign: (j, stock, time, reward, consumption) =>
        resolver.provedSign(horizon.passed(j, time), stock, reward, consumption),
    };
  },
});
