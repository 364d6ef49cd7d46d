import { buildFluidLp } from "@regretlab/simulation";
import { describe, expect, test } from "vitest";
import { modelOf } from "../src/index.ts";
import { drawOf, IMPORT, MODEL, resultsOf, studyWith } from "./plugin-folder.ts";

const policy = (fields) => ({
  "p.ts": `${IMPORT}\nexport default definePolicy({ name: "own", ${fields} });`,
});

const RESTATED = {
  "single-sample": `knows: "sample", start({ sample, lp }) {
    const orders = sample();
    const toCome = lp(orders);
    return { price({ j, time, stock }) {
      const isPast = (k) => (time === undefined ? k + 1 < j : orders[k].time < time);
      while (toCome.size > 0 && isPast(orders.length - toCome.size)) toCome.drop();
      return toCome.price(stock);
    } };
  }`,
  ahdla: `start({ lp }) {
    const seen = lp();
    return {
      price: ({ stock, left }) =>
        seen.size === 0 ? stock.map(() => 0) : seen.price(stock.map((b) => (b * seen.size) / left)),
      observe: (order) => seen.add(order),
    };
  }`,
  "population-price": `knows: "distributions",
    start: ({ distributions }) => ({ price: () => distributions().price })`,
  "fluid-resolve": `knows: "distributions",
    start: ({ distributions }) => ({ price: distributions().priceAt })`,
};
const TYPES = { consumption: "integer(0, 2)", reward: "integer(1, 4)" };

describe.each([
  ["continuous orders", {}, ["single-sample", "ahdla"]],
  ["a few types", TYPES, Object.keys(RESTATED)],
  ["Poisson arrivals", { ...TYPES, arrivals: "0.5 + t" }, Object.keys(RESTATED)],
])("with %s", (_, model, names) => {
  test.each(names)("a plug-in that restates %s gives its bits", async (name) => {
    // Those that know the distributions split ties by a rule of their own.
    const splits = RESTATED[name].includes("distributions") ? [] : ["split"];
    const policies = ["reject", "accept", ...splits].flatMap((ties) =>
      ["own", name].map((one) => ({ name: one, ties, label: `${one}-${ties}` })),
    );
    const keys = { grid: { n: 150 }, model: { ...MODEL, ...model }, policies };
    const study = studyWith(policy(RESTATED[name]), keys);
    for (const replication of [1, 2]) {
      const results = await resultsOf(study, replication);
      expect(results.filter(({ reward }) => reward > 0)).toHaveLength(policies.length);
      for (let at = 0; at < policies.length; at += 2) expect(results[at]).toEqual(results[at + 1]);
    }
  });
});

test("a plug-in's LP works under HiGHS", async () => {
  const keys = { grid: { n: 30 }, solver: "highs", policies: ["own", "ahdla"] };
  const [own, ahdla] = await resultsOf(studyWith(policy(RESTATED.ahdla), keys));
  expect(own.reward).toBeGreaterThan(0);
  expect(own).toEqual(ahdla);
});

test("a policy cannot change the orders, the sample or the stock", async () => {
  const vandal = `knows: "sample", start({ capacity, sample }) {
    capacity.fill(1e9);
    for (const order of sample()) order.consumption.fill(0);
    return { wants(order, turn) {
      turn.stock.fill(1e9);
      order.consumption.fill(0);
      order.reward = 1e9;
      return true;
    } };
  }`;
  const others = ["greedy", "single-sample"];
  const [own, ...after] = await resultsOf(
    studyWith(policy(vandal), { policies: ["own", ...others] }),
  );
  expect(after).toEqual(await resultsOf(studyWith({}, { policies: others })));
  expect(own).toEqual(after[0]);
});

test("random() is fair, and fixed by the replication", async () => {
  const coin = policy(
    "options: { p: 0 }, start: ({ random }, { p }) => ({ wants: () => random() < p })",
  );
  const model = { capacity: "n", consumption: 1, reward: 1 };
  const policies = [{ name: "own", p: "3000 / n" }];
  const study = studyWith(coin, { grid: { n: 10_000 }, model, policies });
  const [[first], [again], [second]] = await Promise.all([1, 1, 2].map((r) => resultsOf(study, r)));
  expect(Math.abs(first.reward - 3000)).toBeLessThan(4 * Math.sqrt(2100));
  expect([again.reward === first.reward, second.reward === first.reward]).toEqual([true, false]);
});

const atThird = (code) =>
  `start: () => ({ price({ j }) { if (j === 3) { ${code} } return [1, 1]; } })`;

test.each([
  [atThird('throw new Error("boom")'), /^price\(\) at order 3 threw Error: boom \(p\.ts:2\)$/],
  [atThird("throw null"), /at order 3 threw null$/],
  [atThird("return [NaN, 1]"), /at order 3: .* 2 finite numbers from 0 up, not \[ NaN, 1 \]$/],
  [atThird("return [-1, 1]"), /not \[ -1, 1 \]$/],
  [atThird("return [1]"), /not \[ 1 \]$/],
  [atThird("return"), /not undefined$/],
  [atThird("return Promise.reject(1)"), /cannot be async$/],
  [atThird("setTimeout(() => 1)"), /cannot be async \(p\.ts:2\)$/],
  [atThird("const down = () => down() + 1; down()"), /Maximum call stack/],
  [atThird("process.exit(1)"), /at order 3: it called process\.exit\(\)/],
  [atThird('require("node:process").exit(1)'), /it called process\.exit\(\)/],
  [atThird("return [Math.random(), 1]"), /use the context's random\(\)/],
  [`hangAfter: 0.2, ${atThird("for (;;);")}`, /^the plug-in hung: order 3 took over 0\.2 s/],
  ["hangAfter: 0.2, start() { for (;;); }", /^the plug-in hung: start\(\)/],
  ["start() {}", /^start\(\): it must return an object/],
  ["async start() {}", /cannot be async$/],
  ["start: ({ sample }) => sample()", /must say knows: "sample"/],
  ["start: ({ distributions }) => distributions()", /must say knows: "distributions"/],
  ["start: ({ lp }) => lp().drop()", /an LP of 0 orders cannot drop 1/],
  ["start: () => ({ wants: () => 1 })", /^wants\(\) at order 1: .* true or false, not 1$/],
  ["start: () => ({ wants: () => true, async observe() {} })", /^observe\(\) .* async$/],
])("%s fails alone", async (fields, message) => {
  const study = studyWith(policy(fields), { policies: ["own", "greedy"] });
  const [own, greedy] = await resultsOf(study);
  expect(own.failure).toMatch(message);
  expect(own.hung ?? false).toBe(fields.startsWith("hangAfter"));
  expect([own.reward, own.offline]).toEqual([Number.NaN, greedy.offline]);
  expect(greedy.reward).toBeGreaterThan(0);
});

describe("a plug-in's model", () => {
  const modelStudy = (fields, model = {}) =>
    studyWith(
      { "p.ts": `${IMPORT}\nexport default defineModel({ name: "own", ${fields} });` },
      {
        grid: { n: 4 },
        model: { plugin: "own", resources: 2, capacity: 3, ...model },
        policies: ["single-sample"],
      },
    );

  test("gets j, t, n, m and its options, which the sample may override", () => {
    const fields = `options: { a: 1, b: 100 },
      start: ({ n, m }, { a, b }) => (j, t) => ({ reward: a * j + b, consumption: [t, n + m] })`;
    const model = { options: { a: "n / 2" }, sample: { options: { b: 0 } } };
    const { orders, sample } = drawOf(modelStudy(fields, model));
    expect([...orders.rewards]).toEqual([102, 104, 106, 108]);
    expect([...orders.consumption]).toEqual([0.25, 6, 0.5, 6, 0.75, 6, 1, 6]);
    expect([...sample(1).rewards]).toEqual([2, 4, 6, 8]);
  });

  test("shares its random numbers between cells, but not between paths", () => {
    const fields = `options: { a: 1 },
      start: ({ random }, { a }) => () => ({ reward: a * random(), consumption: [1, 1] })`;
    const [plain, doubled] = [1, 2].map((a) => modelStudy(fields, { options: { a } }));
    const { orders, sample } = drawOf(plain);
    expect(drawOf(doubled).orders.rewards).toEqual(orders.rewards.map((u) => 2 * u));
    const paths = [orders, sample(1), drawOf(plain, 2).orders];
    expect(new Set(paths.flatMap(({ rewards }) => [...rewards])).size).toBe(12);
  });

  test("gets the times of Poisson arrivals", () => {
    const fields = "start: () => (j, t) => ({ reward: t, consumption: [1, 1] })";
    const { orders } = drawOf(modelStudy(fields, { arrivals: "10" }));
    expect(orders.count).toBeGreaterThan(4);
    expect(orders.rewards).toEqual(orders.times);
  });

  test("has the fluid dual price that its distribution gives", () => {
    const fields = "start: ({ random }) => () => ({ reward: random(), consumption: [1, 0] })";
    const study = modelStudy(fields, { capacity: 1 });
    const { price } = buildFluidLp(modelOf(study, study.cells[0]), "orders", 1);
    expect([...price]).toEqual([expect.closeTo(0.75, 1.5), 0]);
  });

  test("is stopped if it hangs while the fluid LP's orders are drawn", () => {
    const study = modelStudy("hangAfter: 0.2, start() { for (;;); }");
    const model = modelOf(study, study.cells[0]);
    expect(() => buildFluidLp(model, "orders", 1)).toThrow("hung: a path of the model own");
    expect(() => drawOf(study)).toThrow("hung: the model own, start()");
  });

  test.each([
    ["start() {}", /^the model own, start\(\): it must return a function/],
    ["start: () => () => null.x", /^the model own, order 1 threw TypeError.*\(p\.ts:2\)$/],
    ["start: () => () => ({ reward: NaN, consumption: [1, 1] })", /reward must be a finite/],
    ["start: () => () => ({ reward: 1, consumption: [1] })", /list of 2 finite numbers/],
    ["start: () => async () => ({})", /cannot be async/],
    ["hangAfter: 0.2, start: () => () => { for (;;); }", /hung: the model own, order 1/],
  ])("with %s fails the replication", async (fields, message) => {
    const [{ failure }] = await resultsOf(modelStudy(fields));
    expect(failure).toMatch(message);
  });
});
