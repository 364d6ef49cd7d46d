import { expect, test } from "vitest";
import { SOBOL_DIMENSIONS, SobolCoordinate } from "../src/index.ts";

function bitsFrom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
  };
}

function pointsOf(dimension, count, bits = bitsFrom(dimension)) {
  const coordinate = new SobolCoordinate(dimension, bits);
  return Array.from({ length: count }, () => coordinate.uniform());
}

test("unscrambled, it is Joe and Kuo's sequence", () => {
  const eighths = (dimension) => pointsOf(dimension, 8, () => 0).map((x) => Math.floor(8 * x));
  expect([0, 1, 2].map(eighths)).toEqual([
    [0, 4, 6, 2, 3, 7, 5, 1],
    [0, 4, 2, 6, 3, 7, 1, 5],
    [0, 4, 2, 6, 5, 1, 7, 3],
  ]);
});

test("in every dimension, 256 points put one in each 256th", () => {
  expect(SOBOL_DIMENSIONS).toBe(161);
  for (let dimension = 0; dimension < SOBOL_DIMENSIONS; dimension++) {
    expect(new Set(pointsOf(dimension, 256).map((x) => Math.floor(256 * x))).size).toBe(256);
  }
});

test.each([2, 4, 16, 64])("the first two put one point in each box of a grid %i wide", (wide) => {
  const [xs, ys] = [0, 1].map((dimension) => pointsOf(dimension, 256));
  const boxes = xs.map((x, k) => [Math.floor(wide * x), Math.floor((256 / wide) * ys[k])].join());
  expect(new Set(boxes).size).toBe(256);
});

test("over scramblings, a given point is uniform", () => {
  const bits = bitsFrom(7);
  const thirds = Array.from({ length: 2000 }, () => pointsOf(5, 3, bits)[2]).sort((x, y) => x - y);
  const gap = Math.max(...thirds.map((x, k) => Math.abs(x - k / 2000)));
  // Kolmogorov's 0.1% bound.
  expect(gap).toBeLessThan(1.95 / Math.sqrt(2000));
});
