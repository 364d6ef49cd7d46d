// Li and Ye's Action-History-Dependent Learning Algorithm (AhdLA).
import { ordersLeft } from "../model/horizon.ts";
import { defineBuiltIn, every } from "./built-in.ts";
import { History } from "./parts/history.ts";
import type { PolicyState } from "./policy.ts";

export const ahdla = defineBuiltIn({
  name: "ahdla",
  summary: "Prices each order by the LP over the orders seen, at the stock left per order to come.",
  source: "Li and Ye 2022; Bray 2024",
  knows: "nothing",
  options: { every },
  start({ horizon, capacity, decidingLp }, { every }) {
    const m = capacity.length;
    const seen = new History(horizon, m);
    const seenLp = decidingLp(seen.orders);
    const scaledStock = new Float64Array(m);
    let price: Float64Array = new Float64Array(m);
    const rescale = (j: number, stock: Float64Array, time: number | undefined): Float64Array => {
      const left = ordersLeft(horizon, j, time);
      for (let i = 0; i < m; i++) scaledStock[i] = (stock[i] * seen.count) / left;
      return scaledStock;
    };
    const provedSign: PolicyState["provedSign"] = (j, stock, time, reward, consumption) =>
      j === 1 ? 0 : seenLp.provedSign(0, seen.count, rescale(j, stock, time), reward, consumption);
    return {
      price(j, stock, time) {
        if (j > 1 && (j - 1) % every === 0) {
          price = seenLp.price(0, seen.count, rescale(j, stock, time));
        }
        return price;
      },
      // A price that is kept for several orders cannot be skipped.
      provedSign: every > 1 ? undefined : provedSign,
      countSolves: (orders) => Math.floor(Math.max(0, orders - 1) / every),
      observe: (_j, reward, consumption) => seen.add(reward, consumption),
    };
  },
});
