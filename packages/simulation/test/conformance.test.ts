import { withHighs } from "@regretlab/lp";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { POLICIES, solveOffline } from "../src/index.ts";
import { instanceOf, play } from "./helpers.ts";

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const real = (min, max) => whole(min * 1e6, max * 1e6).map((x) => x / 1e6);
const sum = (xs) => xs.reduce((total, x) => total + x, 0);

/** `perOrder` is the capacity for each order. `reward` may depend on the consumption. */
const KINDS = {
  continuous: { amount: real(0, 1), reward: () => real(0, 3), perOrder: real(0, 0.5) },
  integer: { amount: whole(0, 2), reward: () => whole(0, 4), perOrder: real(0, 1), round: true },
  tied: {
    amount: whole(0, 3).map((x) => x / 10),
    reward: (a) => fc.constant(sum(a)),
    perOrder: fc.constantFrom(0.05, 0.1),
  },
  negative: { amount: real(-0.5, 1), reward: () => real(-1, 3), perOrder: real(0, 0.25) },
  "zero capacity": {
    amount: whole(-1, 2),
    reward: () => whole(-1, 3),
    perOrder: fc.constantFrom(0, 0, 0.5),
  },
};

function casesOf({ amount, reward, perOrder, round }, lengths) {
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return fc.tuple(lengths, whole(1, 4)).chain(([n, m]) => {
    const order = exactly(amount, m).chain((a) => reward(a).map((u) => [u, ...a]));
    const capacity = perOrder.map((d) => (round ? Math.round(d * n) : d * n));
    return fc.record({
      capacity: exactly(capacity, m),
      orders: exactly(order, n),
      otherOrders: exactly(order, n),
      samples: exactly(exactly(order, n), 2),
      shared: whole(0, n - 1),
    });
  });
}

// Short paths reach the corner cases, and a long one the LP's short cuts.
const CASES = Object.fromEntries(
  Object.entries(KINDS).map(([name, kind]) => [
    name,
    [
      ...fc.sample(casesOf(kind, whole(1, 30)), { seed: 1, numRuns: 25 }),
      ...fc.sample(casesOf(kind, fc.constant(1200)), { seed: 3, numRuns: 1 }),
    ],
  ]),
);

/** The values to try besides each option's default. */
const OTHER_VALUES = { ties: ["accept", "split"], every: [3], samples: [2], step: [0, 5] };

function variantsOf(policy) {
  const names = Object.keys(policy.options.shape);
  const one = names.flatMap((name) => OTHER_VALUES[name].map((value) => ({ [name]: value })));
  const all = Object.assign({}, ...one);
  return [{}, ...one, ...(names.length > 1 ? [all] : [])];
}

function expectStockKept({ capacity, orders }, { decisions, stocks }) {
  const left = [...capacity];
  let [least, gap] = [0, 0];
  for (const [k, [, ...a]] of orders.entries()) {
    for (const [i, amount] of a.entries()) {
      if (decisions[k] === "1") left[i] -= amount;
      least = Math.min(least, left[i]);
      gap = Math.max(gap, Math.abs(left[i] - stocks[k][i]));
    }
  }
  expect(least).toBeGreaterThan(-1e-10);
  expect(gap).toBeLessThan(1e-10);
  expect(Math.min(...stocks.flat())).toBeGreaterThanOrEqual(0);
}

for (const policy of POLICIES) {
  for (const options of variantsOf(policy)) {
    describe.each(Object.keys(KINDS))(`${policy.name} ${JSON.stringify(options)}, %s`, (kind) => {
      const run = ({ capacity, orders, samples }) =>
        play(instanceOf(capacity, orders, ...samples), policy.name, options);
      const always = async (holds) => {
        for (const data of CASES[kind]) await holds(data);
      };

      test("never overspends, and earns its orders' rewards and no more than the optimum", () =>
        always(async (data) => {
          const trace = await run(data);
          expectStockKept(data, trace);
          expect(Math.min(...trace.prices.flat())).toBeGreaterThanOrEqual(0);
          const accepted = data.orders.filter((_, k) => trace.decisions[k] === "1");
          const rewards = accepted.map(([u]) => u);
          const rounding = 1e-13 * sum(rewards.map(Math.abs));
          expect(Math.abs(trace.reward - sum(rewards))).toBeLessThanOrEqual(rounding);
          const { orders, capacity } = instanceOf(data.capacity, data.orders);
          const offline = await withHighs(() => solveOffline(orders, capacity, "auto"));
          expect(offline.value - trace.reward).toBeGreaterThan(-1e-10);
        }));

      test("does the same again, and leaves the instance as it was", () =>
        always(async ({ capacity, orders, samples }) => {
          const contents = (of) => [of.capacity, of.orders, of.sample(1), of.sample(2)];
          const instance = instanceOf(capacity, orders, ...samples);
          const first = await play(instance, policy.name, options);
          expect(await play(instance, policy.name, options)).toEqual(first);
          expect(contents(instance)).toEqual(contents(instanceOf(capacity, orders, ...samples)));
        }));

      test("prices an order without seeing it or any later one", () =>
        always(async (data) => {
          const { orders, otherOrders, shared } = data;
          const changed = [...orders.slice(0, shared), ...otherOrders.slice(shared)];
          const [x, y] = [await run(data), await run({ ...data, orders: changed })];
          expect(y.decisions.slice(0, shared)).toBe(x.decisions.slice(0, shared));
          expect(y.prices.slice(0, shared + 1)).toEqual(x.prices.slice(0, shared + 1));
        }));
    });
  }
}
