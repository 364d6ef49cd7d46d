import { allocateOrders, Solver } from "@regretlab/lp";
import { expect, test } from "vitest";
import { parseStudy } from "../src/index.ts";

const parse = (n, m, consumption, solver = "highs") =>
  parseStudy(
    `{ grid: { n: ${n} }, solver: ${solver}, policies: [greedy],
       model: { resources: ${m}, capacity: 1, consumption: "${consumption}", reward: 1 } }`,
    "s.yaml",
  );

test("a study that HiGHS cannot hold is refused, by its coefficients that are not 0", () => {
  expect(() => parse(8_000_000, 2, "uniform(0, 1)")).toThrow(/solver: .* 7,500,000 .* 24,000,000/);
  expect(() => parse(2_500_001, 2, "1")).toThrow("7,500,003");
  expect(parse(2_500_000, 2, "1").cells).toHaveLength(1);
  expect(parse(500_000, 100, "bernoulli(0.03)").cells).toHaveLength(1);
  expect(parse(8_000_000, 2, "1", "auto").cells).toHaveLength(1);
});

test("an LP that HiGHS cannot hold is refused before HiGHS is loaded", () => {
  const orders = allocateOrders(80_000, 100);
  const stock = new Float64Array(100).fill(1);
  orders.consumption.fill(1);
  expect(() => new Solver("highs").lp(orders, stock).price(0, 80_000, stock)).toThrow("8,080,000");
});
