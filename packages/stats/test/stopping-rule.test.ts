import { describe, expect, test } from "vitest";
import { nextSampleSize, SkewedMoments } from "../src/index.ts";
import { uniformsFrom } from "./uniforms.ts";

function runUntil(draw, target, min, max = 1e6, rounding = 0) {
  const values = new SkewedMoments();
  let analyses = 0;
  for (let count = min; ; analyses++) {
    while (values.count < count) values.add(draw());
    const next = Math.min(max, nextSampleSize(values, count, target, 0.95, rounding));
    if (next === count) return { ...values.estimate(0.95), count, analyses };
    count = next;
  }
}

/** Greedy's regret with stock for one of four orders: the best less the first. */
const greedy = (uniform) => {
  const first = uniform();
  return Math.max(first, uniform(), uniform(), uniform()) - first;
};

describe.each([
  ["greedy's regret", greedy, 0.3, Math.sqrt(0.15 + 1 / 60 - 0.09)],
  ["an exponential regret", (uniform) => -Math.log(uniform()), 1, 1],
])("%s", (name, draw, mean, sd) => {
  const NEEDED = 500;
  const halfWidth = (1.96 * sd) / Math.sqrt(NEEDED);

  test.each([{ halfWidth }, { relativeHalfWidth: halfWidth / mean }])(
    "at %j it is covered 95 times in 100, by about the replications needed",
    (target) => {
      const uniform = uniformsFrom(name + Object.keys(target));
      const trials = Array.from({ length: 2000 }, () => runUntil(() => draw(uniform), target, 30));
      const covered = trials.filter(({ low, high }) => low <= mean && mean <= high).length / 2000;
      expect(covered).toBeGreaterThan(0.93);
      expect(covered).toBeLessThan(0.97);
      const counts = trials.map(({ count }) => count / NEEDED).sort((x, y) => x - y);
      expect(counts[1000]).toBeGreaterThan(0.95);
      expect(counts[1000]).toBeLessThan(1.15);
      expect(counts[1980]).toBeLessThan(1.5);
      for (const one of trials) {
        const wanted = target.halfWidth ?? target.relativeHalfWidth * one.mean;
        expect(one.high - one.mean).toBeLessThanOrEqual(wanted * (1 + 1e-12));
      }
    },
  );
});

test("a far target takes few interim analyses", () => {
  const uniform = uniformsFrom(1);
  const { count, analyses } = runUntil(uniform, { halfWidth: 1.96 / Math.sqrt(12 * 200_000) }, 10);
  expect(count / 200_000).toBeCloseTo(1.05, 0.9);
  expect(analyses).toBeLessThan(10);
});

test.each([{ halfWidth: 1e-9 }, { relativeHalfWidth: 0.01 }])(
  "no variance meets %j at once",
  (target) => {
    for (const value of [0, 3]) expect(runUntil(() => value, target, 7).count).toBe(7);
  },
);

test("a mean of 0 runs to max, unless it varies only by rounding", () => {
  const uniform = uniformsFrom(2);
  const target = { relativeHalfWidth: 0.01 };
  expect(runUntil(() => uniform() - 0.5, target, 10, 5000).count).toBe(5000);
  expect(runUntil(() => 1e-15 * (uniform() - 0.5), target, 10, 5000, 1e-12).count).toBe(10);
});

test("skew holds a stop back, but not for long", () => {
  const values = new SkewedMoments();
  for (let k = 0; k < 100; k++) values.add(1e9 + Number(k % 25 === 3));
  expect(values.skewness).toBeCloseTo((1 - 0.08) / Math.sqrt(0.04 * 0.96), 9);
  const { mean, high } = values.estimate(0.95);
  const lookAt = (times) =>
    nextSampleSize(values, 100, { halfWidth: times * (high - mean) }, 0.95, 0);
  expect(lookAt(1.01)).toBeGreaterThan(100);
  expect(lookAt(1.16)).toBe(100);
});
