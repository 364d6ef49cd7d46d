import { allocateOrders, servedShares, TypeIndex } from "@regretlab/lp";
import * as z from "zod";
import { reducedCostSign } from "../model/ties.ts";
import { defineBuiltIn, looselyAfter } from "./built-in.ts";
import { Ranking } from "./parts/ranking.ts";
import { trackRemainingSample } from "./parts/remaining-sample.ts";

export const quantileThreshold = defineBuiltIn({
  name: "quantile-threshold",
  summary: "Wants an order whose reward is in the share of its type that the sample's LP serves.",
  source: looselyAfter("Feng, Jiang and Wang 2026"),
  knows: "sample",
  needsFew: "consumption vectors",
  options: {
    every: z
      .int()
      .min(1)
      .optional()
      .describe("Re-solve over the sample still to come, before orders 1, every + 1, …"),
  },
  start({ n, capacity, sample, lp, stream }, { every }) {
    const m = capacity.length;
    const orders = sample(1);
    const index = new TypeIndex(m);
    const lists: number[][] = [];
    const typeOf = Int32Array.from(orders.rewards, (reward, k) => {
      const type = index.add(0, orders.consumption, k * m);
      lists[type] ??= [];
      lists[type].push(reward);
      return type;
    });
    const rankings = lists.map((rewards) => new Ranking(rewards));
    const vectors = index.orders().consumption;
    const sampleLp = lp(orders);
    const firstRemaining = trackRemainingSample(orders, n);
    const choices = stream();
    let first = 0;
    let price: Float64Array;
    let served: Float64Array;
    return {
      price(j, stock, time) {
        if (j > 1 && (!every || (j - 1) % every !== 0)) return price;
        for (const end = every ? firstRemaining(j, time) : 0; first < end; first++) {
          rankings[typeOf[first]].remove(orders.rewards[first]);
        }
        price = sampleLp.price(first, orders.count, stock);
        served = countServed(rankings, vectors, stock, price);
        return price;
      },
      wants(reward, consumption) {
        const chance = choices.uniform();
        const type = index.find(0, consumption);
        const ranking = rankings[type];
        if (!ranking?.size) return undefined;
        const above = ranking.count((other) => other > reward);
        const equal = ranking.count((other) => other >= reward) - above;
        // An order takes a random place among its equals, so a share may end within them.
        if (equal > 0 || above < ranking.size) return above + chance * equal < served[type];
        // Below its type's whole sample, an order is wanted only if all are served and it pays.
        return served[type] === above && (reward > 0 || undefined);
      },
      countSolves: (orders) => Math.ceil(orders / (every ?? Math.max(1, orders))),
    };
  },
});

/** How many of each type's sample orders the LP serves, given its price. */
function countServed(
  rankings: readonly Ranking[],
  vectors: Float64Array,
  stock: Float64Array,
  price: Float64Array,
): Float64Array {
  const m = stock.length;
  // Each type has two aggregated columns: its orders that beat the price, and those that tie.
  const columns = allocateOrders(2 * rankings.length, m);
  const counts = new Float64Array(columns.count);
  for (const [type, ranking] of rankings.entries()) {
    const sign = (reward: number): number => reducedCostSign(reward, vectors, type * m, price);
    counts[2 * type] = ranking.count((reward) => sign(reward) > 0);
    counts[2 * type + 1] = ranking.count((reward) => sign(reward) >= 0) - counts[2 * type];
    columns.rewards[2 * type] = ranking.highestBelow(() => false);
    // The reward itself is used, since rounding in a·p would rank types of equal reward.
    columns.rewards[2 * type + 1] = ranking.highestBelow((reward) => sign(reward) > 0);
    for (let i = 0; i < 2 * m; i++)
      columns.consumption[2 * type * m + i] = vectors[type * m + (i % m)];
  }
  const shares = servedShares(columns, stock, price, counts);
  return Float64Array.from(
    rankings,
    (_, k) => counts[2 * k] + shares[2 * k + 1] * counts[2 * k + 1],
  );
}
