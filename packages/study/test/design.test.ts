import { expect, test } from "vitest";
import { refusal } from "../../datasets/test/helpers.ts";
import { parseSource, parseStudy } from "../src/index.ts";
import { edited } from "./example.ts";

const TEXT = `${edited("0.2 * n", "stock * n", "uniform(0, 2)", "uniform(0, top)", "n: [10, 20]", "n: [10, 20]\n  top: [1, 5]")}sensitivity:
  points: 8
  ranges: { stock: [0.1, 0.3], top: [1, 2] }
`;
const designOf = (...settings) =>
  parseSource({ file: "s.yaml", text: TEXT, settings, attached: { design: true } });
const keysOf = ({ cells }) => cells.map(({ policies }) => policies[0].key);

test("other commands take the grid's values, else the middle of the range", () => {
  const { cells, design } = parseStudy(TEXT, "s.yaml", ["n=10"]);
  expect(design).toBeUndefined();
  expect(cells.map(({ params }) => params)).toEqual(
    [1, 5].map((top) => ({ n: 10, top, stock: 0.2 })),
  );
});

test("a range replaces its axis, and its points are evenly spread at each setting", () => {
  const { name, cells } = designOf();
  expect([name, cells.length]).toEqual(["x:sensitivity", 2 * 8 * 4]);
  const starts = cells.filter((_, at) => at % 4 === 0).map(({ params }) => params);
  expect(new Set(starts.map(({ n, top }) => [n, Math.floor(8 * (top - 1))].join())).size).toBe(16);
  const [a, b, first, second] = cells.map(({ params }) => params);
  expect([first, second]).toEqual([
    { ...a, stock: b.stock },
    { ...a, top: b.top },
  ]);
});

test("more points keep the cells that there were, and another seed does not", () => {
  const keys = keysOf(designOf("n=10"));
  expect(keysOf(designOf("n=10", "sensitivity.points=13")).slice(0, 32)).toEqual(keys);
  expect(designOf("seed=2").cells[0].params).not.toEqual(designOf().cells[0].params);
});

test("a range of n is whole, and Morris moves one name at a time, by steps of all lengths", () => {
  const settings = ["sensitivity.ranges.n=[11, 14]", "sensitivity.method=morris"];
  const study = designOf(...settings);
  const all = study.cells.map(({ params }) => params);
  expect(new Set(all.map(({ n }) => n))).toEqual(new Set([11, 12, 13, 14]));
  const steps = Array.from({ length: 8 }, (_, point) => {
    const [a, stock, top] = all.slice(4 * point);
    expect([stock, top]).toEqual([
      { ...a, stock: stock.stock },
      { ...a, top: top.top },
    ]);
    return Math.abs(top.top - a.top).toFixed(6);
  });
  expect(new Set(steps).size).toBe(8);
  expect(keysOf(designOf(...settings, "sensitivity.points=9")).slice(0, 32)).toEqual(keysOf(study));
});

test("a zipped axis may be replaced, a setting excluded, and a precision gives its min", () => {
  const study = designOf(
    "zip=[[n, top]]",
    "exclude=n > 10",
    "replications={ min: 7, halfWidth: 1 }",
  );
  expect([study.cells.length, study.replications, study.precision]).toEqual([32, 7, undefined]);
});

test.each([
  ["sensitivity.ranges.top=[2, 1]", "low below high"],
  ["sensitivity.ranges.top=3", "must be [low, high]"],
  ["sensitivity.ranges.n=[1.5, 4]", "must be whole numbers"],
  ["sensitivity.ranges.t=[0, 1]", '"t" already has a meaning'],
  ["sensitivity.ranges={}", "it needs 1 to 50 names"],
  ["sensitivity.ranges.stock=[-1, 1]", "a capacity cannot be negative"],
  ["sensitivity.points=1e9", "the limit is 250,000"],
  ["sensitivity.method=sobel", 'Did you mean "sobol"?'],
  ["exclude=top > 1.5", "which needs them all"],
])("%s is refused", (setting, cause) => {
  expect(refusal(() => designOf(setting))).toContain(cause);
});

test("a study without a design says how to write one", () => {
  const source = { file: "s.yaml", text: edited(), attached: { design: true } };
  expect(refusal(() => parseSource(source))).toContain("sensitivity: it is missing; write one");
});
