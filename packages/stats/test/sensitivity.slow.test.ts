import { expect, test } from "vitest";
import { morrisEffects, SobolCoordinate, sobolIndices } from "../src/index.ts";
import { uniformsFrom } from "./uniforms.ts";

function designOf(points, count, uniform) {
  const coordinates = Array.from(
    { length: 2 * count },
    (_, dimension) => new SobolCoordinate(dimension, () => (uniform() * 2 ** 32) | 0),
  );
  return Array.from({ length: points }, () => {
    const shares = coordinates.map((one) => one.uniform());
    const [a, b] = [0, 1].map((side) => shares.filter((_, at) => at % 2 === side));
    return [a, b, ...b.map((share, i) => a.with(i, share))];
  });
}

/** `responses` has a function for each group of replications. */
function indicesOf(responses, points, count, seed) {
  const uniform = uniformsFrom(seed);
  const values = designOf(points, count, uniform).map((cells) =>
    cells.map((x) => Float64Array.from(responses, (response) => response(x))),
  );
  return sobolIndices(values, { confidence: 0.95, uniform, rounding: 1e-12 });
}

function ishigami(shares) {
  const [x, y, z] = shares.map((share) => Math.PI * (2 * share - 1));
  return 1000 + Math.sin(x) * (1 + 0.1 * z ** 4) + 7 * Math.sin(y) ** 2;
}

test.each([1, 2, 3])("Ishigami's indices are within 0.03 of the closed form, seed %i", (seed) => {
  const parts = [(1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2, 49 / 8, (0.08 * Math.PI ** 8) / 225];
  const whole = parts[0] + parts[1] + parts[2];
  const right = [
    { first: parts[0], total: parts[0] + parts[2] },
    { first: parts[1], total: parts[1] },
    { first: 0, total: parts[2] },
  ];
  const { indices, variance, noise } = indicesOf([ishigami], 2048, 3, seed);
  expect([variance.low < whole, variance.high > whole]).toEqual([true, true]);
  expect(noise.mean).toBeNull();
  for (const [i, found] of indices.entries()) {
    for (const kind of ["first", "total"]) {
      expect(Math.abs(found[kind].mean - right[i][kind] / whole)).toBeLessThan(0.03);
      expect(found[kind].low).toBeLessThan(right[i][kind] / whole);
      expect(found[kind].high).toBeGreaterThan(right[i][kind] / whole);
    }
  }
});

test("noise is measured, and kept out of the indices", () => {
  // Each of 4 groups adds a variance of 4/12, so their mean adds as much as the signal has.
  const uniform = uniformsFrom("noise");
  const noisy = Array(4).fill(([x]) => x + 2 * uniform());
  const { indices, noise } = indicesOf(noisy, 4096, 2, 1);
  expect(noise.mean).toBeCloseTo(0.5, 1);
  expect(indices[0].total.mean).toBeCloseTo(1, 0.9);
  expect(indices[1].total.low).toBeLessThan(0);
  expect(indices[1].total.high).toBeGreaterThan(0);
});

test("the intervals cover noise that every point shares", () => {
  // Shared draws tilt the whole response, and no number of points averages that out.
  const uniform = uniformsFrom("tilts");
  const covered = Array.from({ length: 150 }, (_, trial) => {
    const tilted = Array.from({ length: 16 }, () => {
      const slope = 1 + 6 * (uniform() - 0.5);
      return ([x, y]) => slope * x + y;
    });
    const { low, high } = indicesOf(tilted, 128, 2, trial).indices[0].total;
    return low <= 0.5 && 0.5 <= high;
  });
  // Noise this heavy is covered about 92 times in 100; this is that less three standard errors of these trials.
  expect(covered.filter(Boolean).length / 150).toBeGreaterThan(0.853);
});

test("a response that does not vary has no indices", () => {
  const { indices, variance } = indicesOf([() => 3, () => 5], 16, 2, 1);
  expect(variance.mean).toBe(0);
  expect(indices.flatMap(({ first, total }) => [first.mean, total.mean])).toEqual(
    Array(4).fill(null),
  );
});

test("Morris tells a linear effect from an interaction, and from none", () => {
  const uniform = uniformsFrom(1);
  const response = ([w, x, y]) => Float64Array.of(-3 * w + 4 * (x - 0.5) * y);
  const starts = designOf(1024, 4, uniform).map(([a]) => a);
  const steps = starts.map((a) => a.map((share) => (share < 0.5 ? 0.5 : -0.5)));
  const responses = starts.map((a, point) =>
    [a, ...a.map((share, i) => a.with(i, share + steps[point][i]))].map(response),
  );
  const { effects } = morrisEffects(responses, steps, { confidence: 0.95, uniform, rounding: 0 });
  const spread = 4 / Math.sqrt(12);
  expect(effects.map(({ mu, muStar, sigma }) => [mu.mean, muStar.mean, sigma.mean])).toEqual(
    [
      [-3, 3, 0],
      [2, 2, spread],
      [0, 1, spread],
      [0, 0, 0],
    ].map((row) => row.map((x) => expect.closeTo(x, 2))),
  );
});

test("Morris does not take noise for an effect", () => {
  const uniform = uniformsFrom("idle");
  const noisy = () => Float64Array.from({ length: 16 }, uniform);
  const responses = Array.from({ length: 128 }, () => [noisy(), noisy()]);
  const steps = responses.map(() => [0.5]);
  const [{ muStar }] = morrisEffects(responses, steps, {
    confidence: 0.95,
    uniform,
    rounding: 0,
  }).effects;
  // The mean size of the noise in an effect is 0.16.
  expect(muStar.mean).toBeLessThan(0.06);
  expect(muStar.low).toBe(0);
});
