import { analyseStudy } from "@regretlab/analysis";
import { runSync } from "@regretlab/base";
import { createStreams } from "@regretlab/simulation";
import { deriveTheory, parseStudy } from "@regretlab/study";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { emptyStore, filled } from "../../analysis/test/filled.ts";
import { chooseTicks, linearAxis, logAxis } from "../src/figures/drawing/axis.ts";
import { chooseDigits, formatBriefly, wrap } from "../src/figures/drawing/labels.ts";
import { assignStyles, resolveColour, styleAt } from "../src/figures/drawing/style.ts";
import { replayFigures } from "../src/figures/kinds/replay.ts";
import { composeReport, withPalette } from "../src/html/compose.ts";

const policies = ["greedy", "ahdla", "single-sample"];

function noise() {
  const stream = createStreams(1, 0, 1, "design")("test");
  return () => stream.uniform() - 0.5;
}

async function drawn(keys, regret) {
  const [, store] = filled(keys, regret, 100);
  const { sections } = composeReport(analyseStudy(store.runs.last("s"), store));
  return Object.fromEntries(sections.flatMap(({ figures }) => figures).map((one) => [one.id, one]));
}

const paper = (figure) => parseHTML(figure.svg("paper")).document;
const all = (node, selector) => [...node.querySelectorAll(selector)];
const recordsOf = ({ data: [header, ...rows] }) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
const pairsIn = (text) =>
  [...text.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
/** Those in the legend have two points. */
const linesIn = (document) =>
  all(document, ".line path")
    .map((path) => pairsIn(path.getAttribute("d")))
    .filter(({ length }) => length > 2);

/** Reads a place as a reader would: between the labels of the first and the last tick. */
function readerOf(document, side, isLog) {
  const ticks = all(document, `.${side}-axis text`)
    .map((text) => ({
      value: Number(text.textContent.replaceAll(",", "")),
      place: pairsIn(text.getAttribute("transform"))[0][side === "x" ? 0 : 1],
    }))
    .filter(({ value }) => !Number.isNaN(value));
  const [a, b] = [ticks[0], ticks.at(-1)];
  return (place) => {
    const share = (place - a.place) / (b.place - a.place);
    return isLog ? a.value * (b.value / a.value) ** share : a.value + share * (b.value - a.value);
  };
}

test("a line and its band, read against the ticks, give the numbers of the data", async () => {
  const own = noise();
  const keys = { grid: { n: [10, 50, 1000] }, policies, replications: 30 };
  const { regret } = await drawn(keys, ({ n }, { length }) => length * Math.sqrt(n) * (1 + own()));
  const [document, data] = [paper(regret), recordsOf(regret)];
  const [x, y] = ["x", "y"].map((side) => readerOf(document, side, true));
  const places = linesIn(document).flat();
  const bands = all(document, ".band path").map((path) => pairsIn(path.getAttribute("d")));
  expect([places.length, data.length]).toEqual([9, 9]);
  for (const [at, { n, value, low, high }] of data.entries()) {
    const [across, up] = places[at];
    const ends = bands[Math.floor(at / 3)]
      .filter(([one]) => one === across)
      .map(([, one]) => y(one));
    const ratios = [
      x(across) / n,
      y(up) / value,
      Math.min(...ends) / low,
      Math.max(...ends) / high,
    ];
    for (const ratio of ratios) expect(ratio).toBeCloseTo(1, 2);
  }
});

test("a policy keeps its colour and its dash, also where another has no results", async () => {
  const own = noise();
  const keys = { grid: { n: [10, 20, 40], x: [1, 2, 3] }, policies, replications: 10 };
  const figures = await drawn(keys, ({ n }, policy) => {
    if (policy === "ahdla") return Number.NaN;
    return policy.length * n + own();
  });
  const { colour, dash } = styleAt(2);
  const [present, absent] = [colour, styleAt(1).colour].map((one) => resolveColour(one, "paper"));
  for (const id of ["regret", "growth", "regret-2-x", "regret-distribution"]) {
    const lines = all(paper(figures[id]), ".line")
      .filter((line) => linesIn(line).length > 0)
      .map((line) => `${line.getAttribute("stroke")} ${line.getAttribute("stroke-dasharray")}`);
    expect(new Set(lines), id).toEqual(new Set(["#0072b2 null", `${present} ${dash}`]));
  }
  for (const id of ["differences", "regret-quantiles", "growth-forms"]) {
    const svg = figures[id].svg("paper");
    expect([svg.includes(present), svg.includes(absent)], id).toEqual([true, false]);
  }
});

test("a theory that was run with other policies takes its colours from the study", () => {
  const store = emptyStore();
  const model = { capacity: 3, consumption: 1, reward: "uniform(0, 1)" };
  const parsed = (some) =>
    parseStudy(JSON.stringify({ grid: { n: 10 }, model, policies: some }), "s.json");
  const [study, other] = [parsed(policies), parsed(["dual-descent", "single-sample"])];
  for (const one of [study, deriveTheory(other, { paths: true })])
    runSync(store.startRun(one, { file: null, settings: [], versions: {} }));
  const analysis = analyseStudy(store.runs.last("s"), store);
  const [regrets, theory] = analysis.parts.map((one) =>
    assignStyles(withPalette(one, analysis).study),
  );
  expect(theory("single-sample")).toEqual(regrets("single-sample"));
  expect(policies.map(regrets)).not.toContainEqual(theory("dual-descent"));
});

test("the lines of a panel differ without colour", () => {
  for (let first = 0; first < 24; first++) {
    const styles = Array.from({ length: 6 }, (_, at) => styleAt(first + at));
    for (const part of ["colour", "dash", "marker"])
      expect(new Set(styles.map((style) => style[part])).size).toBe(6);
  }
});

test("a log axis sets a mean of 0 apart, and cuts an interval that reaches 0", () => {
  const apart = logAxis("y", [{ mean: 0 }, { mean: 2 }, { mean: 300 }]);
  const cut = logAxis("y", [{ mean: 2, low: -1, high: 5 }, { mean: 300 }]);
  for (const axis of [apart, cut]) {
    const places = [...axis.domain, ...[-1, 0, 2].map(axis.place), ...chooseTicks(axis, 200, "y")];
    expect(places.every((place) => place > 0 && place < Infinity)).toBe(true);
    expect(axis.place(0)).toBeLessThan(axis.place(2));
  }
  expect(apart.notes.join()).toContain("what is ≤ 0 is drawn apart");
  expect([cut.floor, cut.notes.join()]).toEqual([undefined, expect.stringContaining("are cut")]);
  expect(logAxis("y", [{ mean: 0 }]).type).toBe("linear");
});

test("the axis of a price that is always 0 starts at 0", () => {
  const ticks = chooseTicks(linearAxis("price", [0, null, 0]), 200, "y");
  expect([ticks[0], ticks.at(-1)].map((tick) => tick + 0)).toEqual([0, 1]);
});

test("draws regrets of 0, rare regrets and cells with no results", async () => {
  const keys = { grid: { n: [10, 100, 1000], x: [0, 1] }, policies, replications: 10 };
  const figures = await drawn(keys, ({ n, x }, policy, r) => {
    if (x === 1) return Number.NaN;
    return { greedy: n + r, ahdla: 0 }[policy] ?? Number(r === 1);
  });
  expect(Object.keys(figures)).toHaveLength(7);
  for (const figure of Object.values(figures))
    expect(figure.svg("paper") + figure.svg("page"), figure.id).not.toMatch(
      /NaN|Infinity|undefined/,
    );
  expect(figures.regret.svg("paper")).toContain(">no results<");
  expect(figures.regret.caption).toContain("for lack of results: 9 of 18");
});

test("draws log n straight and log² n bent, and says which one the data reject", async () => {
  const own = noise();
  const grid = { n: [100, 1000, 10_000, 100_000, 1_000_000], power: [1, 2] };
  const truth = ({ n, power }) => Math.log(n) ** power;
  const figures = await drawn({ grid, replications: 50 }, (params) => truth(params) + own() / 5);
  const figure = figures["growth-forms"];
  const document = paper(figure);
  const bends = linesIn(document).map((line) => line[12][1] - (line[0][1] + line[24][1]) / 2);
  expect(bends.map((pixels) => Math.round(Math.min(1, pixels)) + 0)).toEqual([0, 1, 0, 1]);
  const verdicts = all(document, "text").flatMap(
    ({ textContent }) => /^log.*rejected/.exec(textContent) ?? [],
  );
  expect(verdicts.join("; ")).toBe(
    "log n: not rejected; log² n: rejected; log n: rejected; log² n: not rejected",
  );
  const fitted = recordsOf(figure).filter(
    ({ power, curve }) => curve === `a + b log${power === 2 ? "²" : ""} n`,
  );
  expect(fitted).toHaveLength(50);
  for (const row of fitted) expect(row.value).toBeCloseTo(truth(row), 1);
});

test("a long replay is downsampled, yet keeps its price spikes and counts every order", () => {
  const [study] = filled({ grid: { n: 10 }, policies, replications: 2 }, () => 1);
  const length = 1001;
  const steps = Array.from({ length }, (_, at) => ({
    j: at + 1,
    reward: 1,
    price: [at < 4 ? null : at === 401 ? 9 : 2],
    wanted: at % 3 > 0,
    accepted: at % 3 === 1,
    stock: [length - at],
  }));
  const replication = { policy: "greedy", capacity: [length], length, steps };
  const [prices, , decisions] = replayFigures(study, replication);
  expect(prices.caption).toContain("One order in 4 is drawn.");
  const points = recordsOf(prices);
  expect([points.length, points[0].j, points.at(-1).j]).toEqual([250, 8, 1001]);
  expect(points.filter(({ high }) => high !== 2)).toMatchObject([
    { j: 404, value: 2, low: 2, high: 9 },
  ]);
  const totals = recordsOf(decisions).filter(
    (row) => row.quantity !== "reward" && row.j === length,
  );
  expect(totals.map(({ value }) => value)).toEqual([334, 334, 333]);
});

test("a cell's name wraps between its parameters", () => {
  expect(wrap("n = 1,000, stock = 0.32, swing = 0.16", 165, 3)).toEqual([
    "n = 1,000, stock = 0.32,",
    "swing = 0.16",
  ]);
});

test("a label has enough digits to be true, and to differ from its neighbours", () => {
  expect([1003.2, -21_449, 0.68349].map(formatBriefly)).toEqual(["1,003", "−21,449", "0.683"]);
  expect(chooseDigits([0.3, 0.3408163265, 0.8])).toBe(4);
  expect(chooseDigits([1.0000001, 1.0000002])).toBe(8);
});
