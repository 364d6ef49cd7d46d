import { allocateOrders } from "@regretlab/lp";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { POLICIES, runEpisode } from "../src/index.ts";
import { choice, draw, modelOf, runTraced } from "./helpers.ts";
import { meeting, near, units } from "./policy-helpers.ts";

/** What each policy's prices depend on, beside the orders so far. */
const USES = {
  "single-sample": "sample",
  "sample-price": "sample",
  "exponential-pricing": "sample",
  "quantile-threshold": "sample",
  "offline-to-online": "sample",
  "population-price": "model",
  "fluid-resolve": "model",
  "bayes-selector": "model",
  "informed-descent": "forecast",
};
const KNOWS = { sample: "sample", model: "distributions", forecast: "distributions" };

const MODEL = {
  n: 40,
  capacity: "12",
  reward: "integer(1, 9)",
  sample: { reward: "integer(1, 8)" },
};
const OTHER = "integer(1, 3) + 20 * (t > 0.5)";

describe.each(POLICIES)("$name", ({ name, knows }) => {
  test("sees what it is entitled to, and nothing else", async () => {
    const instance = draw(MODEL);
    const forecast = { ...MODEL, sample: { reward: OTHER } };
    const changes = {
      sample: { sample: draw(forecast).sample },
      model: { model: modelOf({ ...MODEL, reward: OTHER }) },
      forecast: { model: modelOf(forecast) },
    };
    const doings = async (change) =>
      JSON.stringify(await runTraced({ ...instance, ...change }, name));
    const noticed = [];
    for (const [what, change] of Object.entries(changes)) {
      if ((await doings(change)) !== (await doings({}))) noticed.push(what);
    }
    expect(noticed).toEqual(USES[name] ? [USES[name]] : []);
    expect(knows).toBe(KNOWS[USES[name]] ?? "nothing");
  });

  test("is not told how many Poisson orders will come", async () => {
    const instance = draw({ ...MODEL, arrivals: "2 * t" });
    const whole = await runTraced(instance, name);
    const { rewards, consumption, times } = instance.orders;
    for (const count of [0, 15]) {
      const orders = {
        count,
        resources: 1,
        rewards: rewards.slice(0, count),
        consumption: consumption.slice(0, count),
        times: times.slice(0, count),
      };
      const cut = await runTraced({ ...instance, orders }, name);
      expect(cut.prices).toEqual(whole.prices.slice(0, count));
      expect(cut.decisions).toBe(whole.decisions.slice(0, count));
    }
  });
});

test.each(POLICIES.filter(({ knows }) => knows === "sample"))(
  "$name quotes 0 on an empty sample",
  async ({ name }) => {
    const instance = meeting({ n: 1, arrivals: "1", capacity: "2" }, units(1, 1), [0.2, 0.4]);
    const sample = () => ({ ...allocateOrders(0, 1), times: new Float64Array(0) });
    const { prices, decisions } = await runTraced({ ...instance, sample }, name);
    expect([prices.flat(), decisions]).toEqual([[0, 0], "11"]);
  },
);

test("under Poisson arrivals, n − j + 1 is 1 + the arrivals expected after t", async () => {
  // That is 1 + 8 (1 − t²), so ahdla's LPs have stock 3 / 7, 6 / 4.5 and 9 / 2.52.
  const model = { n: 4, arrivals: "4 * t", capacity: "4" };
  const instance = meeting(model, units(9, 5, 1, 1), [0.1, 0.5, 0.75, 0.9]);
  expect((await runTraced(instance, "ahdla")).prices.flat()).toEqual(near([0, 9, 5, 0]));
  const late = meeting(model, units(9, 5, 1, 1), [0.1, 0.5, 0.75, 0.85]);
  // 9 / 3.22 is below 3, and 9 / 2.22 would not be.
  expect((await runTraced(late, "ahdla")).prices.flat()).toEqual(near([0, 9, 5, 1]));
});

test.each([
  ["dual-descent", {}, 0.75 / 4],
  ["mirror-descent", {}, Math.exp(0.75 / 4)],
  ["mirror-descent", { geometry: "scaled" }, 3],
])("under Poisson arrivals, the n of %s %j is the expected total", async (name, options, price) => {
  const instance = meeting({ n: 8, arrivals: "4 * t", capacity: "4" }, units(9, 9), [0.3, 0.4]);
  expect((await runTraced(instance, name, options)).prices[1]).toEqual(near([price]));
});

test.each([
  ["nothing", "sample"],
  ["nothing", "fluidLp"],
  ["sample", "fluidLp"],
  ["distributions", "sample"],
])("a policy that knows %s is refused %s()", (knows, asked) => {
  const policy = POLICIES.find((one) => one.knows === knows);
  const spy = vi.spyOn(policy, "start").mockImplementation((context) => context[asked](1));
  onTestFinished(() => spy.mockRestore());
  expect(() => runEpisode(draw(MODEL), choice(policy.name), "auto")).toThrow("may not see");
});
