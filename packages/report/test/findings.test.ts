import { analyseGrowth, analyseStudy, compare, estimateStudy } from "@regretlab/analysis";
import { createStreams } from "@regretlab/simulation";
import { parseStudy } from "@regretlab/study";
import { expect, test } from "vitest";
import { analyse, filled, filledWith } from "../../analysis/test/filled.ts";
import { listCautions } from "../src/findings/cautions.ts";
import { regretFindings } from "../src/findings/regret-findings.ts";
import { sensitivityFindings } from "../src/findings/sensitivity-findings.ts";
import { theoryFindings } from "../src/findings/theory-findings.ts";
import { regretSections } from "../src/html/sections.ts";

const policies = ["greedy", "ahdla", "single-sample"];

function noise(seed = 1) {
  const stream = createStreams(seed, 0, 1, "design")("test");
  return () => stream.uniform() - 0.5;
}

async function said([study, store], isQuick = false) {
  const analyses = analyseStudy(store.runs.last(study.name), store, { isQuick });
  const findings = analyses.regrets
    ? regretFindings(analyses.regrets)
    : sensitivityFindings(analyses.sensitivity);
  const text = (sentences) => sentences.join("\n").replaceAll("\u00A0", " ");
  return { findings: text(findings), cautions: text(listCautions(analyses)), analyses };
}

test("names the best policy, and the size of a paired difference that the levels would hide", async () => {
  const [shared, own] = [Array.from({ length: 61 }, noise(1)), noise(2)];
  const regret = (_, policy, r) => 50 + 40 * shared[r] + (policy === "ahdla" ? -1 : 0) + own() / 10;
  const keys = { grid: { n: 10 }, policies: ["greedy", "ahdla"], replications: 60 };
  const { findings, cautions } = await said(filled(keys, regret));
  expect(findings).toMatch(/^ahdla has the least regret\.$/m);
  expect(findings).toMatch(
    /ahdla has less regret, with an estimated difference of −(1\.0|0\.9)\d+ \[/,
  );
  expect(cautions).toBe("");
});

test("counts the cells that each policy wins, and those that none does", async () => {
  const own = noise();
  const winners = ["ahdla", "ahdla", "greedy", "none"];
  const regret = ({ x }, policy) => (policy === winners[x] ? 2 : 5) + own();
  const keys = { grid: { n: 10, x: [0, 1, 2, 3] }, policies, replications: 60 };
  const { findings } = await said(filled(keys, regret));
  expect(findings).toContain(
    "ahdla has the least regret in 2 of 4 cells, and greedy in 1. In 1 cell, no one policy",
  );
  expect(findings).toContain(
    "corrected for 8 comparisons: ahdla has less regret in 2 cells, more regret in 1 cell and " +
      "no established difference in 1 cell; single-sample has more regret in 1 cell and no established",
  );
});

test("seldom names a winner among equal policies, though some cell alone mostly would", async () => {
  const own = noise();
  const grid = { n: 10, x: { from: 1, to: 30, steps: 30 } };
  const keys = { grid, policies: ["greedy", "ahdla"], replications: 30 };
  let [alone, claimed] = [0, 0];
  for (let trial = 0; trial < 30; trial++) {
    const { findings, analyses } = await said(filled(keys, () => 5 + own(), 30));
    if (analyses.regrets.paired.comparison.best.some((one) => one.policies.length === 1)) alone++;
    if (/least|less regret|more regret/.test(findings)) claimed++;
    else
      expect(findings).toContain("In none of the 30 cells is one policy established as the best.");
  }
  // At 5% a trial, six or more of 30 have a chance of 0.3%. Uncorrected, 79% a trial is expected.
  expect(claimed).toBeLessThan(6);
  expect(alone).toBeGreaterThan(15);
});

test("tells logarithmic growth from a root, and says which setting it speaks of", async () => {
  const own = noise();
  const regret = ({ n }, policy) => (policy === "greedy" ? Math.log(n) : Math.sqrt(n)) + own() / 5;
  const grid = { n: [10, 100, 1000, 10000], x: [0, 1] };
  const keys = { grid, policies: ["greedy", "ahdla"], replications: 50 };
  const { findings } = await said(filled(keys, regret));
  expect(findings).toMatch(/greedy's regret from n = 10 to 10,000, at x = 1 .*only log n fits/);
  expect(findings).toMatch(/(0\.500|0\.499)\d* \[.*\] for ahdla/);
});

test("neither findings nor figures single out a form that the exponent contradicts", async () => {
  // Algorithm 1 with five resources, whose regret is proved to be O(log² n).
  const seen = { 100: [6.8, 0.23], 316: [9.79, 0.28], 1000: [15.02, 0.38], 3164: [22.55, 0.44] };
  const regret = ({ n }, _, r) => seen[n][0] + (r % 2 ? 1 : -1) * seen[n][1] * Math.sqrt(149);
  const keys = { grid: { n: Object.keys(seen).map(Number) }, replications: 150 };
  const { findings, analyses } = await said(filled(keys, regret));
  const [{ fits, conclusion }] = analyses.regrets.growth.results;
  expect(fits.filter(({ rejected }) => !rejected)).toMatchObject([{ form: "sqrt" }]);
  expect(conclusion).toEqual({ outcome: "too short", forms: [] });
  expect(findings).toMatch(/too short to tell.* The exponent is 0\.35/);
  expect(findings).not.toContain("√n");
  const figures = regretSections(analyses.regrets, "s", "s.db").flatMap((one) => one.figures);
  for (const id of ["growth", "growth-forms"])
    expect(figures.find((one) => one.id === id).svg("paper")).toContain("too short to tell");
});

test("the report's cached reader gives what results, compare and growth give", async () => {
  const own = noise();
  const regret = ({ n }, _, r) => (r === 9 ? undefined : r === 4 ? Number.NaN : n + own());
  const both = filled({ grid: { n: [10, 20, 40], x: [0, 1] }, policies, replications: 20 }, regret);
  const { rows, paired, growth } = (await said(both)).analyses.regrets;
  expect(rows).toEqual(await analyse(estimateStudy, ...both));
  expect(paired).toEqual(await analyse(compare, ...both, { baseline: "greedy" }));
  expect(growth).toEqual(await analyse(analyseGrowth, ...both));
});

test("says first that results are missing or failed", async () => {
  const own = noise();
  const regret = (_, policy, r) => {
    if (r > 80) return undefined;
    return policy === "ahdla" && r <= 7 ? Number.NaN : 5 + own();
  };
  const { cautions } = await said(filled({ grid: { n: 10 }, policies, replications: 100 }, regret));
  expect(cautions).toContain("The study is unfinished: 240 of 300 results are in.");
  expect(cautions).toContain("To finish it: regretlab run s.yaml");
  expect(cautions).toContain("7 failed results among 300");
});

test("does not pass off a comparison that failures prevent as one that found nothing", async () => {
  const own = noise();
  const keys = { grid: { n: [10, 20] }, policies, replications: 30 };
  const without = async (fails) =>
    (await said(filled(keys, ({ n }, policy) => (fails(policy, n) ? Number.NaN : 5 + own()))))
      .findings;
  const baseline = await without((policy) => policy === "greedy");
  expect(baseline).toMatch(/^Every replication of greedy failed\./);
  expect(baseline).toContain("There are too few results to compare any policy with greedy.");
  expect(baseline).not.toContain("no established difference");
  const once = await without((policy, n) => policy === "ahdla" && n === 10);
  expect(once).toContain(
    "ahdla has no established difference in 1 cell and too few results to compare in 1 cell;",
  );
  expect(once).not.toContain("Every replication");
});

test("of many policies, names those that fare alike in every cell, the better ones first", async () => {
  const own = noise();
  const gaps = { base: [0, 0], a: [2, -2], b: [2, 0], c: [2, 2], d: [0, -2], e: [-2, -2] };
  const many = Object.keys(gaps).map((label, at) => ({
    name: "dual-descent",
    step: at + 1,
    label,
  }));
  const keys = { grid: { n: 10, x: [0, 1] }, policies: many, replications: 60 };
  const { findings } = await said(filled(keys, ({ x }, label) => 5 + gaps[label][x] + own()));
  expect(findings).toContain(
    ": e has less regret in both cells; c has more regret in both cells; the table has 3 other policies.",
  );
});

test("does not let a growth verdict from few replications stand alone", async () => {
  const own = noise();
  const keys = { grid: { n: [10, 100, 1000, 10000] }, replications: 4 };
  const { findings } = await said(filled(keys, ({ n }) => Math.log(n) + own() / 50));
  expect(findings).toMatch(/only log n fits.* is not proved.* may reject too often/);
});

test("ranks nothing on one replication, on none, or in the quick form", async () => {
  const own = noise();
  const regret = (_, policy) => 10 * policy.length + own();
  const keys = { grid: { n: [10, 20, 40] }, policies, replications: 1 };
  const one = await said(filled(keys, regret));
  expect(one.findings).toContain("no difference is established");
  const quick = await said(filled({ ...keys, replications: 40 }, regret), true);
  for (const { findings } of [one, quick]) expect(findings).not.toMatch(/least|less|more|growth/);
  expect((await said(filled(keys, () => undefined))).findings).toBe("There is no estimate yet.");
});

test.each([
  [({ x, y }) => 5 * x + y, /depends most on x \(total Sobol index (0\.9|1\.0)/],
  [({ x, y }) => x + y, /not established which of [xy] and [xy] matters most/],
  [() => 1, /No parameter is established/],
])("names a driver only if it stands out: %s", async (regret, sentence) => {
  const file = {
    grid: { n: 10 },
    model: { capacity: "x + 10 * y", consumption: 1, reward: "x" },
    policies: ["greedy"],
    replications: 2,
    sensitivity: { points: 128, ranges: { x: [0, 1], y: [0, 1] } },
  };
  const study = parseStudy(JSON.stringify(file), "s.json", [], undefined, { design: true });
  expect((await said(filledWith(study, regret))).findings).toMatch(sentence);
});

test.each([
  [["3(c, d)", "3(d)"], "a check of Assumption 3, so"],
  [["4", "3(d)", "3, 4"], "checks of Assumptions 3 and 4, so"],
])("names each assumption once when the checks of %j fail", (names, words) => {
  const findings = names.map((assumption) => ({ assumption, holds: false }));
  const cell = { params: { n: 10 }, price: [1], priceError: [0], assumptions: { findings } };
  expect(theoryFindings({ theory: { results: [cell] }, study: { cells: [cell] } })[0]).toContain(
    words,
  );
});
