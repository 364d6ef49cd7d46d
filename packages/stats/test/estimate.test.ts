import fc from "fast-check";
import { expect, test } from "vitest";
import { Moments } from "../src/index.ts";

function estimate(values, confidence = 0.95) {
  const moments = new Moments();
  for (const value of values) moments.add(value);
  return moments.estimate(confidence);
}

test("no value gives no mean, and one value gives no interval", () => {
  expect(estimate([])).toEqual({ mean: null, se: null, low: null, high: null });
  expect(estimate([3])).toEqual({ mean: 3, se: null, low: null, high: null });
});

test("equal values give an interval of no width", () => {
  expect(estimate([0.1, 0.1, 0.1])).toEqual({ mean: 0.1, se: 0, low: 0.1, high: 0.1 });
});

test.each([0.5, 0.95, 0.999])("the %f interval is Student's, by its closed forms", (level) => {
  const two = estimate([1, 3], level);
  expect([two.mean, two.se]).toEqual([2, 1]);
  expect(two.high - 2).toBeCloseTo(Math.tan((Math.PI * level) / 2), 8);
  const three = estimate([1, 2, 6], level);
  expect((3 - three.low) / three.se).toBeCloseTo(level * Math.sqrt(2 / (1 - level * level)), 8);
});

test("a million values give the normal interval", () => {
  const { mean, se, high } = estimate(Array.from({ length: 1e6 }, (_, k) => k % 7));
  expect((high - mean) / se).toBeCloseTo(1.959966, 5);
});

test("the standard error is the textbook's, whatever the unit and the offset", () => {
  const values = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 2 });
  const change = fc.constantFrom([1, 0], [1, 1e9], [1e200, 0], [1e-200, 0]);
  fc.assert(
    fc.property(values, change, (xs, [unit, offset]) => {
      const mean = xs.reduce((sum, x) => sum + x, 0) / xs.length;
      const variance = xs.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (xs.length - 1);
      const found = estimate(xs.map((x) => unit * x + offset));
      expect((found.mean - offset) / unit).toBeCloseTo(mean, 5);
      expect(found.se / unit).toBeCloseTo(Math.sqrt(variance / xs.length), 5);
    }),
    { seed: 1 },
  );
});
