import { expect, test } from "vitest";
import { DRAWS } from "../src/formula/distributions.ts";
import reference from "./fixtures/quantiles.json" with { type: "json" };
import { estimate, rewardsOf, zScore } from "./helpers.ts";

const quantile = (name, u, parameters) => DRAWS.get(name).apply(u, ...parameters);

/** The least and the greatest uniform that a stream gives. */
const [LEAST, GREATEST] = [Number.EPSILON / 4, 1 - Number.EPSILON / 2];

test.each(reference.cases)("$name $parameters has SciPy's quantiles", (known) => {
  reference.probabilities.forEach((u, at) => {
    const expected = known.quantiles[at];
    const error = Math.abs(quantile(known.name, u, known.parameters) - expected);
    expect(error, `at ${u}`).toBeLessThanOrEqual(1e-8 * (Math.abs(expected) || 1e-6));
  });
});

test.each(reference.cases)("$name $parameters is finite and rises with the uniform", (known) => {
  const uniforms = [LEAST, ...Array.from({ length: 1999 }, (_, k) => (k + 1) / 2000), GREATEST];
  const xs = uniforms.map((u) => quantile(known.name, u, known.parameters));
  expect(xs.filter((x, k) => !Number.isFinite(x) || x < xs[k - 1])).toEqual([]);
});

const MOMENTS = [
  ["uniform(-1, 3)", 1, 4 / 3],
  ["normal(2, 3)", 2, 9],
  ["truncnormal(0, 1, 0, 1 / 0)", Math.sqrt(2 / Math.PI), 1 - 2 / Math.PI],
  ["truncnormal(0, 1e20, 0, 1)", 1 / 2, 1 / 12],
  ["lognormal(1, 0.5)", Math.exp(1.125), Math.expm1(0.25) * Math.exp(2.25)],
  ["exponential(4)", 1 / 4, 1 / 16],
  ["beta(2, 5)", 2 / 7, 10 / 392],
  ["gamma(3, 2)", 6, 12],
  ["gamma(1000, 0.5)", 500, 250],
  ["pareto(2, 10)", 20 / 9, 40 / 648],
  ["triangular(1, 2, 5)", 8 / 3, 13 / 18],
  ["bernoulli(0.3)", 0.3, 0.21],
  ["integer(-1, 4)", 1.5, 35 / 12],
  ["categorical([1, 0, 3])", 2.5, 0.75],
];

test.each(MOMENTS)("%s has mean %d and variance %d", (reward, mean, variance) => {
  const xs = rewardsOf({ n: 50_000, reward });
  const squares = xs.map((x) => (x - mean) * (x - mean));
  expect(Math.abs(zScore(estimate(xs), { mean }))).toBeLessThan(4);
  expect(Math.abs(zScore(estimate(squares), { mean: variance }))).toBeLessThan(4);
});

test("every draw has its moments checked", () => {
  expect(new Set(MOMENTS.map(([text]) => text.split("(")[0]))).toEqual(new Set(DRAWS.keys()));
});

test.each([
  ["bernoulli", [0.25], [0, 0, 0, 1]],
  ["integer", [-1, 2], [-1, 0, 1, 2]],
  ["categorical", [[0, 2, 0, 4, 2, 0]], [2, 4, 4, 5]],
])("%s %j takes the values %j on the quarters of (0, 1)", (name, parameters, values) => {
  const at = (uniforms) => uniforms.map((u) => quantile(name, u, parameters));
  expect(at([LEAST, 0.250001, 0.500001, 0.750001])).toEqual(values);
  expect(at([0.249999, 0.499999, 0.749999, GREATEST])).toEqual(values);
});

test.each([
  ["uniform", [2, 2], 2],
  ["normal", [2, 0], 2],
  ["truncnormal", [5, 0, 0, 2], 2],
  ["truncnormal", [0, 1, 2, 2], 2],
  ["lognormal", [0, 0], 1],
  ["triangular", [2, 2, 2], 2],
  ["bernoulli", [0], 0],
  ["bernoulli", [1], 1],
  ["integer", [2, 2], 2],
  ["categorical", [[0, 1, 0]], 2],
])("%s %j is always %d", (name, parameters, value) => {
  for (const u of [LEAST, 0.5, GREATEST]) expect(quantile(name, u, parameters)).toBe(value);
});

test("a NaN in any parameter gives no number", () => {
  for (const [name, { parameters }] of DRAWS) {
    for (const faulty of parameters.keys()) {
      const args = parameters.map((_, at) => (at === faulty ? "sqrt(-j)" : "1")).join(", ");
      const reward = name === "categorical" ? `${name}([1, ${args}])` : `${name}(${args})`;
      expect(() => rewardsOf({ reward }), reward).toThrow(/at order 1: .*NaN/);
    }
  }
});
