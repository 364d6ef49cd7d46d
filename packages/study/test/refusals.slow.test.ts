import { expect, test } from "vitest";
import { parseStudy } from "../src/index.ts";
import { IMPORT, studyWith } from "./plugin-folder.ts";

const TEXT = `grid: { n: 20 }
metrics:
  - leftover
  - score: regret + violation
scenarios:
  calm: { swing: 0 }
  wild: { swing: 1 }
model:
  resources: 2
  instance:
    d: uniform(1/3, 2/3)
    use[m, 5]: uniform(0, 2)
  let: { kind: "integer(1, 5)" }
  capacity: d * n
  consumption: use[i, kind]
  reward: uniform(0, 1 + swing)
  overspend: true
policies:
  - name: dual-descent
    step: { tune: [1, 2] }
`;
const many = (count, item) => Array.from({ length: count }, (_, at) => item(at)).join(", ");

test("the study itself is accepted, with a warning only while it tunes for regret", () => {
  const warnings = [];
  for (const settings of [["tuning.metric=score"], []]) {
    expect(parseStudy(TEXT, "s.yaml", settings, (one) => warnings.push(one)).cells).toHaveLength(2);
  }
  expect(warnings).toEqual([
    expect.stringMatching(/^s.yaml:19: .*favours the value that overspends most/),
  ]);
});

test.each(
  [
    ["- leftover", "- leftovr", 3, 'unknown metric "leftovr". Did you mean "leftover"?'],
    ["- leftover", "- regret + 1", 3, "A formula needs a name"],
    ["- leftover", "- score", 4, '"score" is listed twice'],
    ["- leftover", "- incumbent", 3, 'it needs "offline: integer"'],
    ["- leftover", "- ties: 1", 3, 'the name "ties" already has a meaning'],
    ["- leftover", "- swing: 1", 3, "is a metric and also a name of the grid"],
    ["- leftover", "- x: uniform(0, 1)", 3, "uniform() may be used only in"],
    ["- leftover", "- x: d", 3, 'unknown name "d"'],
    ["- leftover", "- x: x + 1", 3, "in a cycle: x → x"],
    ["- leftover", "- { x: y, y: 2 * x }", 3, "in a cycle: x → y → x"],
    ["- leftover", `- { ${many(101, (k) => `x${k}: 1`)} }`, 2, "the limit is 100"],
    ["+ violation", "+ violaton", 4, 'unknown name "violaton". Did you mean "violation"?'],
    ["{ n: 20 }", "{ n: 20, violation: 1 }", 4, "is a metric and also a name of the grid"],
    [
      "{ n: 20 }",
      "{ n: 20 }\nreplications: { halfWidth: 1, metric: scor }",
      2,
      'Did you mean "score"?',
    ],
    ["{ n: 20 }", "{ n: 20 }\nmaximize: [scor]", 2, 'Did you mean "score"?'],
    ["{ n: 20 }", "{ n: 20 }\ntuning: { metric: fluid }", 2, "which pilots do not compute"],
    [
      "wild: { swing: 1 }",
      "wild: {}",
      7,
      'scenarios.wild: it lacks the number "swing", which model.reward reads',
    ],
    ["wild: { swing: 1 }", "wild: { swing: high }", 7, 'unknown name "high"'],
    ["wild: { swing: 1 }", "wild: { swing: 1, n: 5 }", 7, "it is an axis of the grid too"],
    ["wild: { swing: 1 }", "wild: { swing: 1, model: { rewrd: 1 } }", 7, 'Did you mean "reward"?'],
    [
      "wild: { swing: 1 }",
      "wild: { swing: -2 }",
      16,
      'in the scenario "wild", uniform(0, -1) needs',
    ],
    ["wild:", '"a,b":', 7, 'without "," or "="'],
    ["{ n: 20 }", "{ n: 20, scenario: 1 }", 1, '"scenarios" makes an axis of this name'],
    [
      "{ n: 20 }",
      "{ n: 20, x: { from: 0, to: 1, steps: 200000 } }",
      5,
      "400,000 cells; the limit is 250,000",
    ],
    ["use[i, kind]", "use[i, 6]", 15, "there is no use[…, 6]: its columns count from 1 to 5"],
    ["use[i, kind]", "use[i + 1, kind]", 15, "there is no use[3, …]: its rows count from 1 to 2"],
    ["use[i, kind]", "use[i, kind + 1]", 15, "a list of 5 has no entry 6"],
    ["use[i, kind]", "use[i]", 15, "it gives a list, not a number"],
    ["use[i, kind]", "d[i]", 15, "picks by number from a list"],
    [
      "uniform(0, 1 + swing)",
      "swing + dot(a, use[1])",
      16,
      "dot needs lists of one length, not 2 and 5",
    ],
    ["use[m, 5]", "use[m, 2.5]", 12, "a size must be a whole number from 1, not 2.5"],
    ["use[m, 5]", "use[m, 5, 5]", 12, "a vector has one size and a matrix two"],
    ["use[m, 5]", "use[m, 1e6]", 10, "is 2,000,001; the limit is 1,000,000"],
    ["d: uniform(1/3, 2/3)", "d: uniform(1, 0)", 11, "needs low ≤ high"],
    ["d: uniform(1/3, 2/3)", "d: t", 11, '"t" is known only in'],
    ["d: uniform(1/3, 2/3)", "d: -1", 14, "a capacity cannot be negative"],
    ["d: uniform(1/3, 2/3)", "d: 1\n    n: 1", 12, 'the name "n" already has a meaning'],
    ["overspend: true", "overspend: maybe", 17, "must be true or false"],
    ["[1, 2]", "[]", 20, "is empty, so there is nothing to choose from"],
    ["[1, 2]", "3", 20, "must be a list"],
    [
      "{ tune: [1, 2] }",
      "{ tune: [1] }\n    ties: { tune: [split, splat] }",
      21,
      'Did you mean "split"?',
    ],
    ["{ tune: [1, 2] }", "\n      tune:\n        - 1\n        - -2", 23, "must be at least 0"],
    ["[1, 2]", `[${many(101, String)}]`, 19, "the limit is 100"],
  ].map((row, at) => [at, ...row]),
)("fault %i, in %j, is refused with its line and cause", (_, from, to, line, cause) => {
  expect(TEXT).toContain(from);
  const parse = () => parseStudy(TEXT.replace(from, to), "s.yaml");
  expect(parse).toThrow(cause);
  expect(parse).toThrow(`s.yaml:${line}: `);
});

test.each([
  [[], 17, "stay within the capacity"],
  [["model.overspend=false"], 10, '"instanceSeed: 1" fixes one instance'],
])("with %j the theory is refused", (settings, line, cause) => {
  const parse = () => parseStudy(TEXT, "s.yaml", settings, undefined, { theory: { paths: true } });
  expect(parse).toThrow(cause);
  expect(parse).toThrow(`s.yaml:${line}: `);
});

const pluginWith = (metrics) => ({
  "p.ts": `${IMPORT} export default definePolicy({ name: "own", start: () => ({ wants: () => true, metrics: ${metrics} }) });`,
});

test.each([
  ["() => ({ regrets: 1 })", ["regrts"], 'unknown metric "regrts". Did you mean "regret'],
  ["() => ({ seen: 1 })", [{ x: "sen + 1" }], 'unknown name "sen". Did you mean "seen"?'],
  ["() => ({ seen: 1 })", [{ seen: "1" }], "already has a meaning"],
  ['() => ({ seen: "1" })', ["seen"], "metrics(): the metric seen must be a number, not '1'"],
  ["() => ({ accepted: 1 })", ["accepted"], '"accepted" is a built-in metric'],
  ["() => [1]", ["leftover"], "its result must be names with numbers"],
  ["() => null.x", ["leftover"], "metrics() threw TypeError"],
])("a plug-in with metrics: %s is refused for %j", (code, metrics, cause) => {
  expect(() => studyWith(pluginWith(code), { metrics })).toThrow(cause);
});
