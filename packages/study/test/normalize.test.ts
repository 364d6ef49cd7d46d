import { expect, test } from "vitest";
import { refusal } from "../../datasets/test/helpers.ts";
import { parseStudy } from "../src/index.ts";
import { parsePolicy } from "../src/read-policy.ts";
import { EXAMPLE, edited, studyWith } from "./example.ts";

const meaning = ({ model: _, ...study }) => study;

test.each([
  ["[10, 20]", "[1e1, 2_0]"],
  ["[10, 20]", `["10", '2e1']`],
  ["[10, 20]", "[10**1, 2 × 10¹]"],
  ["[10, 20]", "[“10”, ‘20’]"],
  ["[10, 20]", '{ from: "10", to: 5 * 2^2, steps: "2", scale: Linear }'],
  ["replications: 5", 'replications: "5"\nseed: "1"\nconfidence: "0.95"\nsolver: Auto'],
  ["resources: 2", 'resources: "2"'],
  ["0.2 * n", "0.2 × n"],
  ["0.2 * n", "n ÷ 5 − 0 · n"],
  ["0.2 * n", "n² / (5 * n ** 1)"],
  ["0.2 * n", "2_000 * n / 10_000"],
  ["0.2 * n", "if(n ≥ π, n / 5, –1)"],
  ["uniform(0, 2)", "“uniform(0, 2)”"],
  ["uniform(0, 2)", "‘uniform(0,\u20092)’ # “a note”"],
  ["name: x", "“name”: „x“"],
  ["name: x", "```yaml\nname: x", "replications: 5", "replications: 5\n```"],
  ["- greedy", "- GREEDY"],
  ["- greedy", "– “Greedy”"],
  ["- greedy", "- { name: Greedy, ties: Reject }"],
])("%j may be typed as %j", (...pair) => {
  expect(meaning(studyWith(...pair))).toEqual(meaning(studyWith()));
});

test("a pasted formula has the plain one's results, and the precedence of mathematics", () => {
  const keys = (reward) => studyWith("uniform(0, 2)", reward).cells[0].policies[0].key;
  expect(keys("−t² + 2 × t ** 3 − 10⁻²")).toBe(keys("-(t^2) + 2 * t^3 - 10^-2"));
});

test("JSON may have curly quotes throughout", () => {
  const model = { resources: 2, capacity: "0.2 * n", consumption: "uniform(0, 1)" };
  const study = { name: "x", grid: { n: [10, 20] }, policies: ["greedy"], replications: 5 };
  for (const indent of [0, 2]) {
    const json = JSON.stringify(
      { ...study, model: { ...model, reward: "uniform(0, 2)" } },
      null,
      indent,
    );
    expect(parseStudy(json.replace(/"([^"]*)"/g, "“$1”"), "s.json")).toEqual(studyWith());
  }
});

test.each(["2 × “slow”", "Bob’s, “slow”", "a − b", "10_000"])(
  "the name %s stays as it is",
  (name) => {
    expect(studyWith("name: x", `name: ${name}`).name).toBe(name);
    expect(studyWith("name: x", `name: "${name}"`).name).toBe(name);
  },
);

test("names keep their underscores, and an axis may be called π", () => {
  const study = studyWith("  n:", "  x1_000: −0.5\n  π: 3\n  n:", "0.2 * n", "π + x1_000");
  expect(study.cells[0]).toMatchObject({ params: { x1_000: -0.5 }, capacity: [2.5, 2.5] });
});

test("--set and --policy are as lenient", () => {
  expect(parseStudy(EXAMPLE, "s", ["replications=10_000"]).replications).toBe(10_000);
  expect(parsePolicy("Single–Sample", 10, 1).label).toBe("single-sample");
});

test.each(["10,000", "1-5", "2024-01-01", "1.000,5", "0^-1", "1e999"])(
  "%s is not guessed at",
  (text) => {
    expect(refusal(() => studyWith("[10, 20]", `10\n  x: "${text}"`))).toMatch(
      /^s.yaml:4: grid.x: /,
    );
  },
);

function warningsOf(text, settings = []) {
  const heard = [];
  parseStudy(text, "s.yaml", settings, (message) => heard.push(message));
  return heard;
}

test.each([
  [
    "[10, 20]",
    "[10, 2,500]",
    's.yaml:3: the comma in "2,500" separates two numbers; for one, write 2500',
  ],
  ["0.2 * n", "[1,000]", 's.yaml:6: the comma in "1,000"'],
  ["0.2 * n", "min(1,500, n)", 's.yaml:6: the comma in "1,500"'],
])("%s typed as %s gets a warning", (plain, typed, message) => {
  expect(warningsOf(edited(plain, typed))).toEqual([expect.stringContaining(message)]);
});

test("so does --set, but not a list without spaces, a label or a comment", () => {
  expect(warningsOf(EXAMPLE, ["n=1,050"])).toEqual([expect.stringMatching(/^--set n=1,050: /)]);
  const label = "- { name: greedy, label: 'top 1,000' } # of 10,000";
  const text = edited("[10, 20]", "[10,200]", "(0, 2)", "(1,100) * max(1, t)", "- greedy", label);
  expect(warningsOf(text, ["n=100,200,1000"])).toEqual([]);
});
