import { TypeIndex, TypeLp } from "@regretlab/lp";
import * as z from "zod";
import { ReplicationFailure } from "../engine/failure.ts";
import { MAX_TYPES } from "../fluid/types.ts";
import { ordersLeft } from "../model/horizon.ts";
import { definePolicy, ties } from "./policy.ts";

export const adaptiveAllocation = definePolicy({
  name: "adaptive-allocation",
  summary: "Wants each type with the probability that the LP over the frequencies seen gives it.",
  source: "Chen, Li and Ye 2022",
  knows: "nothing",
  needsFew: "types",
  options: z.strictObject({ ties }),
  start({ horizon, capacity, stream }) {
    const index = new TypeIndex(capacity.length);
    const problem = new TypeLp(capacity);
    const counts: number[] = [];
    const scaledStock = new Float64Array(capacity.length);
    const choices = stream();
    return {
      // The rule's LP times j − 1: counts stand for frequencies.
      price(j, stock, time) {
        const left = ordersLeft(horizon, j, time);
        for (let i = 0; i < stock.length; i++) scaledStock[i] = (stock[i] * (j - 1)) / left;
        problem.solve(counts, scaledStock);
        return problem.price;
      },
      wants(byPrice, _reward, consumption, paid) {
        const chance = choices.uniform();
        const type = index.add(paid, consumption);
        if (type < counts.length) return chance * counts[type]++ < problem.served(type);
        if (type === 2 * MAX_TYPES) throw new ReplicationFailure(`it met over ${type} types`);
        problem.add(paid, consumption);
        counts.push(1);
        return type === 0 || byPrice;
      },
    };
  },
});
