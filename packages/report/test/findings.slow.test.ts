import { analyseGrowth, analyseStudy, compare, estimateStudy } from "@regretlab/analysis";
import { createStreams } from "@regretlab/simulation";
import { parseStudy } from "@regretlab/study";
import { expect, test } from "vitest";
import { analyse, filled, filledWith, studyOf } from "../../analysis/test/filled.ts";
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

/** Regrets with exactly this mean, and a standard error of 0.1 at 50 replications. */
const around = (mean, r) => mean + (r % 2 ? 0.7 : -0.7);

test("gives the range over a model's axis and names its ends, wherever they lie in the grid", async () => {
  const regret = ({ n, x }, policy, r) =>
    around(
      policy === "greedy"
        ? [2 * Math.log10(n), 3 * Math.sqrt(n), Math.log10(n)][x]
        : n ** [0.5, 0.25, 0.4][x],
      r,
    );
  const grid = { n: [10, 100, 1000, 10000], x: [1, 2, 0] };
  const { findings } = await said(
    filled({ grid, policies: ["greedy", "ahdla"], replications: 50 }, regret),
  );
  const plain = findings.replace(/ \[.*?\]/g, "");
  expect(plain).toContain(
    "At n = 10,000, mean regret is from 4.000 at x = 2 to 300.000 at x = 1 for greedy; " +
      "from 10.000 at x = 1 to 100.000 at x = 0 for ahdla.",
  );
  expect(plain).toContain("fitted in 3 settings: the verdict is “log n” in 2 and “√n” in 1.");
  expect(plain).toMatch(/from 0\.250* at x = 1 to 0\.50* at x = 0 for ahdla/);
  expect(plain).not.toMatch(/best at|optimistic/);
});

const TUNED = {
  model: { capacity: "n / 2", consumption: 1, reward: "uniform(0, 1)" },
  policies: [
    { name: "dual-descent", step: "eta" },
    { name: "mirror-descent", step: "beta" },
    "ahdla",
  ],
  replications: 50,
};

test("gives each policy at its best value of the axes that only it reads", async () => {
  const regret = ({ n, eta, beta }, policy, r) => {
    if (policy === "ahdla") return around(Math.log10(n), r);
    const isBest = policy === "dual-descent" ? eta === 2 : beta === 1;
    return around(isBest ? (policy === "dual-descent" ? 1 : 2) * Math.sqrt(n) : n / 4, r);
  };
  const grid = { n: [10, 100, 1000, 10000], eta: [1, 2, 4], beta: [1, 3] };
  const { findings } = await said(filled({ ...TUNED, grid }, regret, 50));
  const plain = findings.replace(/ \[\d.*?\]/g, "");
  expect(plain).toContain(
    "At n = 10,000, mean regret is 4.000 for ahdla, 100.000 for dual-descent (best at eta = 2) and " +
      "200.000 for mirror-descent (best at beta = 1).",
  );
  expect(plain).toMatch(/optimistic.*step: \{ tune: \[\.\.\.\] \}/);
  expect(plain).toMatch(
    /dual-descent's regret \(best at eta = 2\) from n = 10 to 10,000.*only √n fits/,
  );
  expect(plain).toMatch(/ 0\.50* for mirror-descent \(best at beta = 1\)/);
});

test("picks a best value for each model, and none along an axis that moves the capacity too", async () => {
  const keys = {
    ...TUNED,
    policies: TUNED.policies.slice(0, 1),
    grid: { n: 10, x: [1, 2], eta: [1, 2, 4] },
  };
  const regret = ({ x, eta }, _, r) => around(10 * x + Math.abs(eta - x), r);
  const at = async (capacity) => {
    const { findings } = await said(
      filled({ ...keys, model: { ...keys.model, capacity } }, regret),
    );
    return findings.replace(/ \[.*?\]/g, "");
  };
  expect(await at("x")).toContain(
    "from 10.000 at x = 1 (best at eta = 1) to 20.000 at x = 2 (best at eta = 2) for",
  );
  expect(await at("x + 10 * eta")).toContain(
    "from 10.000 at x = 1, eta = 1 to 22.000 at x = 2, eta = 4 for",
  );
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

test("counts the settings in which each parameter drives the regret", async () => {
  const file = {
    grid: { n: 10, z: [0, 1, 2, 3] },
    model: { capacity: "x + 10 * y + 100 * z", consumption: 1, reward: "x" },
    policies: ["greedy"],
    replications: 2,
    sensitivity: { points: 128, ranges: { x: [0, 1], y: [0, 1] } },
  };
  const study = parseStudy(JSON.stringify(file), "s.json", [], undefined, { design: true });
  const regret = ({ x, y, z }) => [3 * x + y, x + y, 50 * x + y, 5 * y][z];
  expect((await said(filledWith(study, regret))).findings).toMatch(
    /^Of 4 settings, greedy's regret depends most on x in 2 \(.* z = 0 to .* z = 2\) and on y in 1 \(.* z = 3\)\.$/,
  );
});

function theoryOf(study, priceAt, findings = []) {
  const results = study.cells.map(({ params }) => {
    const price = priceAt(params);
    return {
      params,
      price,
      priceError: price.map(() => 0),
      isUnique: true,
      assumptions: { findings },
    };
  });
  return theoryFindings({ theory: { results }, study })[0].replaceAll("\u00A0", " ");
}

test("gives each price's range over the models, and one price where only options vary", () => {
  expect(theoryOf(studyOf({ grid: { n: 10, x: [2, 3, 1, 2.5] } }), ({ x }) => [x, 6 / x])).toBe(
    "Over 4 cells, the estimate of the population price is from 1 at n = 10, x = 1 to 3 at n = 10, x = 3 " +
      "for resource 1; from 2 at n = 10, x = 3 to 6 at n = 10, x = 1 for resource 2.",
  );
  const tuned = studyOf({ ...TUNED, grid: { n: [20, 10], eta: [1, 2], beta: [1, 2] } });
  expect(theoryOf(tuned, ({ n }) => [n])).toBe(
    "At n = 20, the population price is estimated at 20.",
  );
});

test.each([
  [["3(c, d)", "3(d)"], "a check of Assumption 3, so"],
  [["4", "3(d)", "3, 4"], "checks of Assumptions 3 and 4, so"],
])("names each assumption once when the checks of %j fail", (names, words) => {
  const findings = names.map((assumption) => ({ assumption, holds: false }));
  expect(theoryOf(studyOf({ grid: { n: 10 } }), () => [1], findings)).toContain(words);
});
