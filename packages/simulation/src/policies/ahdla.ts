import { ordersLeft } from "../model/horizon.ts";
import { defineBuiltIn, every } from "./built-in.ts";
import { History } from "./parts/history.ts";
import type { Pricing } from "./policy.ts";

export const ahdla = defineBuiltIn({
  name: "ahdla",
  summary: "Prices each order by the LP over the orders seen, at the stock left per order to come.",
  source: "Li and Ye 2022; Bray 2024",
  knows: "nothing",
  options: { every },
  start({ horizon, capacity, decidingLp }, { every }) {
    const m = capacity.length;
    const seen = new History(horizon, m);
    const problem = decidingLp(seen.orders);
    const scaledStock = new Float64Array(m);
    let price: Float64Array = new Float64Array(m);
    const scaled = (j: number, stock: Float64Array, time: number | undefined): Float64Array => {
      const left = ordersLeft(horizon, j, time);
      for (let i = 0; i < m; i++) scaledStock[i] = (stock[i] * seen.count) / left;
      return scaledStock;
    };
    const provedSign: Pricing["provedSign"] = (j, stock, time, reward, consumption) =>
      j === 1 ? 0 : problem.provedSign(0, seen.count, scaled(j, stock, time), reward, consumption);
    return {
      price(j, stock, time) {
        if (j > 1 && (j - 1) % every === 0) {
          price = problem.price(0, seen.count, scaled(j, stock, time));
        }
        return price;
      },
      // A price that serves several orders has to be known.
      provedSign: every > 1 ? undefined : provedSign,
      observe: (_j, reward, consumption) => seen.add(reward, consumption),
    };
  },
});
