import * as z from "zod";
import { defineBuiltIn, every } from "./built-in.ts";
import { trackRemainingSample } from "./parts/remaining-sample.ts";
import type { PolicyState } from "./policy.ts";

export const singleSample = defineBuiltIn({
  name: "single-sample",
  summary: "Prices each order by the LP over the sample orders still to come, at the stock left.",
  source: "Xu, Shen, Glynn, Ye and Jaillet, Algorithm 1",
  knows: "sample",
  options: {
    samples: z.int().min(1).max(10_000).default(1).describe("Sample paths to pool"),
    every,
  },
  start({ n, capacity, sample, decidingLp }, { samples, every }) {
    const pool = sample(samples);
    const sampleLp = decidingLp(pool);
    const pooledStock = new Float64Array(capacity.length);
    let price: Float64Array = new Float64Array(capacity.length);
    const firstRemaining = trackRemainingSample(pool, n, samples);
    let first = 0;
    const moveTo = (j: number, stock: Float64Array, time: number | undefined): void => {
      first = firstRemaining(j, time);
      for (let i = 0; i < stock.length; i++) pooledStock[i] = samples * stock[i];
    };
    const provedSign: PolicyState["provedSign"] = (j, stock, time, reward, consumption) => {
      moveTo(j, stock, time);
      return sampleLp.provedSign(first, pool.count, pooledStock, reward, consumption);
    };
    return {
      price(j, stock, time) {
        if ((j - 1) % every !== 0) return price;
        moveTo(j, stock, time);
        price = sampleLp.price(first, pool.count, pooledStock);
        return price;
      },
      countSolves: (orders) => Math.ceil(orders / every),
      // A price that is kept for several orders cannot be skipped.
      provedSign: every > 1 ? undefined : provedSign,
    };
  },
});
