import { expect, test } from "vitest";
import { analyseGrowth } from "../src/index.ts";
import { analyse, emptyStore, filled, studyOf } from "./filled.ts";

const FOUR = { grid: { n: [1000, 10, 100, 3000] }, replications: 40 };
const noise = (r) => (r % 2 ? 1 : -1);

test.each([
  [({ n }, r) => n + noise(r), "reject log n, log² n and √n; only n fits. The exponent is 1.0000"],
  [
    ({ n }, r) => 9 + Math.log(n) + 3 * noise(r),
    "reject √n and n, and cannot tell log n from log² n",
  ],
  [(_, r) => 5 + noise(r), "The data show no growth"],
  [({ n }, r) => 20 - Math.log(n) + noise(r), "Regret falls as n grows."],
  [({ n }, r) => n + 2 * Math.sqrt(n) + noise(r), "reject every form; n comes closest."],
  [({ n }, r) => 5 + (n * n) / 3000 + noise(r), "No form is singled out"],
  [({ n }, r) => 9 - 60 / n + noise(r) / 4, "only bounded regret fits."],
  [(_, r) => 1e-11 * (r % 2), "There is no regret at any horizon"],
  [({ n }, r) => (n > 100 && r > 1 ? undefined : n + r), "Too few horizons"],
])("%s is put in words", async (regret, words) => {
  const growth = await analyse(analyseGrowth, ...filled(FOUR, (params, _, r) => regret(params, r)));
  expect(growth.results[0].verdict).toContain(words);
  // The coordinator's answer is JSON, which has no NaN or Infinity.
  expect(JSON.parse(JSON.stringify(growth))).toEqual(growth);
});

test("an axis zipped with n follows it, and the others split the fits", async () => {
  const grid = { n: [10, 100, 1000], k: [1, 2, 3], c: [1, 2] };
  const keys = { grid, zip: [["n", "k"]], exclude: "c == 2 && n == 10", replications: 40 };
  const growth = await analyse(
    analyseGrowth,
    ...filled(keys, ({ n, c }, _, r) => c * n + noise(r)),
  );
  const [whole, short] = growth.results;
  expect([growth.zipped, whole.params, short.params]).toEqual([["k"], { c: 1 }, { c: 2 }]);
  expect(whole.fits[3].slope.mean).toBeCloseTo(1, 9);
  expect([short.exponent.mean, short.fits[3].pValue]).toEqual([null, null]);
});

test("a study that still runs is fitted where it has results", async () => {
  const regret = ({ n }, _, r) => (n === 3000 ? undefined : n + noise(r));
  const [row] = (await analyse(analyseGrowth, ...filled(FOUR, regret))).results;
  expect(row.horizons.map(({ missing }) => missing)).toEqual([0, 0, 0, 40]);
  expect(row.exponent.mean).toBeCloseTo(1, 9);
  expect(row.notes[0]).toBe("At n = 3,000, some results are not computed yet.");
});

test.each([
  [{ grid: { n: [10, 100] } }, "has only n = 10 and 100"],
  [{ grid: { n: [1, 2, 3], k: [1, 2] }, exclude: "n == k" }, "at one setting of the other axes"],
  [{ ...FOUR, replications: 1 }, "has one replication"],
])("%j is refused", async (keys, message) => {
  await expect(analyse(analyseGrowth, studyOf(keys), emptyStore())).rejects.toThrow(message);
});

test("axes that exclude ties together move together, as zipped ones do", async () => {
  const grid = { n: [10, 20, 40, 80], c: [1, 2] };
  const keys = { grid, exclude: "(n <= 20) != (c == 1)", replications: 10 };
  const growth = await analyse(analyseGrowth, ...filled(keys, ({ n }, _, r) => n + noise(r)));
  expect(growth).toMatchObject({ zipped: ["c"], results: [{ horizons: { length: 4 } }] });
});
