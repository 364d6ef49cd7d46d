import { ResultReader } from "@regretlab/store";
import { parseStudy } from "@regretlab/study";
import { expect, test } from "vitest";
import { analyseSensitivity } from "../src/index.ts";
import { hasHalfSteps } from "../src/sensitivity/half-steps.ts";
import { filledWith } from "./filled.ts";

const { PI, sin, abs } = Math;

function designOf(ranges, points, seed = 1) {
  const capacity = Object.keys(ranges).map((name) => `(${name} + 4)`);
  const file = {
    seed,
    grid: { n: 10 },
    model: { capacity, consumption: 1, reward: 1 },
    policies: ["greedy"],
    replications: 1,
    sensitivity: { method: "morris", points, ranges },
  };
  return parseStudy(JSON.stringify(file), "s.json", [], undefined, { design: true });
}

const effectsOf = (study, regret) =>
  analyseSensitivity(new ResultReader(...filledWith(study, regret))).results;

/** E |f(b) − f(a)| |b − a| / E (b − a)² for a and b uniform on (0, 1), by the midpoint rule. */
function integratedMuStar(f) {
  const nodes = Array.from({ length: 500 }, (_, at) => (at + 0.5) / 500);
  const values = nodes.map(f);
  let sum = 0;
  for (const [i, a] of nodes.entries())
    for (const [k, b] of nodes.entries()) sum += abs((values[k] - values[i]) * (b - a));
  return (6 * sum) / 500 ** 2;
}

test("mu* of each of Ishigami's inputs is its integral", () => {
  const range = [-PI, PI];
  const found = effectsOf(
    designOf({ x: range, y: range, z: range }, 2048),
    ({ x, y, z }) => 20 + sin(x) * (1 + 0.1 * z ** 4) + 7 * sin(y) ** 2,
  );
  const right = [
    (x) => sin(x) * (1 + (0.1 * PI ** 4) / 5),
    (y) => 7 * sin(y) ** 2,
    (z) => 0.1 * z ** 4 * (2 / PI),
  ].map((f) => integratedMuStar((share) => f(PI * (2 * share - 1))));
  for (const [i, { muStar, intervals }] of found.entries()) {
    expect(abs(muStar - right[i])).toBeLessThan(3 * intervals.muStar.se);
    expect(intervals.muStar.se).toBeLessThan(0.05 * right[i]);
  }
});

test("no period hides an input: mu² + sigma² is 12 times its variance", () => {
  const cycles = [1, 2, 3, 4, 5, 6, 8, 12, 16, 64, 256, 1000];
  const ranges = Object.fromEntries(cycles.map((count) => [`x${count}`, [0, 1]]));
  const found = effectsOf(designOf(ranges, 256), (params) =>
    cycles.reduce((sum, count) => sum + sin(2 * PI * count * params[`x${count}`]), 20),
  );
  for (const { parameter, mu, muStar, sigma } of found) {
    expect(muStar, parameter).toBeGreaterThan(1);
    // The ratio's standard error is about 0.09.
    expect(abs((mu ** 2 + sigma ** 2) / 6 - 1), parameter).toBeLessThan(0.3);
  }
});

test("no seed hides a binary digit of an input, as some would if both ends were Sobol points", () => {
  for (let seed = 1; seed <= 40; seed++) {
    const values = designOf({ x: [0, 1] }, 32, seed).cells.map(({ params }) => params.x);
    for (let digit = 1; digit <= 20; digit++) {
      const bits = values.map((x) => Math.floor(x * 2 ** digit) % 2);
      expect(bits.some((bit, at) => at % 2 === 1 && bit !== bits[at - 1])).toBe(true);
    }
  }
});

test("a whole number that often stays put has its exact slope, and its parity shows", () => {
  const [slope] = effectsOf(designOf({ n: [5, 7] }, 32), ({ n }) => 3 * n);
  expect([slope.mu, slope.muStar, slope.sigma]).toEqual([6, 6, 0].map((x) => expect.closeTo(x, 5)));
  // Over the 16 pairs of 1 to 4, the odd steps add up to 12 and the squared steps to 40.
  const [parity] = effectsOf(designOf({ n: [1, 4] }, 1024), ({ n }) => n % 2);
  expect(abs(parity.muStar - (3 * 12) / 40)).toBeLessThan(3 * parity.intervals.muStar.se);
});

test("a name that never moved has no effect to report, rather than an effect of 0", () => {
  const still = Array.from({ length: 20 }, (_, seed) => designOf({ n: [1, 2] }, 2, seed)).find(
    ({ cells }) => [0, 2].every((at) => cells[at].params.n === cells[at + 1].params.n),
  );
  expect(effectsOf(still, ({ n }) => n)).toMatchObject([{ mu: null, muStar: null, sigma: null }]);
});

test("a radial design is not taken for one of half steps", () => {
  for (const ranges of [{ x: [0, 1] }, { n: [1, 2] }, { n: [1, 3] }, { n: [1, 4] }])
    for (let seed = 1; seed <= 10; seed++)
      expect(hasHalfSteps(designOf(ranges, 8, seed))).toBe(false);
});
