import { allocateOrders } from "@regretlab/lp";
import * as z from "zod";
import { definePolicy, every, type Pricing, ties } from "./policy.ts";

export const ahdla = definePolicy({
  name: "ahdla",
  summary: "Prices each order by the LP over the orders seen, at the stock left per order to come.",
  source: "Li and Ye 2022; Bray 2024",
  knows: "nothing",
  options: z.strictObject({ every, ties }),
  start({ n, capacity, lp }, { every }) {
    const m = capacity.length;
    const seen = allocateOrders(n, m);
    const problem = lp(seen);
    const scaledStock = new Float64Array(m);
    let price: Float64Array = new Float64Array(m);
    const scaled = (j: number, stock: Float64Array): Float64Array => {
      for (let i = 0; i < m; i++) scaledStock[i] = (stock[i] * (j - 1)) / (n - j + 1);
      return scaledStock;
    };
    const provedSign: Pricing["provedSign"] = (j, stock, _time, reward, consumption) =>
      j === 1 ? 0 : problem.provedSign(0, j - 1, scaled(j, stock), reward, consumption);
    return {
      price(j, stock) {
        if (j > 1 && (j - 1) % every === 0) price = problem.price(0, j - 1, scaled(j, stock));
        return price;
      },
      // A price that serves several orders has to be known.
      provedSign: every > 1 ? undefined : provedSign,
      observe(j, reward, consumption) {
        seen.rewards[j - 1] = reward;
        for (let i = 0; i < m; i++) seen.consumption[(j - 1) * m + i] = consumption[i];
      },
    };
  },
});
