import { expect, test } from "vitest";
import { RatioOfMeans } from "../src/index.ts";

function estimateOf(pairs) {
  const ratio = new RatioOfMeans();
  for (const [top, bottom] of pairs) ratio.add(top, bottom);
  return ratio.estimate(0.95);
}

function twoPassError(pairs) {
  const sum = (of) => pairs.reduce((total, pair) => total + of(pair), 0);
  const ratio = sum(([top]) => top) / sum(([, bottom]) => bottom);
  const squares = sum(([top, bottom]) => (top - ratio * bottom) ** 2);
  return Math.sqrt((squares * pairs.length) / (pairs.length - 1)) / sum(([, bottom]) => bottom);
}

const series = (pairAt) =>
  Array.from({ length: 50 }, (_, k) => pairAt(1 + Math.sin(k), 1 + Math.cos(3 * k), k));

test.each([
  ["loosely paired", series((u, v) => [u + v, 3 + 2 * u])],
  ["paired to nine digits", series((u, v) => [1e9 * u - v, 1e9 * u])],
  ["a constant bottom", series((u) => [u, 5])],
  ["zeros first", series((u, v, k) => (k < 5 ? [0, 0] : [u, u + v]))],
  [
    "a bottom that first moves by rounding",
    series((u, v, k) => [u, k < 9 ? 3 + (k % 2) * 5e-16 : 3 + v]),
  ],
])("%s: the error is that of the residuals", (_, pairs) => {
  expect(estimateOf(pairs).se / twoPassError(pairs)).toBeCloseTo(1, 5);
});

test.each([1e-200, 1e200])("the unit, %s, changes nothing", (unit) => {
  const { mean, se } = estimateOf(series((u, v) => [u, u + v]));
  const scaled = estimateOf(series((u, v) => [unit * u, unit * (u + v)]));
  expect(scaled).toMatchObject({ mean: expect.closeTo(mean, 12), se: expect.closeTo(se, 12) });
});

test("a denominator of 0 gives no ratio, and one pair no interval", () => {
  expect(estimateOf(series(() => [-1, 0]))).toEqual({
    mean: null,
    se: null,
    low: null,
    high: null,
  });
  expect(estimateOf([[1, 4]])).toEqual({ mean: 0.25, se: null, low: null, high: null });
});
