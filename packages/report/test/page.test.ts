import { analyseStudy, findHeadRun } from "@regretlab/analysis";
import { fileStem, runSync } from "@regretlab/base";
import { deriveTheory, parseStudy } from "@regretlab/study";
import { split } from "shlex";
import { expect, test } from "vitest";
import { emptyStore, filled } from "../../analysis/test/filled.ts";
import { commandLine, rerunCommand } from "../src/command-lines.ts";
import { composeReport } from "../src/html/compose.ts";
import { renderReport } from "../src/html/report.ts";
import { listAbsences, reproductionHtml } from "../src/html/reproduce.ts";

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

/** Records runs with no results, and with this text. */
function lab(text = TEXT) {
  const store = emptyStore();
  const file = "/studies/mine.yaml";
  const start = (settings = [], kind = "regrets") => {
    const parsed = parseStudy(TEXT, file, settings, undefined, { design: kind === "sensitivity" });
    const study = kind === "theory" ? deriveTheory(parsed, { paths: true }) : parsed;
    runSync(store.startRun(study, { file, text, settings, versions: {} }));
  };
  return { store, start, analysis: (name = "trial") => analyseStudy(store.runs.last(name), store) };
}

test("shows the recorded text, with the command and the overrides that repeat the run", () => {
  const { start, analysis } = lab();
  const settings = ["n=30,40", "model.reward=uniform(0, 2 + swing)"];
  start(settings);
  expect(String(reproductionHtml(analysis()))).toContain(TEXT);
  const words = ["regretlab", "run", "mine.yaml", "--set", settings[0], "--set", settings[1]];
  expect(split(rerunCommand(analysis().parts[0]))).toEqual(words);
});

test("without a recorded text it says so, and takes in only runs on the same cells", () => {
  const { start, analysis } = lab(null);
  for (const kind of ["regrets", "theory", "sensitivity"]) start([], kind);
  expect(String(reproductionHtml(analysis()))).toContain("was not recorded");
  expect(analysis().parts.map(({ run }) => run.kind)).toEqual(["regrets", "theory"]);
  expect(listAbsences(analysis())).toMatchObject([
    { command: expect.stringContaining("regretlab run mine.yaml") },
  ]);
});

test("a study that is only named like a theory belongs to no other", () => {
  const { store, start, analysis } = lab();
  start();
  start(['name="trial:theory"']);
  expect(store.runs.last("trial:theory")).toMatchObject({ kind: "regrets", parent: null });
  expect(store.runs.lastOfEachKind("trial")).toHaveLength(1);
  expect(analysis("trial:theory")).toMatchObject({ name: "trial:theory", parts: [{}] });
});

test.each([
  [[], true],
  [["n=500", "seed=9", "replications=7", "policies=ahdla"], true],
  [["model.capacity=0.3 * n"], false],
  [["n=500", "model.capacity=0.3 * n"], false],
  [["model.reward=uniform(0, 2 + swing * t)"], false],
  [["policies=[{ name: dual-descent, step: 3, label: slow }]"], false],
])("takes in a theory and a design run with %j: %s", (settings, isSame) => {
  const { store, start, analysis } = lab();
  start();
  for (const kind of ["theory", "sensitivity"]) start(settings, kind);
  expect(findHeadRun(store.runs.last("trial:theory"), store).study).toBe(
    isSame ? "trial" : "trial:theory",
  );
  const others = ["theory", "sensitivity"];
  expect(analysis().parts.map(({ run }) => run.kind)).toEqual([
    "regrets",
    ...(isSame ? others : []),
  ]);
  expect(listAbsences({ ...analysis(), db: "regretlab.db" }).map(({ command }) => command)).toEqual(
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
  const gathered = composeReport(analyseStudy(store.runs.last("s"), store));
  const svg = () => `<svg>${"<g/>".repeat(500_000)}</svg>`;
  const heavy = ["a", "b", "c"].map((id) => ({ id, title: id, caption: "", data: [], svg }));
  const sections = [{ ...gathered.sections[0], figures: heavy }];
  const page = renderReport({ ...gathered, sections });
  expect(Buffer.byteLength(page)).toBeLessThan(5e6);
  expect(page).toContain(
    "the first 500 of 600 rows. For all: <code>regretlab results s --format csv --db",
  );
  expect(page.match(/<figure/g)).toHaveLength(2);
  expect(page).toContain("<code>regretlab report s --figures figures --db");
});
