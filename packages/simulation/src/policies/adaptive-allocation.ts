import { TypeIndex, TypeLp } from "@regretlab/lp";
import { ReplicationFailure } from "../failure.ts";
import { MAX_TYPES } from "../fluid/order-types.ts";
import { ordersLeft } from "../model/horizon.ts";
import { defineBuiltIn } from "./built-in.ts";

export const adaptiveAllocation = defineBuiltIn({
  name: "adaptive-allocation",
  summary: "Wants each type with the probability that the LP over the frequencies seen gives it.",
  source: "Chen, Li and Ye 2022",
  knows: "nothing",
  needsFew: "types",
  start({ horizon, capacity, stream }) {
    const index = new TypeIndex(capacity.length);
    const typeLp = new TypeLp(capacity);
    const counts: number[] = [];
    const scaledStock = new Float64Array(capacity.length);
    const choices = stream();
    return {
      // This is the paper's LP multiplied by j − 1, so that counts take the place of frequencies.
      price(j, stock, time) {
        const left = ordersLeft(horizon, j, time);
        for (let i = 0; i < stock.length; i++) scaledStock[i] = (stock[i] * (j - 1)) / left;
        typeLp.solve(counts, scaledStock);
        return typeLp.price;
      },
      wants(_reward, consumption, paid) {
        const chance = choices.uniform();
        const type = index.add(paid, consumption);
        if (type < counts.length) return chance * counts[type]++ < typeLp.served(type);
        if (type === 2 * MAX_TYPES) throw new ReplicationFailure(`it met over ${type} types`);
        typeLp.add(paid, consumption);
        counts.push(1);
        return type === 0 || undefined;
      },
      countSolves: (orders) => Math.max(0, orders - 1),
    };
  },
});
