import { expect, test } from "vitest";
import references from "./fixtures/regrets.json" with { type: "json" };
import shockReferences from "./fixtures/shock-regrets.json" with { type: "json" };
import { simulate, zScore } from "./helpers.ts";

// `npm run fixtures` makes both files of references, with the oracle in validation/oracle.

const expectAgreement = (found, expected, what) =>
  expect(Math.abs(zScore(found, expected)), `${what}: ${found.mean}`).toBeLessThan(4);

// With twice the reference's replications, most of the combined error is the reference's.
test.each(references)("$name has the regrets of a separate implementation", async (reference) => {
  const { model, n, regret, replications } = reference;
  const found = await simulate({ ...model, n }, Object.keys(regret), 2 * replications);
  for (const [name, expected] of Object.entries(regret)) {
    expectAgreement(found.regret[name], expected, name);
    expect(found.regret[name].se).toBeLessThan(expected.se);
  }
  expect(found.fallbacks).toBe(0);
});

test.each([
  [2, 1],
  [10, 3],
  [100, 25],
  [200, 190],
])("the offline optimum and greedy's regret have closed forms at n = %i, k = %i", async (n, k) => {
  const found = await simulate({ n, capacity: `${k}`, reward: "uniform(0, 1)" }, ["greedy"], 5000);
  expectAgreement(found.offline, { mean: (k * (2 * n - k + 1)) / (2 * (n + 1)) }, "offline");
  expectAgreement(found.regret.greedy, { mean: (k * (n - k)) / (2 * (n + 1)) }, "greedy");
  expect(found.fallbacks).toBe(0);
});

const SHOCK_REPLICATIONS = { 100: 15_000, 1000: 2000, 10000: 400 };

test.each(shockReferences)("with the shock, the regret is $mean at n = $n", async (expected) => {
  const { n } = expected;
  const model = { n, capacity: "n / 4", reward: "uniform(0, 1) + if(t > 0.5, 2, 0)" };
  const found = await simulate(model, ["single-sample"], SHOCK_REPLICATIONS[n], 2);
  expectAgreement(found.regret["single-sample"], expected, "single-sample");
  expect(found.fallbacks).toBe(0);
});
