import { expect, test } from "vitest";
import { concludeGrowth, fitGrowth } from "../src/index.ts";
import { momentsOf, normals, shareOf, times } from "./normals.ts";

const { log, sqrt } = Math;
const SHORT = [200, 500, 1000, 2000];
const MIDDLE = [100, 316, 1000, 3164];
const WIDE = [100, 1000, 10_000, 100_000, 1_000_000];

/** The form that each trial singles out, if any. Regrets are normal, with a spread of 30%. */
function singledOut(law, ns, trials = 200, count = 150) {
  const normal = normals(7);
  return times(trials, () => {
    const horizons = ns.map((n) => {
      const values = momentsOf(times(count, () => law(n) * (1 + 0.3 * normal())));
      return { n, ...values.estimate(0.95), count, rounding: 0 };
    });
    const { forms } = concludeGrowth(fitGrowth(horizons, 0.95), horizons);
    return forms.length === 1 ? forms[0] : null;
  });
}

test.each([
  ["log", (n) => log(n), WIDE],
  ["log2", (n) => log(n) ** 2, WIDE],
  ["sqrt", (n) => sqrt(n), MIDDLE],
  ["sqrt", (n) => sqrt(n) + 2 * log(n), WIDE],
  ["linear", (n) => n, SHORT],
  ["linear", (n) => n + 5 * sqrt(n), WIDE],
  ["bounded", (n) => 2 - 100 / n, WIDE],
])("%s is recognised in %s", (form, law, ns) => {
  expect(shareOf(singledOut(law, ns), (found) => found === form)).toBeGreaterThan(0.9);
});

test.each([
  [(n) => 2 - 5 / sqrt(n), "bounded"],
  [(n) => log(n) ** 2 - 7 * log(n) + 18, "log2"],
  [(n) => sqrt(n) + 2 * log(n), "sqrt"],
  [(n) => n ** (1 / 3), null],
  [(n) => n ** (2 / 3), null],
])("%s is seldom given a wrong form", (law, form) => {
  for (const ns of [SHORT, MIDDLE, WIDE]) {
    const wrong = shareOf(singledOut(law, ns), (found) => found !== null && found !== form);
    expect(wrong).toBeLessThan(0.05);
  }
});

test.each([
  [[10, 100, 1000], "too short"],
  [[100, 300, 1000], "too short"],
  [[100, 1000, 10_000], "fits"],
])("an exact √n at %j is %s, since at first log² n grows as fast", (ns, outcome) => {
  const horizons = ns.map((n) => ({ n, mean: sqrt(n), se: 1e-3, count: 100, rounding: 0 }));
  expect(concludeGrowth(fitGrowth(horizons, 0.95), horizons).outcome).toBe(outcome);
});

test("regret that falls and then rises is not said to fall", () => {
  const outcomeOf = (law) => {
    const horizons = [10, 100, 1000, 10_000].map((n) => ({
      n,
      mean: law(n),
      se: 0.1,
      count: 150,
      rounding: 0,
    }));
    return concludeGrowth(fitGrowth(horizons, 0.95), horizons).outcome;
  };
  expect(outcomeOf((n) => 200 / n + log(n))).toBe("too short");
  expect(outcomeOf((n) => 200 / n + 3)).toBe("falls");
});
