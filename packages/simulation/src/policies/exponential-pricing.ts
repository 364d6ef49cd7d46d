import { type Orders, servedShares } from "@regretlab/lp";
import { exp } from "../math/exp-log.ts";
import { defineBuiltIn, HIGHEST_LOG, looselyAfter, step } from "./built-in.ts";
import { trackRemainingSample } from "./parts/remaining-sample.ts";

/** The lowest starting price, as a share of the price at which a typical order breaks even. */
const FLOOR = 0.01;

export const exponentialPricing = defineBuiltIn({
  name: "exponential-pricing",
  summary: "Multiplies the sample's price as use runs ahead of, or behind, the sample's plan.",
  source: looselyAfter("Ghuge, Singla and Wang 2025"),
  knows: "sample",
  options: {
    step: step.describe("The rate is step / (√n × the sample's mean |aᵢ|)"),
  },
  start({ n, capacity, netStock, sample, lp }, { step }) {
    const m = capacity.length;
    const orders = sample(1);
    const samplePrice = lp(orders).price(0, orders.count, capacity);
    const shares = servedShares(orders, capacity, samplePrice);
    const { reward, amounts } = computeMeanSizes(orders);
    const rates = amounts.map((size) => (size > 0 ? step / (Math.sqrt(n) * size) : 0));
    const first = amounts.map((size, i) =>
      Math.max(samplePrice[i], size > 0 ? (FLOOR * reward) / (m * size) : 0),
    );
    const firstRemaining = trackRemainingSample(orders, n);
    const planned = new Float64Array(m);
    const price = new Float64Array(m);
    let k = 0;
    return {
      price(j, _stock, time) {
        for (const end = firstRemaining(j, time); k < end; k++) {
          for (let i = 0; i < m; i++) planned[i] += shares[k] * orders.consumption[k * m + i];
        }
        for (let i = 0; i < m; i++) {
          const ahead = capacity[i] - netStock[i] - planned[i];
          price[i] = first[i] * exp(Math.min(HIGHEST_LOG, rates[i] * ahead));
        }
        return price;
      },
      countSolves: () => 1,
    };
  },
});

function computeMeanSizes(orders: Orders): { reward: number; amounts: Float64Array } {
  const { count, resources: m, rewards, consumption } = orders;
  const amounts = new Float64Array(m);
  let reward = 0;
  for (let k = 0; k < count; k++) {
    reward += Math.abs(rewards[k]) / count;
    for (let i = 0; i < m; i++) amounts[i] += Math.abs(consumption[k * m + i]) / count;
  }
  return { reward, amounts };
}
