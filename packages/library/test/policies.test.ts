import { describe, expect, onTestFinished, test, vi } from "vitest";
import references from "../../simulation/test/fixtures/decisions.json" with { type: "json" };
import { checkPolicy, definePolicy, livePolicy } from "../src/index.ts";

const ordersOf = (rows) => rows.map(([reward, ...consumption]) => ({ reward, consumption }));
const UNITS = ordersOf([3, 2, 1].map((reward) => [reward, 1]));

describe.each(references)("live on $name", ({ capacity, orders, sample, policies }) => {
  test.each(Object.entries(policies))("%s decides as the reference does", async (policy, known) => {
    const live = await livePolicy({ policy, capacity, sample: ordersOf(sample), n: orders.length });
    const decisions = ordersOf(orders).map((order) => Number(live.decide(order).accepted));
    expect(decisions.join("")).toBe(known.decisions);
    expect(Math.abs(live.reward - known.reward)).toBeLessThanOrEqual(1e-13 * known.reward);
    const accepted = orders.filter((_, k) => decisions[k]);
    for (const [i, left] of live.stock.entries()) {
      const used = accepted.reduce((sum, row) => sum + row[i + 1], 0);
      expect(left).toBeCloseTo(capacity[i] - used, 8);
    }
  });
});

describe("a live policy", () => {
  test("is unchanged by a malformed order", async () => {
    const live = await livePolicy({ capacity: [1], sample: UNITS });
    expect(() => live.decide({ reward: 9, consumption: [1, 1] })).toThrow("consumption must be");
    expect(() => live.decide(null)).toThrow("an order must be");
    expect(live.decide(UNITS[0])).toEqual({ wanted: true, accepted: true, price: [2] });
  });

  test("follows the sample by time, and refuses a time that falls", async () => {
    const sample = UNITS.map((order, time) => ({ ...order, time }));
    const live = await livePolicy({ capacity: [0.5], sample });
    const priceAt = (time) => live.decide({ ...UNITS[2], time }).price;
    expect([0, 0, 1.5].map(priceAt)).toEqual([[3], [3], [1]]);
    expect(() => priceAt(1)).toThrow("times may not fall");
    expect(() => priceAt(undefined)).toThrow("every order has a time, or none");
  });

  test.each([
    ["single-sample", 465, 1],
    ["single-sample", 0, 1],
    ["single-sample", 99, 0],
    ["single-sample", 102, 0],
    ["ahdla", 465, 0],
  ])("%s from time %i warns %i times of a sample at 100 to 102", async (policy, first, count) => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    const sample = UNITS.map((order, k) => ({ ...order, time: 100 + k }));
    const live = await livePolicy({ policy, capacity: [1], sample });
    for (const time of [first, first + 1]) live.decide({ ...UNITS[0], time });
    const said = expect.stringContaining("100 to 102, lie outside those of the orders");
    expect(warn.mock.calls.map(([message]) => message)).toEqual(Array(count).fill(said));
  });

  test.each(["single-sample", "ahdla"])("%s goes on far past n orders", async (policy) => {
    const live = await livePolicy({ policy, capacity: [1200], sample: UNITS });
    for (let j = 0; j < 1500; j++) live.decide(UNITS[0]);
    expect([live.stock, live.reward]).toEqual([[0], 3600]);
  });

  test("of one's own takes options and a seed", async () => {
    const policy = definePolicy({
      name: "coin",
      options: { p: 0 },
      start: ({ random }, { p }) => ({ wants: () => random() < p }),
    });
    const tosses = async (seed) => {
      const live = await livePolicy({ policy, options: { p: 0.5 }, capacity: [50], n: 50, seed });
      return Array.from({ length: 50 }, () => live.decide(UNITS[0]).accepted);
    };
    expect(await tosses(1)).toEqual(await tosses(1));
    expect(await tosses(2)).not.toEqual(await tosses(1));
  });

  test("that has thrown decides no more", async () => {
    const cause = new Error("boom");
    const wants = (_, { j }) => {
      if (j === 1) throw cause;
      return true;
    };
    const policy = definePolicy({ name: "own", start: () => ({ wants }) });
    const live = await livePolicy({ policy, capacity: [1], n: 3 });
    expect(() => live.decide(UNITS[0])).toThrow(expect.objectContaining({ cause }));
    expect(() => live.decide(UNITS[0])).toThrow("decides no more");
  });

  test.each([
    [{ polcy: "ahdla" }, 'Did you mean "policy"'],
    [{ policy: "adhla" }, 'Did you mean "ahdla"'],
    [{ policy: "fluid-resolve" }, "cannot run live"],
    [{ options: { every: 0 } }, "options.every"],
    [{ options: { samples: 2 } }, "samples must be 1"],
    [{ sample: undefined }, "needs a sample"],
    [{ sample: undefined, policy: "ahdla" }, "n, the number of orders expected"],
    [{ capacity: [1, 1] }, "the sample, order 1"],
    [{ capacity: [-1] }, "the capacity must be"],
    [{ seed: 0.5 }, "the seed must be"],
  ])("is refused with %o", async (setup, message) => {
    await expect(livePolicy({ capacity: [1], sample: UNITS, ...setup })).rejects.toThrow(message);
  });
});

describe("checkPolicy", () => {
  const faultsOf = (start) => checkPolicy(definePolicy({ name: "own", start }));

  test("passes a sound policy", async () => {
    expect(await faultsOf(({ random }) => ({ wants: () => random() < 0.5 }))).toEqual([]);
  });

  test("finds state that outlives a replication", async () => {
    let seen = 0;
    const faults = await faultsOf(({ capacity }) => ({ price: () => capacity.map(() => ++seen) }));
    expect(faults[0]).toContain("keep its state inside start()");
  });

  test("finds a price that divides by no stock", async () => {
    const faults = await faultsOf(() => ({ price: ({ stock }) => stock.map((b) => 1 / b) }));
    expect(faults.join("\n")).toMatch(/no capacity.*Infinity/);
  });
});
