import { expect, test } from "vitest";
import { quantile } from "../src/index.ts";

const ranks = (count) => Float64Array.from({ length: count }, (_, k) => k + 1);

/** The chance that the true quantile lies between the values of these ranks. */
function coverage(count, share, low, high) {
  let [chance, sum] = [(1 - share) ** count, 0];
  for (let below = 0; below < high; below++) {
    if (below >= low) sum += chance;
    chance *= ((count - below) / (below + 1)) * (share / (1 - share));
  }
  return sum;
}

test("it interpolates between ranks", () => {
  expect(quantile(Float64Array.of(1, 2, 4, 8), 0.5, 0.95).mean).toBe(3);
  expect(quantile(ranks(101), 0.05, 0.95).mean).toBe(6);
});

test.each([0.05, 0.25, 0.5, 0.75, 0.95])("the interval at %f covers about as it says", (share) => {
  for (const count of [100, 137, 200]) {
    const { low, high } = quantile(ranks(count), share, 0.95);
    expect(coverage(count, share, low, high)).toBeGreaterThan(0.945);
    expect(coverage(count, share, low, high)).toBeLessThan(0.99);
  }
});

test("too few values give no interval", () => {
  expect(quantile(ranks(10), 0.05, 0.95)).toMatchObject({ low: null, high: null });
  expect(quantile(ranks(0), 0.5, 0.95).mean).toBeNull();
});
