import { analyseStudy } from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import { deriveTheory, parseStudy } from "@regretlab/study";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { filled, filledWith } from "../../analysis/test/filled.ts";
import { listCautions } from "../src/findings/cautions.ts";
import { composeReport } from "../src/html/compose.ts";
import { renderReport } from "../src/html/report.ts";
import { reproductionHtml } from "../src/html/reproduce.ts";

const policies = ["greedy", "ahdla"];
const model = { capacity: "n / 2", consumption: 1, reward: "uniform(0, 1) + x" };
const replications = 50;

/** Exactly this mean, with a standard error of 0.1. */
const around = (mean, r) => mean + (r % 2 ? 0.7 : -0.7);
const recordsOf = ({ data: [header, ...rows] }) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
const textsIn = (figure) =>
  [...parseHTML(figure.svg("paper")).document.querySelectorAll("text")].map(
    (one) => one.textContent,
  );
const plain = (sentences) =>
  sentences
    .join("\n")
    .replaceAll("\u00A0", " ")
    .replace(/ \[.*?\]/g, "");

function reportOn([study, store], metric) {
  const report = composeReport(analyseStudy(store.runs.last(study.name), store, { metric }));
  const all = report.sections.flatMap(({ figures }) => figures);
  const figures = Object.fromEntries(all.map((one) => [one.id, one]));
  return { report, figures, findings: plain(report.findings), cautions: plain(report.cautions) };
}

const NAMES = ["zeta", "1e3", '<b>"é"&北'];

test("scenarios are rows in the file's order, and none is taken for a policy's best option", () => {
  // They differ only in a formula, and so have the same n, capacity and numbers.
  const own = (name, at) => [name, { model: { reward: `uniform(0, ${at + 1})` } }];
  const scenarios = Object.fromEntries(NAMES.map(own));
  const regret = ({ scenario }, policy, r) =>
    around({ greedy: [30, 10, 20], ahdla: [5, 15, 8] }[policy][NAMES.indexOf(scenario)], r);
  const keys = { grid: { n: 10 }, scenarios, policies, replications };
  const { report, figures, findings } = reportOn(filled(keys, regret));
  const ranking = figures["regret-by-policy"];
  expect(Object.keys(figures)).toEqual([
    "regret-by-policy",
    "regret-quantiles",
    "regret-distribution",
    "differences",
  ]);
  const greedy = recordsOf(ranking).filter(({ policy }) => policy === "greedy");
  expect(greedy.map(({ scenario, mean }) => [scenario, Math.round(mean)])).toEqual(
    NAMES.map((name, at) => [name, [30, 10, 20][at]]),
  );
  for (const figure of Object.values(figures)) {
    const labels = textsIn(figure).filter((text) => text.startsWith("scenario"));
    expect(
      [...new Set(labels)].map((one) => one.replace(/^scenario = ?/, "")),
      figure.id,
    ).toEqual(NAMES);
  }
  expect(findings).toContain(
    "At scenario = 1e3, n = 10, mean regret is 10.000 for greedy and 15.000 for ahdla.",
  );
  expect(findings).toContain(
    `2 of 3 cells (scenarios zeta and ${NAMES[2]}), and greedy in 1 (scenario 1e3).`,
  );
  expect(findings).not.toMatch(/best at|optimistic/);
  expect(parseHTML(renderReport(report)).document.querySelector("b")).toBeNull();
});

test("a scenario with a shorter horizon of its own is not passed over", () => {
  const scenarios = { short: { n: 10, x: 0 }, long: { n: 40, x: 1 } };
  const study = parseStudy(
    JSON.stringify({ scenarios, model, policies: ["greedy"], replications }),
    "s.json",
  );
  const { findings, figures } = reportOn(filledWith(study, ({ n }, _, r) => around(n / 2, r)));
  expect(findings).toMatch(
    /short, n = 10, mean regret is 5\.0+ for.*\n.*long, n = 40, mean regret is 20\.0+ /,
  );
  expect(figures).not.toHaveProperty("regret");
});

const GROWING = { grid: { n: [100, 400, 1600, 6400] }, policies, replications };
const growing = ({ n }, policy, r) => around((policy === "greedy" ? 3 : 1) * Math.sqrt(n), r);

test("a negative metric is drawn on linear axes, and every word is about it", () => {
  const keys = { ...GROWING, metrics: [{ gain: "-regret" }], maximize: ["gain"] };
  const { report, figures, findings } = reportOn(filled(keys, growing), "gain");
  expect(Object.keys(figures)).toEqual(
    ["by-n", "growth", "quantiles", "distribution", "differences", "growth-forms"].map(
      (id) => `gain-${id}`,
    ),
  );
  for (const figure of Object.values(figures)) {
    const words = [figure.title, figure.caption, ...textsIn(figure), ...figure.data.flat()];
    expect(words.join(" "), figure.id).not.toMatch(/regret|gain \(log scale/i);
  }
  const means = recordsOf(figures["gain-by-n"]).map(({ value }) => Math.round(value));
  expect(means).toEqual([-30, -60, -120, -240, -10, -20, -40, -80]);
  const fitted = recordsOf(figures["gain-growth"]).filter(
    ({ policy, curve }) => policy === "ahdla" && curve === "a + b √n",
  );
  expect(fitted).toHaveLength(25);
  for (const { n, value } of fitted) expect(value).toBeCloseTo(-Math.sqrt(n), 6);
  expect(textsIn(figures["gain-growth"])).toContain("ahdla: √n, in magnitude");
  expect(figures["gain-differences"].caption).toContain("right of 0 is better");
  expect(findings).toContain("ahdla has the most gain in all 4 cells.");
  expect(findings).toMatch(/mean gain is −80\.0+ for ahdla and −240\.0+ for greedy/);
  expect(findings).toContain("ahdla has more gain in all 4 cells");
  expect(findings).not.toMatch(/regret/i);
  for (const { command } of report.sections.flatMap(({ tables }) => tables))
    expect(command).toContain("--metric gain");
});

test("a negative regret is not called 0, and is not put at the foot of a log axis", () => {
  const keys = { ...GROWING, model: { ...model, reward: "uniform(0, 1)", overspend: true } };
  const regret = ({ n }, policy, r) => around(policy === "greedy" ? n / 10 : -5, r);
  const { figures, findings, cautions } = reportOn(filled(keys, regret));
  expect(cautions).toContain('The metric "violation" measures the excess.');
  expect(findings).toMatch(/mean regret is −5\.0+ for ahdla and 640\.0+ for greedy/);
  for (const id of ["regret", "growth", "regret-quantiles", "regret-distribution"])
    expect(textsIn(figures[id]).join(), id).not.toMatch(/regret \(log scale/);
});

test("the best option follows the metric, and an axis of its formula is no option", () => {
  const keys = {
    grid: { n: 10, eta: [1, 2, 3], weight: [1, 2] },
    model: { ...model, reward: "uniform(0, 1)" },
    policies: [{ name: "dual-descent", step: "eta" }],
    metrics: [{ big: "weight * regret" }],
    maximize: ["big"],
    replications,
  };
  const regret = ({ eta }, _, r) => around([0, 5, 9, 2][eta], r);
  expect(reportOn(filled(keys, regret), "big").findings).toMatch(
    /mean big is from 9\.0+ at weight = 1 \(best at eta = 2\) to 18\.0+ at weight = 2 \(best at eta = 2\)/,
  );
});

test("the first listed metrics get a figure, and what lacks a figure or a value is said", () => {
  const times = [2, 3, 4, 5].map((k) => ({ [`times${k}`]: `${k} * regret` }));
  const metrics = [{ root: "sqrt(regret - 10)" }, { none: "sqrt(-regret)" }, ...times];
  const stored = filled({ ...GROWING, metrics }, growing);
  const { report, figures, cautions } = reportOn(stored);
  const { figures: listed, notes } = report.sections.find(({ id }) => id === "metrics");
  expect(listed.map(({ id }) => id)).toEqual([
    "metric-1-root",
    "metric-3-times2",
    "metric-4-times3",
    "metric-5-times4",
  ]);
  expect(notes[0]).toContain("no figure here: none and times5.");
  expect(recordsOf(figures["metric-4-times3"])[0].value).toBeCloseTo(90, 9);
  expect(figures["metric-1-root"].caption).toContain(
    "leave out results without this metric: 1 of 8.",
  );
  expect(figures.regret.caption).not.toContain("leave out");
  expect(cautions).toContain('"root" has no value in 25 results, of ahdla');
  expect(reportOn(stored, "none").findings).toBe(
    "There is no estimate of none, as no result has a value of it.",
  );
  expect(renderReport(report)).not.toContain("seconds");
});

test("ties come first among the cautions, and their rows are not told to try more replications", () => {
  const [, store] = filled({ grid: { n: 10 }, policies, replications: 5 }, (_, __, r) => r);
  const analysis = analyseStudy(store.runs.last("s"), store);
  const cautionsWith = (...changes) => {
    const rows = analysis.regrets.rows.map((row, at) => ({ ...row, ...changes[at] }));
    return listCautions({ ...analysis, regrets: { ...analysis.regrets, rows } });
  };
  const tied = { tieWarning: { ties: 4, tiedReward: 4 } };
  expect(cautionsWith()).toEqual([expect.stringContaining("doubtful for 2 of 2 estimates:")]);
  expect(cautionsWith(tied, tied)).toEqual([expect.stringContaining('"ties: split"')]);
  expect(cautionsWith({ failedPilots: 3 }, tied)).toEqual([
    expect.stringContaining("ahdla 4 at n=10"),
    expect.stringContaining("Pilot replications that failed: 3, of greedy"),
    expect.stringContaining("doubtful for 1 of 2 estimates, besides some in which ties matter"),
  ]);
});

test("a theory says that it is about regret, and the page says how to report on its metric", () => {
  const [study, store] = filled(GROWING, growing);
  const theory = deriveTheory(study, { paths: true });
  runSync(store.startRun(theory, { file: null, settings: [], versions: {} }));
  const { report } = reportOn([study, store], "reward");
  expect(report.sections.map(({ title }) => title)).toEqual([
    "reward",
    "Paired differences",
    "Growth with n",
    "The paper's quantities (regret)",
  ]);
  expect(String(reproductionHtml(report.analysis))).toContain("regretlab report s --metric reward");
});
