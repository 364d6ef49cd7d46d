import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { replicate, solveOffline } from "../src/index.ts";
import { choice, draw } from "./helpers.ts";

// As in pinned.test.ts. The last bits of these results depend on the solver's pivots, and on
// which orders it decides without solving, so only long paths show a change in either.
const SEASONAL = {
  n: 3000,
  capacity: "0.2 * n",
  consumption: "uniform(0, 1)",
  reward: "uniform(0, m * (1 + 0.5 * sin(2 * pi * t)))",
};

const digest = (numbers) => hash("sha256", numbers.join(" ")).slice(0, 12);

test("offline optima and their prices keep their bits", () => {
  const numbers = [
    { resources: 5 },
    { resources: 2, consumption: "integer(0, 3) / 10", capacity: "0.05 * n" },
    { resources: 3, reward: "sum(a)" },
    { resources: 40, n: 500, consumption: "bernoulli(0.1) * uniform(0, 9)" },
  ].flatMap((model) => {
    const { orders, capacity } = draw({ ...SEASONAL, ...model });
    const { value, prices } = solveOffline(orders, capacity, "auto");
    return [value, ...prices];
  });
  expect(digest(numbers)).toBe("0110b084a50d");
});

test("the prices that the theory stores keep their bits", () => {
  const instance = draw({ ...SEASONAL, resources: 5 });
  const policies = ["single-sample", "ahdla", "fluid-resolve"].map((name) => choice(name));
  const results = replicate(() => instance, policies, "auto", { theory: {} });
  expect(
    digest(
      results.flatMap(({ metrics }) =>
        Object.entries(metrics).flatMap(([name, values]) =>
          name.startsWith("theory.") ? [...values] : [],
        ),
      ),
    ),
  ).toBe("90ed8c1a9b9a");
});
