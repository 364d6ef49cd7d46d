import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { familyOf, headRunOf, memberOf } from "@regretlab/analysis";
import { fileStem, runSync } from "@regretlab/base";
import { deriveTheory, parseStudy } from "@regretlab/study";
import { split } from "shlex";
import { expect, test } from "vitest";
import { emptyStore, filled } from "../../analysis/test/filled.ts";
import { commandLine } from "../src/command-line.ts";
import { gather } from "../src/html/gather.ts";
import { renderReport } from "../src/html/report.ts";
import { absencesIn, rerunCommand } from "../src/html/reproduce.ts";

const TEXT = `# A comment
name: trial
grid: { n: [10, 20], swing: [0, 0.5] }
model:
  resources: 2
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, 1 + swing * t)
policies: [greedy, { name: dual-descent, step: 2, label: slow }]
sensitivity: { points: 4, ranges: { swing: [0, 1] } }
`;

/** Records runs with no results. The study's file lies beside the store. */
function lab(text = TEXT) {
  const store = emptyStore();
  const file = join(dirname(store.file), "mine.yaml");
  writeFileSync(file, text);
  const start = (settings = [], kind = "run") => {
    const parsed = parseStudy(text, file, settings, undefined, { design: kind === "sensitivity" });
    const study = kind === "theory" ? deriveTheory(parsed, { paths: true }) : parsed;
    runSync(store.startRun(study, { file: kind === "run" ? file : null, settings, versions: {} }));
    return study;
  };
  const head = () => memberOf(store.study("trial"), store.lastRun("trial"), store, []);
  return { store, file, start, head, family: () => familyOf("trial", head(), store, []) };
}

const keysOf = ({ cells }) => cells.map(({ policies }) => policies.map(({ key }) => key));

test("shows the study's file with its overrides, until an edit changes the results", () => {
  const { file, start, head } = lab();
  const settings = ["n=30,40", "model.reward=uniform(0, 2 + swing)"];
  const study = start(settings);
  expect(head().source()).toMatchObject({ kind: "file", text: TEXT });
  const words = ["regretlab", "run", "mine.yaml", "--set", settings[0], "--set", settings[1]];
  expect(split(rerunCommand(head()))).toEqual(words);
  writeFileSync(file, TEXT.replace("0.2 * n", "0.3 * n"));
  const { kind, text } = head().source();
  expect([kind, split(rerunCommand(head()))]).toEqual([
    "rewritten",
    ["regretlab", "run", "trial.yaml"],
  ]);
  expect(keysOf(parseStudy(text, "trial.yaml"))).toEqual(keysOf(study));
});

test.each(
  [
    ["model.capacity=sqrt(n) + i", "exclude=n == 10 && swing == 0"],
    ["policies=[{ name: dual-descent, step: 1 + swing }]", "zip=[[n, swing]]"],
    ["model.sample.reward=t", "model.arrivals=1 + t", "model.let.x=uniform(0, 1)"],
    ["replications={ min: 40, max: 90, halfWidth: 0.1 }", "offline=integer", "seed=7"],
    ["grid.m=1,3", "model.resources=m", "model.capacity=n * swing"],
  ].map((settings) => [settings]),
)("writes out a study whose file is lost: %s", (settings) => {
  const { file, start, head } = lab();
  const study = start(settings);
  writeFileSync(file, "not: [a study");
  const { kind, text } = head().source();
  expect(kind, text).toBe("rewritten");
  expect(keysOf(parseStudy(text, "trial.yaml"))).toEqual(keysOf(study));
});

test("admits when the store is not enough to write the study out", () => {
  const { store, start } = lab();
  const study = start(["model.capacity=sqrt(n + swing)"], "sensitivity");
  expect(memberOf(study, store.lastRun(study.name), store, []).source().kind).toBe("partial");
});

test.each([
  [[], true],
  [["n=500", "seed=9", "replications=7", "policies=ahdla"], true],
  [["model.capacity=0.3 * n"], false],
  [["n=500", "model.capacity=0.3 * n"], false],
  [["model.reward=uniform(0, 2 + swing * t)"], false],
  [["policies=[{ name: dual-descent, step: 3, label: slow }]"], false],
])("takes in a theory and a design run with %j: %s", (settings, isSame) => {
  const { store, start, family } = lab();
  start();
  for (const kind of ["theory", "sensitivity"]) start(settings, kind);
  expect(headRunOf(store.lastRun("trial:theory"), store).study).toBe(
    isSame ? "trial" : "trial:theory",
  );
  const others = ["theory", "sensitivity"];
  expect(family().members.map(({ kind }) => kind)).toEqual(["regrets", ...(isSame ? others : [])]);
  expect(absencesIn(family(), "regretlab.db").map(({ command }) => command)).toEqual(
    isSame ? [] : others.map((kind) => `regretlab ${kind} mine.yaml`),
  );
});

test("quotes any name for a shell, and keeps any name inside its folder", () => {
  const names = ["a b", "a/b", "a_b", "../../x", "..", "-rf", "$(x); 'y'", "é".repeat(200), "研究"];
  for (const name of names) {
    expect(split(commandLine("report", name, [], "my store.db")).toSorted()).toEqual(
      [
        "regretlab",
        "report",
        name,
        "--db",
        "my store.db",
        ...(name === "-rf" ? ["--"] : []),
      ].sort(),
    );
    expect(fileStem(name)).toMatch(/^[\p{L}_][\p{L}\d_.-]{0,60}$/u);
  }
  names.push("a", "a:theory", "a+theory", "a:theory:theory");
  expect(fileStem("a:theory")).toBe("a+theory");
  expect(new Set(names.map(fileStem)).size).toBe(names.length);
});

test("cuts long tables and heavy figures, and says how to get them whole", async () => {
  const keys = { grid: { n: 10, x: { from: 1, to: 600, steps: 600 } }, replications: 2 };
  const [, store] = filled(keys, ({ x }, _, r) => x + r);
  const gathered = await gather(store.lastRun("s"), store);
  const svg = () => `<svg>${"<g/>".repeat(500_000)}</svg>`;
  const heavy = ["a", "b", "c"].map((id) => ({ id, title: id, caption: "", data: [], svg }));
  const sections = [{ ...gathered.sections[0], figures: heavy }];
  const page = renderReport({ ...gathered, sections }, store);
  expect(Buffer.byteLength(page)).toBeLessThan(5e6);
  expect(page).toContain(
    "the first 500 of 600 rows. For all: <code>regretlab results s --format csv --db",
  );
  expect(page.match(/<figure/g)).toHaveLength(2);
  expect(page).toContain("<code>regretlab report s --figures figures --db");
});
