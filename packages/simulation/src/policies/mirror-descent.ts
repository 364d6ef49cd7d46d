import * as z from "zod";
import { exp } from "../math/exp-log.ts";
import { defineBuiltIn, HIGHEST_LOG, step } from "./built-in.ts";

export const mirrorDescent = defineBuiltIn({
  name: "mirror-descent",
  summary: "Dual descent with steps that multiply the price, or that are scaled by the capacity.",
  source: "Balseiro, Lu and Mirrokni 2023",
  knows: "nothing",
  options: {
    geometry: z.enum(["entropy", "scaled"]).default("entropy").describe("The kind of step"),
    step,
  },
  start({ n, capacity }, { geometry, step }) {
    const m = capacity.length;
    const rate = step / Math.sqrt(n);
    const first = geometry === "entropy" ? 1 / Math.sqrt(m) : 0;
    const price = new Float64Array(m).fill(first);
    // Logarithms are kept, since a price that underflows to 0 cannot be multiplied back.
    const logs = new Float64Array(m);
    return {
      price: () => price,
      observe(_j, _reward, consumption, wanted) {
        for (let i = 0; i < m; i++) {
          const d = capacity[i] / n;
          if (d === 0) continue;
          const move = rate * (d - (wanted ? consumption[i] : 0));
          if (geometry === "scaled") price[i] = Math.max(0, price[i] - move / (d * d));
          else {
            logs[i] -= move;
            price[i] = first * exp(Math.min(HIGHEST_LOG, logs[i]));
          }
        }
      },
    };
  },
});
