import { describe, expect, test } from "vitest";
import { computeHorizon, createInstanceSampler, replicate } from "../src/index.ts";
import { choice, estimate, modelOf, runTraced, simulate, zScore } from "./helpers.ts";

describe("at rate 10 × 6t", () => {
  const model = modelOf({ n: 10, arrivals: "6 * t", consumption: "j", reward: "t" });
  const draw = createInstanceSampler(model, 1);
  const instances = Array.from({ length: 4000 }, (_, r) => draw(r + 1));
  const expectMean = (xs, mean) => expect(Math.abs(zScore(estimate(xs), { mean }))).toBeLessThan(4);
  const upTo = ({ times }, end) => times.filter((time) => time <= end).length;

  test.each([0.3, 1])("the count up to %f is Poisson", (end) => {
    const counts = instances.map(({ orders }) => upTo(orders, end));
    const mean = 30 * end * end;
    expectMean(counts, mean);
    expectMean(
      counts.map((count) => (count - mean) ** 2),
      mean,
    );
  });

  test("the sample has a length of its own", () => {
    expectMean(
      instances.map(({ orders, sample }) => (orders.count - sample(1).count) ** 2),
      60,
    );
  });

  test("t is the arrival time, and j the order's number", () => {
    const { times, rewards, consumption } = instances[0].orders;
    expect(rewards).toEqual(times.toSorted());
    expect(consumption).toEqual(times.map((_, k) => k + 1));
  });

  test("a policy is told the expected counts, and nothing of the actual one", () => {
    const { n, passed } = computeHorizon(model);
    expect(n).toBe(30);
    expect(passed(7, 0.5)).toBeCloseTo(7.5, 9);
    expect(new Set(instances.map(({ horizon }) => horizon)).size).toBe(1);
  });
});

test("no order arrives while the rate is 0", () => {
  const model = modelOf({ n: 20_000, arrivals: "t > 0.25 && t < 0.5" });
  const { times } = createInstanceSampler(model, 1)(1).orders;
  expect([times[0], times.at(-1)].map((time) => Math.round(1000 * time))).toEqual([250, 500]);
  expect(times.every((time) => time >= 0.25 && time <= 0.5)).toBe(true);
});

test("with stock for one order, greedy's regret has a closed form", async () => {
  // The best of a Poisson number of uniforms, less the first of them.
  const some = 1 - Math.exp(-3);
  const model = { n: 3, arrivals: "1", reward: "uniform(0, 1)" };
  const { regret } = await simulate(model, ["greedy"], 20_000);
  expect(Math.abs(zScore(regret.greedy, { mean: 1 - some / 3 - some / 2 }))).toBeLessThan(4);
});

test("Algorithm 1 prices by the sample orders that are not before the current one", async () => {
  const model = modelOf({ n: 40, capacity: "8", arrivals: "0.5 + t", reward: "uniform(0, 1)" });
  const instance = createInstanceSampler(model, 1)(1);
  const { rewards, times } = instance.sample(1);
  const { prices, stocks } = await runTraced(instance, "single-sample");
  const right = Array.from(instance.orders.times, (now, k) => {
    const toCome = rewards.filter((_, h) => times[h] >= now).sort();
    return [toCome.at(-1 - (stocks[k - 1]?.[0] ?? 8)) ?? 0];
  });
  expect(prices).toEqual(right);
});

test("a rate that goes wrong fails the replication, and says when", () => {
  const draw = createInstanceSampler(modelOf({ arrivals: "if(t > 0.999, -1, 1)" }), 1);
  const [{ failure }] = replicate(() => draw(1), [choice("greedy")], "auto");
  expect(failure).toMatch(/at t = 0.9990\d: a rate cannot be -1/);
});
