import { expect, test } from "vitest";
import { computePValue } from "../src/difference.ts";
import {
  correctFamily,
  intervalOf,
  pairedDifference,
  selectBestSubset,
  welchDifference,
} from "../src/index.ts";
import { holm } from "../src/multiple-comparisons.ts";
import { covers, momentsOf, normals, shareOf, times } from "./normals.ts";

const paired = (values) => pairedDifference(momentsOf(values));
const less = (a, b) => paired(a.map((value, at) => value - b[at]));

test("a p-value is Student's, by its closed forms", () => {
  expect(computePValue(paired([1, 3]))).toBeCloseTo(1 - (2 * Math.atan(2)) / Math.PI, 12);
  const t = 3 / Math.sqrt(7 / 3);
  expect(computePValue(paired([-1, -2, -6]))).toBeCloseTo(1 - t / Math.sqrt(2 + t * t), 12);
  expect(computePValue(paired([1]))).toBeNull();
});

test("Welch's interval ends where its p-value is alpha, in any unit", () => {
  for (const unit of [1, 1e200, 1e-200]) {
    const sides = [
      [1, 3],
      [0, 3, 6],
    ].map((side) => momentsOf(side.map((x) => unit * x)));
    const found = welchDifference(sides[0], sides[1]);
    expect(found.se / unit).toBeCloseTo(2, 12);
    expect(found.freedom).toBeCloseTo(16 / (1 + 9 / 2), 12);
    const mean = intervalOf(found, 0.95).high - found.mean;
    expect(computePValue({ ...found, mean })).toBeCloseTo(0.05, 8);
  }
});

test("Welch's interval covers with unequal counts and spreads", () => {
  const normal = normals(1);
  const trials = times(2000, () =>
    welchDifference(momentsOf(times(8, () => 2 + 5 * normal())), momentsOf(times(40, normal))),
  );
  const coverage = shareOf(trials, (one) => covers(intervalOf(one, 0.95), 2));
  expect(Math.abs(coverage - 0.95)).toBeLessThan(0.015);
});

test("equal differences prove only what the sign test lets them", () => {
  const [few, many, none] = correctFamily(
    [[1, 1, 1], times(12, () => 1), [0, 0]].map(paired),
    0.95,
  );
  expect(few).toMatchObject({ pValue: 0.25, simultaneous: { low: null, high: null } });
  expect(many).toMatchObject({ pValue: 1 / 2048, simultaneous: { low: 1, high: 1 } });
  expect(none).toMatchObject({ pValue: 1, simultaneous: { low: 0, high: 0 } });
});

test("Holm's p-values keep their order, and pass over what was not tested", () => {
  expect(holm([0.25, null, 0.0625, 0.75, 0.21875])).toEqual([0.65625, null, 0.25, 0.75, 0.65625]);
});

test("ten comparisons with one baseline err together no more than one may", () => {
  const normal = normals(2);
  const families = times(2000, () => {
    const baseline = times(20, () => 0.5 * normal());
    return correctFamily(
      times(10, () => less(times(20, normal), baseline)),
      0.95,
    );
  });
  const rate = (errs) => shareOf(families, (family) => family.some(errs));
  expect(rate(({ pValue }) => pValue <= 0.05)).toBeGreaterThan(0.3);
  expect(Math.abs(rate(({ adjustedPValue }) => adjustedPValue <= 0.05) - 0.045)).toBeLessThan(
    0.015,
  );
  expect(Math.abs(rate(({ simultaneous }) => !covers(simultaneous, 0)) - 0.045)).toBeLessThan(
    0.015,
  );
});

test.each([[[0, 0]], [[0, 0, 0, 0, 0, 0]], [[0.1, 0, 3, 0, 0.3]]])(
  "the set for the means %j keeps all the best, and drops the far worse",
  (means) => {
    const normal = normals(3);
    const sets = times(2000, () => {
      const shared = times(20, () => 10 * normal());
      const values = means.map((mean) => shared.map((draw) => mean + draw + normal()));
      return selectBestSubset(means.length, (i, j) => less(values[i], values[j]), 0.95);
    });
    const held = shareOf(sets, (kept) => means.every((mean, at) => mean > 0 || kept[at]));
    expect(held).toBeGreaterThan(0.94);
    expect(held).toBeLessThan(0.995);
    expect(shareOf(sets, (kept) => kept[means.indexOf(3)])).toBe(0);
  },
);

test("a narrow finding is fragile only on the side that skew makes likely", () => {
  const skewed = momentsOf(times(200, (at) => -Math.log((at + 0.5) / 200)));
  const difference = pairedDifference(skewed);
  const family = [-3, 3, -9, -1].map((t) => ({ ...difference, mean: t * difference.se }));
  const others = times(6, () => ({ ...difference, mean: 0 }));
  const found = correctFamily([...family, ...others], 0.95).slice(0, 4);
  expect(found.map(({ isFragile }) => isFragile)).toEqual([true, false, false, false]);
  const flat = momentsOf([1, 1]);
  expect(welchDifference(flat, skewed).skewness).toBeCloseTo(-difference.skewness, 12);
});
