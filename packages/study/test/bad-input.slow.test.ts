import { dirname } from "node:path";
import { InputError } from "@regretlab/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { damaged, damagedBytes, survives } from "../../datasets/test/damage.ts";
import { fileWith, refusal, rejection } from "../../datasets/test/helpers.ts";
import { parseStudy, readStudy } from "../src/index.ts";
import { EXAMPLE, edited, studyWith } from "./example.ts";

const REWARD = "uniform(0, 2)";
const wide = "{ from: 0, to: 1, steps: 1000 }";
const bomb = Array.from({ length: 9 }, (_, k) => `k${k + 1}: &k${k + 1} [${`*k${k},`.repeat(9)}]`);

test.each(
  [
    ["reward:", "rewrd:", 8, 'unknown key "rewrd". Did you mean "reward"?'],
    [`  reward: ${REWARD}\n`, "", 4, "model.reward: it is missing"],
    ["name: x", "name: x\nname: y", 2, '"name" is given twice'],
    ["name: x", "__proto__: 1", 1, "cannot be a key"],
    ["name: x", 'name: "a\\e[2J"', 1, "without control characters"],
    ["name: x", "plugins: [x.ts]", 1, 'there is no file "x.ts"'],
    ["name: x", "offline: integer\nnodeLimit: 0", 2, "must be at least 1"],
    ["- greedy", "- bayes-selector", 10, "needs finitely many types of order"],
    ["- greedy", "- quantile-threshold", 10, "needs finitely many consumption vectors"],
    [REWARD, "1\n  arrivals: t - 0.5", 9, "a rate cannot be negative"],
    [REWARD, "1\n  arrivals: 0", 9, "no order would arrive"],
    [REWARD, "1\n  arrivals: j", 9, '"j"'],
    [REWARD, "1\n  arrivals: uniform(0, 1)", 9, "may be used only in"],
    [REWARD, "1\n  arrivals: 1e7", 9, "the expected number of orders × m is"],
    ["name: x", "solver: hihgs", 1, 'Did you mean "highs"?'],
    ["name: x", "confidence: 95", 1, "must be below 1, not 95"],
    ["replications: 5", "replications: 0", 11, "must be at least 1, not 0"],
    ["replications: 5", "replications: many", 11, "must be a count"],
    ["replications: 5", "replications: { min: 5 }", 11, "halfWidth or relativeHalfWidth"],
    ["replications: 5", "replications: { halfwidth: 5 }", 11, 'Did you mean "halfWidth"?'],
    ["replications: 5", "replications: { halfWidth: 0 }", 11, "must be above 0"],
    ["replications: 5", "replications: { min: 9, max: 8, halfWidth: 1 }", 11, "is below min"],
    ["- greedy", "- gredy", 10, 'unknown policy "gredy". Did you mean "greedy"?'],
    ["- greedy", "- { name: gredy }", 10, 'Did you mean "greedy"?'],
    ["- greedy", "- name: dual-descent\n    stp: 1", 11, 'Did you mean "step"?'],
    ["- greedy", "- { name: dual-descent, step: -1 }", 10, "must be at least 0, not -1"],
    ["- greedy", "- { name: ahdla, every: n / 4 }", 10, 'not 2.5 ("n / 4" with n = 10)'],
    ["- greedy", "- greedy\n  - greedy", 11, "give each its own label"],
    ["0.2 * n", "[1, 2, 3]", 6, "the list has 3 entries, but resources is 2"],
    ["uniform(0, 1)", "[uniform(0, 1)]", 7, "the list has 1 entries, but resources is 2"],
    ["0.2 * n", "[1][i]", 6, "a list of 1 has no entry 2"],
    ["0.2 * n", "15 - n", 6, 'cannot be negative, but is -5 ("15 - n" with n = 20)'],
    ["0.2 * n", "1 / (n - 10)", 6, "it gives Infinity"],
    ["0.2 * n", "uniform(0, 1)", 6, "may be used only in"],
    ["resources: 2", "resources: 1.5", 5, "must be a whole number"],
    ["[10, 20]", "10\n  m: 3", 6, "it is 2, but the axis m is 3"],
    ["[10, 20]", "[]", 3, "the grid has no cells"],
    ["name: x", "exclude: n > 0", 1, "the grid is empty"],
    ["[10, 20]", "[10, 10]", 3, "n = 10 is given twice"],
    ["[10, 20]", "[10, 1.5]", 3, "must be a whole number from 1, not 1.5"],
    ["[10, 20]", "10\n  t: 1", 4, '"t" already has a meaning'],
    ["[10, 20]", "10\n  my-axis: 1", 4, "a name starts with a letter"],
    ["[10, 20]", "{ from: 0, to: 9, steps: 3, scale: log }", 3, "above 0"],
    ["[10, 20]", "[10, 20]\n  x: 1\nzip: [[n, x]]", 5, "n has 2, x has 1"],
    ["name: x", "zip: [[n, nn]]", 1, 'unknown axis "nn". Did you mean "n"?'],
    [REWARD, "swng\n  let: { swing: 1 }", 8, 'unknown name "swng". Did you mean "swing"?'],
    [REWARD, "1\n  let: { x: y, y: 1 }", 9, '"y" is not drawn yet'],
    [REWARD, "1\n  let: { n: 1 }", 9, '"n" already has a meaning'],
    [REWARD, "1\n  sample:\n    reward: q", 10, "model.sample.reward"],
    [REWARD, "x1\n  let: { x1: 1 }\n  sample: { let: { x2: 2 } }", 10, 'Did you mean "x1"?'],
    [REWARD, "uniform(n, 15)", 8, "uniform(20, 15) needs low ≤ high"],
    [REWARD, "a[3]", 8, "there is no a[3]"],
    [REWARD, "a[0]", 8, "there is no a[0]"],
    [REWARD, "! (t > 0.5)", 8, "put it in quotes"],
    [REWARD, "!t", 8, "put it in quotes"],
    ["  reward", "\treward", 8, "indent with spaces"],
    ["[10, 20]", "1e8", 3, "n × m is 200,000,000; the limit is 100,000,000"],
    ["resources: 2", "resources: 1e9", 5, "the limit is 500"],
    ["[10, 20]", `10\n  x: ${wide}\n  y: ${wide}\n  z: ${wide}`, 2, "the limit is 250,000"],
    [REWARD, `${"(".repeat(5000)}1${")".repeat(5000)}`, 8, "deep, the limit"],
    ["name: x", `name: ${"[".repeat(50_000)}`, 1, "nests too deeply"],
    ["name: x", `k0: &k0 1\n${bomb.join("\n")}`, 1, "aliases expand beyond the limit"],
    ["name: x", `k: &k 1\nl: [${"*k,".repeat(2000)}]`, 2, "YAML aliases, the limit"],
  ].map(([from, to, line, cause]) => ({ from, to, line, cause })),
)("line $line: $cause", ({ from, to, line, cause }) => {
  const message = refusal(() => studyWith(from, to));
  expect(message).toMatch(new RegExp(`^s\\.yaml:${line}: `));
  expect(message).toContain(cause);
});

test("pooled samples count towards the limit on size", () => {
  const pooled = ["[10, 20]", "1e6", "- greedy", "- { name: single-sample, samples: 51 }"];
  expect(refusal(() => studyWith(...pooled))).toContain("n × m × samples is 102,000,000");
});

test.each(
  [
    ["", "a study needs the keys"],
    ["PK\x03\x04\0\0", "it is not text"],
    [" ".repeat(2_000_001), "over the limit of 2,000,000 bytes"],
  ].map(([content, cause]) => ({ content, cause })),
)("a file: $cause", async ({ content, cause }) => {
  expect(await rejection(readStudy(fileWith(content)))).toContain(cause);
});

test("a folder or nothing is no study", async () => {
  const file = fileWith("");
  expect(await rejection(readStudy(dirname(file)))).toContain("it is a folder");
  expect(await rejection(readStudy(`${file}.yaml`))).toContain("there is no such file");
});

test("a damaged study gives a study or a message with its line", () => {
  const pieces = [
    ..."[]{}(),:-#&*!|>'\"\n 0n",
    "null",
    "<<: ",
    "? ",
    "1e999",
    "constructor",
    "!!set ",
  ];
  const edit = fc.tuple(fc.nat(EXAMPLE.length), fc.nat(6), fc.constantFrom("", ...pieces));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const text = edits.reduce(
        (old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut),
        EXAMPLE,
      );
      try {
        return parseStudy(text, "s.yaml").cells.length > 0;
      } catch (error) {
        return error instanceof InputError && /^s\.yaml:\d+: \S/.test(error.message);
      }
    }),
    { seed: 1, numRuns: 4000 },
  );
});

test("a name that nothing reads is pointed out", () => {
  const text = edited(
    ...["[10, 20]", "10\n  seed: [1, 2]\n  rate: 1\n  share: 1", "0.2 * n", "share"],
    ...[REWARD, "previous(x, 1)\n  let: { x: 1, y: 2 }"],
    ...["- greedy", "- { name: dual-descent, step: rate }"],
  );
  const warnings = [];
  parseStudy(text, "s.yaml", [], (warning) => warnings.push(warning));
  expect(warnings).toEqual([
    expect.stringMatching(/^s.yaml:4: grid.seed: .* changes no result/),
    expect.stringMatching(/^s.yaml:12: model.let.y: /),
  ]);
});

test.each([
  ["modl.capacity=3", '--set modl.capacity=3: modl: unknown key "modl". Did you mean "model"?'],
  ["capacity=3", 'Did you mean "model.capacity"?'],
])("--set %s is blamed, and not the file", (setting, message) => {
  expect(refusal(() => parseStudy(EXAMPLE, "s.yaml", [setting]))).toContain(message);
});

test("damage to a study's bytes, or pasted signs, give a study or a message", () => {
  const signs = [..."“”‘’−×²⁻_*^•\u00A0\t\r", "", "**", "10^999", "```\n"];
  const contents = fc.oneof(
    damaged(EXAMPLE, signs),
    damagedBytes(Buffer.from(EXAMPLE)),
    damagedBytes(Buffer.from(`\uFEFF${EXAMPLE}`, "utf16le")),
  );
  return survives(fc.tuple(contents), 400, async (file) => {
    expect((await readStudy(file)).study.cells.length).toBeGreaterThan(0);
  });
});
