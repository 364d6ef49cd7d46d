import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluateFormula, FormulaError, isFailure, parseFormula } from "../src/index.ts";
import { draw, estimate, rewardsOf, zScore } from "./helpers.ts";

function failureOf(model) {
  try {
    draw(model);
  } catch (error) {
    if (isFailure(error)) return error.message;
    throw error;
  }
  throw new Error("The path was drawn.");
}

test("j counts from 1, t is j / n, and n, m and the grid's names are known", () => {
  expect(rewardsOf({ n: 4, reward: "j" })).toEqual([1, 2, 3, 4]);
  expect(rewardsOf({ n: 4, reward: "t" })).toEqual([0.25, 0.5, 0.75, 1]);
  const model = { n: 1, resources: 2, values: { x: 3 }, reward: "100 * n + 10 * m + x" };
  expect(rewardsOf(model)).toEqual([123]);
});

test.each([["10 * j + i"], [["10 * j + i", "10 * j + 2"]]])(
  "i counts resources from 1 in %j, and the reward sees the order's own consumption",
  (consumption) => {
    const { orders } = draw({ n: 2, resources: 2, consumption, reward: "100 * a[2] + sum(a)" });
    expect([...orders.consumption]).toEqual([11, 12, 21, 22]);
    expect([...orders.rewards]).toEqual([1223, 2243]);
  },
);

test("models that share compiled code keep their own numbers and functions", () => {
  const texts = ["2 * abs(j)", "3 * abs(j)", "3 * sqrt(j)"];
  expect(texts.map((reward) => rewardsOf({ n: 4, reward })[3])).toEqual([8, 12, 6]);
});

describe("let", () => {
  test("is drawn once for each order and shared by later formulas", () => {
    const lets = { x: "uniform(0, 1)", y: "2 * x" };
    const { orders } = draw({ resources: 2, let: lets, consumption: "x", reward: "y" });
    expect([...orders.consumption]).toEqual([...orders.rewards].flatMap((y) => [y / 2, y / 2]));
    expect(new Set(orders.rewards).size).toBe(100);
  });

  test.each(["constructor", "__proto__", "value", "test", "count", "streams", "c0", "u0", "v0"])(
    "may be named %s, as may a grid value",
    (name) => {
      const model = { n: 2, reward: `if(j > 0, ${name} + uniform(1, 1), 0)` };
      expect(rewardsOf({ ...model, let: { other: "9", [name]: "2 * j" } })).toEqual([3, 5]);
      expect(rewardsOf({ ...model, values: { [name]: 7 } })).toEqual([8, 8]);
    },
  );
});

describe("previous", () => {
  test("is the value of the order before, wherever it stands", () => {
    const lets = { x: "previous(y, 0)", y: "previous(x, 0) + previous(y, 1)" };
    const { orders } = draw({ n: 6, let: lets, consumption: "previous(y, -1)", reward: "y" });
    expect([...orders.rewards]).toEqual([1, 1, 2, 3, 5, 8]);
    expect([...orders.consumption]).toEqual([-1, 1, 1, 2, 3, 5]);
  });

  test("starts afresh on every path", () => {
    const instance = draw({ n: 3, let: { x: "previous(x, 10) + 1" }, reward: "x" });
    for (const path of [instance.orders, instance.sample(1), instance.sample(2)]) {
      expect([...path.rewards]).toEqual([11, 12, 13]);
    }
  });

  test("makes an AR(1) process with independent shocks", () => {
    const xs = rewardsOf({
      n: 20_000,
      let: { x: "0.8 * previous(x, 0) + normal(0, 0.6)" },
      reward: "x",
    });
    const shocks = xs.slice(1).map((x, k) => x - 0.8 * xs[k]);
    expect(Math.abs(zScore(estimate(shocks.map((e) => e * e)), { mean: 0.36 }))).toBeLessThan(4);
    expect(Math.abs(zScore(estimate(shocks.map((e, k) => e * xs[k])), { mean: 0 }))).toBeLessThan(
      4,
    );
  });
});

test("a model's sample changes the sample alone, on the same random numbers", () => {
  const model = { let: { x: "uniform(0, 1)" }, consumption: "x", reward: "uniform(0, 1)" };
  const right = draw(model);
  const wrong = draw({
    ...model,
    sample: { let: { x: "uniform(0, 2)" }, reward: "uniform(0, 4)" },
  });
  expect(wrong.orders).toEqual(right.orders);
  for (const path of [1, 2]) {
    expect(wrong.sample(path).consumption).toEqual(
      right.sample(path).consumption.map((x) => 2 * x),
    );
    expect(wrong.sample(path).rewards).toEqual(right.sample(path).rewards.map((x) => 4 * x));
  }
});

test.each([
  [{ reward: "sqrt(4 - j)" }, 'reward "sqrt(4 - j)" at order 5: it gives NaN'],
  [{ reward: "1 / 0" }, 'reward "1 / 0" at order 1: it gives Infinity'],
  [{ let: { x: "log(2 - j)" } }, 'let x "log(2 - j)" at order 2: it gives -Infinity'],
  [
    { resources: 3, consumption: "1 / (j * i - 9)" },
    'consumption "1 / (j * i - 9)" at order 3, resource 3: it gives Infinity',
  ],
  [
    { resources: 2, consumption: ["1", "exp(300 * j)"] },
    'consumption "exp(300 * j)" at order 3, resource 2: it gives Infinity',
  ],
  [
    { reward: "if(sqrt(1 - j) > 0, 1, 2)" },
    'reward "if(sqrt(1 - j) > 0, 1, 2)" at order 2: it gives NaN',
  ],
  [
    { reward: "uniform(j, 2)" },
    'reward "uniform(j, 2)" at order 3: uniform(3, 2) needs low ≤ high',
  ],
  [{ reward: "a[j]" }, 'reward "a[j]" at order 2: a list of 1 has no entry 2 (lists count from 1)'],
])("%j fails with its formula and order", (model, message) => {
  expect(failureOf(model)).toBe(message);
});

test("compiled code agrees with constant folding, bit for bit and fault for fault", () => {
  const call = (names, ...args) =>
    fc.tuple(fc.constantFrom(...names), ...args).map(([f, ...xs]) => `${f}(${xs.join(", ")})`);
  const { text } = fc.letrec((tie) => {
    const x = tie("text");
    const signs = fc.constantFrom(..."+ - * / % ^ < <= > >= == != && ||".split(" "));
    return {
      text: fc.oneof(
        { maxDepth: 4, depthSize: "max" },
        fc.constantFrom("j", "t", "x", "n", "0", "1", "2", "0.3"),
        { weight: 3, arbitrary: fc.tuple(x, signs, x).map((parts) => `(${parts.join(" ")})`) },
        call("- ! abs floor ceil round sqrt exp log sin cos".split(" "), x),
        call(["min", "max", "sum", "if", "if"], x, x, x),
        // Bounds and positions that are in range, since constant folding refuses others even in a dead branch.
        x.map((inner) => `clamp(${inner}, -j, 2)`),
        fc
          .tuple(x, x, fc.constantFrom("2", "1 + j % 2"))
          .map(([first, second, at]) => `[${first}, ${second}][${at}]`),
      ),
    };
  });
  const n = 3;
  let drawn = 0;
  fc.assert(
    fc.property(text, (reward) => {
      const expected = [1, 2, 3].map((j) => {
        const values = new Map(Object.entries({ j, t: j / n, n, x: -1.5 }));
        try {
          return evaluateFormula(parseFormula(reward), values);
        } catch (error) {
          if (error instanceof FormulaError) return `at order ${j}: ${error.message}`;
          throw error;
        }
      });
      const model = { n, reward, values: { x: -1.5 } };
      const fault = expected.find((value) => typeof value === "string");
      if (fault) {
        expect(failureOf(model)).toContain(fault);
      } else {
        expect(rewardsOf(model)).toEqual(expected);
        drawn++;
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(drawn).toBeGreaterThan(1000);
});
