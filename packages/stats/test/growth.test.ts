import { expect, test } from "vitest";
import { computePValue } from "../src/difference.ts";
import { concludeGrowth, fitGrowth, signOfMeans } from "../src/index.ts";
import { fitLine } from "../src/least-squares.ts";
import { covers, momentsOf, normals, shareOf, times } from "./normals.ts";

const NS = [100, 300, 1000, 3000, 10_000];
const exact = (regret, se, ns = NS) =>
  ns.map((n) => ({ n, mean: regret(n), se: se(n), count: 1000, rounding: 1e-12 * n }));
const kept = ({ fits }) => fits.filter(({ rejected }) => !rejected).map(({ form }) => form);

function trials(regret, sd, count) {
  const normal = normals(count);
  const horizon = (n) => {
    const values = momentsOf(times(count, () => regret(n) + sd(n) * normal()));
    return { n, ...values.estimate(0.95), count, rounding: 0 };
  };
  return times(1500, () => NS.map(horizon));
}

test("with three points, lack of fit is Welch's test of the middle one", () => {
  const points = [
    { x: 0, y: 0, se: 2, freedom: 4 },
    { x: 1, y: 5, se: 1, freedom: 9 },
    { x: 2, y: 2, se: 4, freedom: 2 },
  ];
  const freedom = 36 / (1 / 4 + 1 / 9 + 16 / 2);
  const welch = computePValue({ mean: 4, se: Math.sqrt(6), freedom, count: 3, rounding: 0 });
  expect(fitLine(points, 0.95).pValue).toBeCloseTo(welch, 10);
});

test.each([6, 40])(
  "under a true form and %i replications, p is uniform and intervals cover",
  (count) => {
    const pointOf = ({ n, mean, se }) => ({ x: Math.log(n), y: mean, se, freedom: count - 1 });
    const fits = trials((n) => 1 + 2 * Math.log(n), Math.log, count).map((horizons) =>
      fitLine(horizons.map(pointOf), 0.95),
    );
    for (const level of [0.05, 0.25, 0.5, 0.75]) {
      const error = 3.5 * Math.sqrt((level * (1 - level)) / fits.length);
      expect(Math.abs(shareOf(fits, ({ pValue }) => pValue <= level) - level)).toBeLessThan(error);
    }
    expect(Math.abs(shareOf(fits, ({ slope }) => covers(slope, 2)) - 0.95)).toBeLessThan(0.02);
    expect(Math.abs(shareOf(fits, ({ intercept }) => covers(intercept, 1)) - 0.95)).toBeLessThan(
      0.02,
    );
  },
);

test("the exponent of a power law is covered", () => {
  const found = trials(Math.sqrt, (n) => Math.sqrt(n) / 2, 30)
    .slice(0, 1000)
    .map((horizons) => fitGrowth(horizons, 0.95));
  expect(Math.abs(shareOf(found, ({ exponent }) => covers(exponent, 0.5)) - 0.95)).toBeLessThan(
    0.02,
  );
});

test.each([
  ["log", Math.log],
  ["log2", (n) => Math.log(n) * Math.log(n)],
  ["sqrt", Math.sqrt],
  ["linear", (n) => n],
])("%s alone fits itself, with or without noise", (form, shape) => {
  for (const se of [0, 0.01]) {
    const found = fitGrowth(
      exact(
        (n) => 3 + 0.2 * shape(n),
        () => se,
      ),
      0.95,
    );
    expect(kept(found)).toEqual([form]);
    const { slope, intercept } = found.fits.find((fit) => fit.form === form);
    expect(slope.mean).toBeCloseTo(0.2, 9);
    expect(intercept.mean).toBeCloseTo(3, 9);
  }
});

test("where no power fits, precise means do not narrow the exponent to a point", () => {
  const { exponent, powerLaw } = fitGrowth(
    exact(Math.log, () => 1e-6, [100, 1000, 10_000]),
    0.95,
  );
  expect(powerLaw.rejected).toBe(true);
  expect(exponent.low).toBeLessThan(Math.log10(4 / 3));
  expect(exponent.high).toBeGreaterThan(Math.log10(3 / 2));
  expect(exponent.high - exponent.low).toBeLessThan(0.1);
});

test("a horizon without regret neither pins the line nor enters the exponent", () => {
  const regret = (n) => (n > 100 ? n / 10_000 : 0);
  const found = fitGrowth(
    exact(regret, (n) => (n > 100 ? 0.01 : 0)),
    0.95,
  );
  expect(found.fits[3].rejected).toBe(false);
  expect(found.fits[3].intercept.se).toBeGreaterThan(0.004);
  expect(found.exponent.mean).toBeCloseTo(1, 9);
});

test.each([
  ["fits", (n) => 2 * Math.sqrt(n)],
  ["falls", (n) => 100 / Math.sqrt(n)],
  ["no growth", () => 5],
])(
  "negative means have the exponent and the conclusion of their magnitude: %s",
  (outcome, size) => {
    const horizons = [1, -1].map((sign) =>
      exact(
        (n) => sign * size(n),
        () => 0.01,
      ),
    );
    const [up, down] = horizons.map((own) => fitGrowth(own, 0.95));
    expect(horizons.map(signOfMeans)).toEqual([1, -1]);
    expect([down.exponent, down.powerLaw]).toEqual([up.exponent, up.powerLaw]);
    for (const [at, { slope, intercept }] of down.fits.entries()) {
      expect(slope.low).toBeCloseTo(-up.fits[at].slope.high, 9);
      expect(intercept.mean).toBeCloseTo(-up.fits[at].intercept.mean, 9);
    }
    const forms = outcome === "fits" ? ["sqrt"] : [];
    expect(concludeGrowth(down, horizons[1])).toEqual({ outcome, forms });
  },
);

test("means of both signs have forms but no exponent, and rounding has no sign", () => {
  const horizons = exact(
    (n) => 30 - Math.sqrt(n),
    () => 0.01,
  );
  const found = fitGrowth(horizons, 0.95);
  expect(signOfMeans(horizons)).toBe(0);
  expect(found.exponent).toEqual({ mean: null, se: null, low: null, high: null });
  expect(kept(found)).toEqual(["sqrt"]);
  expect(found.fits[2].slope.mean).toBeCloseTo(-1, 9);
  expect(concludeGrowth(found, horizons).outcome).toBe("falls");
  expect(
    signOfMeans(
      exact(
        (n) => (n > 100 ? -n : 1e-13),
        () => 0,
      ),
    ),
  ).toBe(-1);
});
