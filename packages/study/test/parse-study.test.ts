import { describe, expect, test } from "vitest";
import { fileWith, refusal } from "../../datasets/test/helpers.ts";
import { findCell, modelOf, parsePolicy, parseStudy, readStudy } from "../src/index.ts";
import { EXAMPLE, edited, studyWith } from "./example.ts";

const paramsOf = (grid, more = "") =>
  studyWith("n: [10, 20]", grid, "name: x", more).cells.map(({ params }) => Object.values(params));

describe("the grid", () => {
  test("gives every combination, the first axis slowest", () => {
    expect(paramsOf("x: [1, 2]\n  n: [10, 20]\n  y: 7").join(" ")).toBe(
      "1,10,7 1,20,7 2,10,7 2,20,7",
    );
  });

  test.each([
    ["{ from: 0, to: 0.4, steps: 5 }", [0, 0.1, 0.2, 0.3, 0.4]],
    ["{ from: -0.1, to: 0.3, steps: 5 }", [-0.1, 0, 0.1, 0.2, 0.3]],
    ["{ from: 3, to: 1, steps: 3 }", [3, 2, 1]],
    ["{ from: 0.001, to: 10, steps: 5, scale: log }", [0.001, 0.01, 0.1, 1, 10]],
  ])("spreads %s as one would type it", (range, values) => {
    expect(paramsOf(`x: ${range}\n  n: 5`).map(([x]) => x)).toEqual(values);
  });

  test("rounds a range of n, and drops what that repeats", () => {
    expect(paramsOf("n: { from: 100, to: 1e4, steps: 5, scale: log }").flat()).toEqual([
      100, 316, 1000, 3162, 10000,
    ]);
    expect(paramsOf("n: { from: 1, to: 3, steps: 9 }").flat()).toEqual([1, 2, 3]);
  });

  test("moves zipped axes together", () => {
    const cells = paramsOf("n: [10, 10, 20]\n  x: [0, 1]\n  y: [5, 6, 7]", "zip: [[y, n]]");
    expect(cells.join(" ")).toBe("10,0,5 10,1,5 10,0,6 10,1,6 20,0,7 20,1,7");
  });

  test("drops excluded cells before it checks them", () => {
    const study = studyWith("0.2 * n", "15 - n", "name: x", "exclude: n > 5 * m + 1");
    expect(study.cells.map(({ capacity }) => capacity)).toEqual([[5, 5]]);
  });

  test("a cell is found by the axes that tell it apart", () => {
    const study = studyWith("n: [10, 20]", "n: [10, 20]\n  x: [0.1, 0.5]\n  y: 3");
    expect(findCell(study, "x=.5, n=2e1").params).toEqual({ n: 20, x: 0.5, y: 3 });
    expect(refusal(() => findCell(study, "n=10"))).toContain("2 cells match");
    expect(refusal(() => findCell(study, "n=30"))).toContain("n may be 10, 20");
    expect(refusal(() => findCell(study, "n="))).toContain("write name=number");
  });
});

describe("a cell", () => {
  test("resolves resources, capacity and options from the grid", () => {
    const { cells } = studyWith(
      ...["n: [10, 20]", "n: 100\n  k: [1, 3]", "resources: 2", "resources: k", "0.2 * n", "i * m"],
      ...["- greedy", "- { name: ahdla, every: 0.29 * n + k, label: rare }"],
    );
    expect(cells.map(({ capacity }) => capacity)).toEqual([[1], [3, 6, 9]]);
    expect(cells[1].policies).toMatchObject([
      { label: "rare", options: { every: 32, ties: "reject" } },
    ]);
  });

  test("takes m from an axis, else from a list, else as 1", () => {
    const m = (...pairs) =>
      studyWith("  resources: 2\n", "", ...pairs).cells.map((cell) => cell.capacity.length);
    expect(m("n: [10, 20]", "n: 10\n  m: [2, 4]")).toEqual([2, 4]);
    expect(m("0.2 * n", "[1, 2, 3]")).toEqual([3, 3]);
    expect(m()).toEqual([1, 1]);
  });

  test("has a sample that overrides only what it names", () => {
    const study = studyWith(
      "  reward: uniform(0, 2)",
      "  let: { x: uniform(0, 1), y: x + 1 }\n  reward: y\n  sample: { let: { w: 2, x: w, z: y }, reward: z }",
    );
    const { orders, sample } = modelOf(study, study.cells[0]);
    expect(sample).toEqual({
      ...orders,
      reward: "z",
      let: [
        ["w", "2"],
        ["x", "w"],
        ["y", "x + 1"],
        ["z", "y"],
      ],
    });
  });
});

describe("a key", () => {
  const key = (...pairs) =>
    studyWith("- greedy", "- dual-descent", ...pairs).cells[0].policies[0].key;

  test.each([
    ["name: x", "name: y\nconfidence: 0.9\nseed: 1\nsolver: auto"],
    ["replications: 5", "replications: 50"],
    ["n: [10, 20]", "n: [10, 30]\n  unused: [1, 2]"],
    ["0.2 * n", "[2, 2]"],
    ["uniform(0, 2)", "(uniform( 0,2.0 ))"],
    ["- dual-descent", "- { name: dual-descent, step: 1, label: d }\n  - greedy"],
  ])("stays when %j becomes %j", (...pair) => expect(key(...pair)).toBe(key()));

  test.each([
    ["name: x", "seed: 2"],
    ["name: x", "solver: highs"],
    ["[10, 20]", "[11]", "0.2 * n", "2"],
    ["0.2 * n", "0.3 * n"],
    ["resources: 2", "resources: 3"],
    ["uniform(0, 2)", "uniform(0, 3)"],
    ["uniform(0, 1)", "uniform(0, 3)"],
    ["model:", "model:\n  sample: { reward: 1 }"],
    ["- dual-descent", "- ahdla"],
    ["- dual-descent", "- { name: dual-descent, step: 2 }"],
    ["- dual-descent", "- { name: dual-descent, ties: accept }"],
  ])("changes when %j becomes %j", (...pairs) => expect(key(...pairs)).not.toBe(key()));

  test.each(["let: { y: x }", "sample: { reward: x }", "sample: { consumption: [1, x] }"])(
    "depends on an axis that only %s uses",
    (line) => {
      const { cells } = studyWith(
        "n: [10, 20]",
        "n: 10\n  x: [1, 2]",
        "model:",
        `model:\n  ${line}`,
      );
      expect(cells[0].policies[0].key).not.toBe(cells[1].policies[0].key);
    },
  );
});

describe("a file as people write it", () => {
  test.each([
    ["[uniform(0, 1), uniform(0, 2)]", ["uniform(0, 1)", "uniform(0, 2)"]],
    ["[categorical([1, 2]), [3, 4][i] * 2]", ["categorical([1, 2])", "[3, 4][i] * 2"]],
    ['["min(1, 2)", max(1,\n    2)] # a (remark, here)', ["min(1, 2)", "max(1, 2)"]],
    ["[[1, 2], [3, 4]][i][1]", "[[1, 2], [3, 4]][i][1]"],
  ])("keeps the formulas of %j whole", (written, read) => {
    expect(studyWith("uniform(0, 1)", written).model.orders.consumption).toEqual(read);
  });

  test("keeps formulas whole between braces", () => {
    const text =
      "{ grid: { n: 5 }, policies: [greedy], model: { capacity: 1, consumption: uniform(0, 1), reward: a[1] * uniform(0, 1) } }";
    expect(parseStudy(text, "dir/flow.yaml")).toMatchObject({
      name: "flow",
      model: { orders: { consumption: "uniform(0, 1)", reward: "a[1] * uniform(0, 1)" } },
    });
  });

  test("keeps names as they are typed", () => {
    const study = studyWith(
      "name: x",
      "name: 1.10",
      "- greedy",
      "- { name: greedy, label: g (a, b) }",
    );
    expect([study.name, study.cells[0].policies[0].label]).toEqual(["1.10", "g (a, b)"]);
  });

  const json = { name: "x", grid: { n: [10, 20] }, policies: ["greedy"], replications: 5 };
  const model = {
    resources: 2,
    capacity: "0.2 * n",
    consumption: "uniform(0, 1)",
    reward: "uniform(0, 2)",
  };
  test.each([
    ["JSON with tabs", JSON.stringify({ ...json, model }, null, "\t")],
    ["a byte-order mark and CRLF", `\uFEFF${EXAMPLE.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\uFEFF${EXAMPLE}`, "utf16le")],
    ["non-breaking spaces", EXAMPLE.replaceAll(" ", "\u00A0")],
    ["a Latin-1 comment", Buffer.from(`# café\n${EXAMPLE}`, "latin1")],
    ["an alias", edited("resources: 2", "resources: &m 2", "0.2 * n", "n / 5\n  sample: {}")],
  ])("reads %s", async (_, content) => {
    expect((await readStudy(fileWith(content))).study).toEqual(studyWith());
  });
});

describe("--set", () => {
  const set = (...settings) => parseStudy(EXAMPLE, "s.yaml", settings);

  test.each([
    ["replications=7", "replications: 5", "replications: 7"],
    ["n=3,4", "[10, 20]", "[3, 4]"],
    ["grid.n=[3]", "[10, 20]", "3"],
    ["grid.x={ from: 1, to: 2, steps: 2 }", "[10, 20]", "[10, 20]\n  x: [1, 2]"],
    ["model.reward=if(t == 1, 2, 3)", "uniform(0, 2)", "if(t == 1, 2, 3)"],
    ["model.sample.reward=3", "model:", "model:\n  sample: { reward: 3 }"],
    ["policies=ahdla,greedy", "- greedy", "- ahdla\n  - greedy"],
  ])("%s is as if the file said so", (setting, ...pair) => {
    expect(set(setting)).toEqual(studyWith(...pair));
  });

  test.each([
    [
      "replicatons=3",
      's.yaml: --set replicatons=3: replicatons: unknown key "replicatons". Did you mean "replications"?',
    ],
    ["n=0", "--set n=0: grid.n[1]: must be a whole number from 1"],
    ["seed", "write key=value"],
    ["policies.1.step=2", "set it whole"],
    ["__proto__.x=2", "write key=value"],
  ])("%s is refused", (setting, message) => expect(refusal(() => set(setting))).toContain(message));
});

test("a policy on a command line takes options", () => {
  expect(parsePolicy("ahdla:every=n/2,ties=split", 10, 1)).toEqual({
    name: "ahdla",
    label: "ahdla:every=n/2,ties=split",
    options: { every: 5, ties: "split" },
  });
  expect(refusal(() => parsePolicy("ahdl", 10, 1))).toContain('Did you mean "ahdla"?');
});
