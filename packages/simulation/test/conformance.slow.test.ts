import assert from "node:assert/strict";
import { withHighs } from "@regretlab/lp";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkConformance, POLICIES, solveOffline } from "../src/index.ts";
import { choice, instanceOf, modelOf, ordersOf, runTraced } from "./helpers.ts";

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

// Short paths reach the corner cases, and a long one the LP's screening and sign bounds.
const CASES = Object.fromEntries(
  Object.entries(KINDS).map(([name, kind]) => [
    name,
    [
      ...fc.sample(casesOf(kind, fc.constant(1200)), { seed: 3, numRuns: 1 }),
      ...fc.sample(casesOf(kind, whole(1, 30)), { seed: 1, numRuns: 25 }),
    ],
  ]),
);

/** The values to try besides each option's default. */
const OTHER_VALUES = {
  ties: ["accept", "split"],
  every: [3],
  samples: [2],
  step: [0, 5],
  epsilon: [0.9, 0.01],
  geometry: ["scaled"],
};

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

/** A case with a model of few types, which is quick to solve and has only some of its orders. */
function instanceFor({ capacity, orders, samples }) {
  const formulas = { consumption: "bernoulli(0.6)", reward: "integer(0, 3)" };
  const model = modelOf({ ...formulas, n: orders.length, resources: capacity.length });
  return { ...instanceOf(capacity, orders, ...samples), model: { ...model, capacity } };
}

async function expectConforms(name, options, data) {
  const instance = instanceFor(data);
  const trace = await runTraced(instance, name, options);
  expectStockKept(data, trace);
  expect(trace.prices.flat().filter((price) => price < 0)).toEqual([]);

  const rewards = data.orders.filter((_, k) => trace.decisions[k] === "1").map(([u]) => u);
  const rounding = 1e-13 * sum(rewards.map(Math.abs));
  expect(Math.abs(trace.reward - sum(rewards))).toBeLessThanOrEqual(rounding);
  data.offline ??= await withHighs(() => solveOffline(instance.orders, instance.capacity, "auto"));
  expect(data.offline.value - trace.reward).toBeGreaterThan(-1e-10);

  const contents = (of) => [of.capacity, of.orders, of.sample(1), of.sample(2)];
  assert.deepEqual(contents(instance), contents(instanceFor(data)));

  const { orders, otherOrders, shared } = data;
  const changed = [...orders.slice(0, shared), ...otherOrders.slice(shared)];
  const other = await runTraced({ ...instance, orders: ordersOf(changed) }, name, options);
  expect(other.decisions.slice(0, shared)).toBe(trace.decisions.slice(0, shared));
  assert.deepEqual(other.prices.slice(0, shared + 1), trace.prices.slice(0, shared + 1));
}

describe.each(POLICIES)("$name", (policy) => {
  const variants = variantsOf(policy);
  const singles = variants.filter((options) => Object.keys(options).length <= 1);

  test.each(singles)("passes the library's suite with %j", async (options) => {
    expect(await checkConformance(choice(policy.name, options))).toEqual([]);
  });

  // These keep books of their own, where the library's suite trusts the simulator's.
  test.each(Object.keys(KINDS))("keeps the rules on %s orders", async (kind) => {
    // The variants take turns. The long path is for the sign bounds, which need the defaults.
    for (const [at, data] of CASES[kind].entries()) {
      if (at === 0 && !["single-sample", "ahdla"].includes(policy.name)) continue;
      await expectConforms(policy.name, variants[at % variants.length], data);
    }
  });
});
