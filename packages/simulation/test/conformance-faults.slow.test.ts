import { expect, test, vi } from "vitest";
import { checkConformance, Episode, registerPlugin } from "../src/index.ts";

function faultsOf(start) {
  const locate = () => undefined;
  const policy = { name: "mine", knows: "nothing", start };
  registerPlugin("mine", { policies: [policy], models: [], locate });
  return checkConformance({ name: "mine", options: { ties: "reject" }, plugin: "mine" });
}

/** A policy that quotes `priceAt(turn)` for every resource. */
const quoting =
  (priceAt) =>
  ({ capacity }) => ({ price: (turn) => capacity.map(() => priceAt(turn)) });

test("a policy that draws from its own stream passes", async () => {
  expect(await faultsOf(({ random }) => ({ wants: () => random() < 0.5 }))).toEqual([]);
});

test.each([
  ["is negative", () => -1, /-1|negative/],
  ["is NaN once stock is out", ({ stock }) => stock[0] / stock[0], /NaN/],
  ["is infinite at the last order", ({ left }) => 1 / (left - 1), /Infinity/],
])("a price that %s is caught", async (_, priceAt, message) => {
  expect(await faultsOf(quoting(priceAt))).toContainEqual(expect.stringMatching(message));
});

test("state that outlives a replication is caught on every kind of model", async () => {
  let calls = 0;
  const faults = await faultsOf(quoting(() => calls++));
  expect(faults).toEqual(Array(7).fill(expect.stringContaining("does not do the same again")));
});

test("a fault names the one kind of model that shows it", async () => {
  const failing = ({ time }) => {
    if (time !== undefined) throw new Error("no clock");
    return 0;
  };
  expect(await faultsOf(quoting(failing))).toEqual([
    expect.stringMatching(/^With Poisson arrivals \(n = 1, m = 2\): .*no clock/),
  ]);
});

test.each([
  ["the order that it prices", ({ rewards }, j) => Math.abs(rewards[j]), "continuous orders"],
  ["the length of a Poisson path", ({ count }) => count, "Poisson arrivals"],
])("a policy that got to see %s would be caught", async (_, leak, kind) => {
  // No policy can do this unaided, so the simulator is made to leak.
  let leaked = 0;
  const { step } = Episode.prototype;
  const spy = vi.spyOn(Episode.prototype, "step").mockImplementation(function (maySkipPrice) {
    leaked = leak(this.instance.orders, this.simulator.j);
    step.call(this, maySkipPrice);
  });
  const faults = await faultsOf(quoting(() => leaked)).finally(() => spy.mockRestore());
  expect(faults).toContainEqual(expect.stringMatching(`^With ${kind} .*depends on later orders`));
});
