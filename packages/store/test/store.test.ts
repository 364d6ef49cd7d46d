import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { InputError, runSync } from "@regretlab/base";
import { parseStudy, readStudy } from "@regretlab/study";
import fc from "fast-check";
import { afterEach, beforeEach, expect, onTestFinished, test } from "vitest";
import { Store } from "../src/index.ts";
import { connect } from "../src/sqlite/connection.ts";

const ORIGIN = { file: null, settings: [], versions: { node: "20" } };
let folder: string;
let file: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  file = join(folder, "s.db");
});
afterEach(() => rmSync(folder, { recursive: true }));

function open() {
  const store = Store.open(file);
  onTestFinished(() => store.close());
  return store;
}

function study(name, policies = "greedy") {
  const model = "{ capacity: 1, consumption: 1, reward: 1 }";
  return parseStudy(`{ grid: { n: 5 }, model: ${model}, policies: [${policies}] }`, name);
}

/** Every fifth replication fails, and every seventh has a fallback. */
function batch(first, count, host = "a") {
  const numbers = Float64Array.from({ length: count }, (_, at) => first + at);
  const results = {
    first,
    offline: numbers.map((r) => r / 3),
    reward: numbers.map((r) => (r % 5 ? r / 7 : Number.NaN)),
    metrics: new Map([["fallbacks", numbers.map((r) => (r % 7 ? 0 : r))]]),
    failures: [...numbers]
      .filter((r) => r % 5 === 0)
      .map((r) => ({ replication: r, message: `no ${r}` })),
  };
  return { count, results: [results], seconds: 1, cpuSeconds: 0.25, host };
}

const flatten = (chunks) =>
  [...chunks].flatMap(({ first, offline, reward, metrics, failures }) =>
    [...reward].map((value, at) => {
      const failure = failures.find(({ replication }) => replication === first + at);
      return [first + at, offline[at], value, metrics.get("fallbacks")[at], failure?.message];
    }),
  );

test("batches that overlap, in any order, leave each result once and exact", () => {
  const store = open();
  const run = runSync(store.startRun(study("a"), ORIGIN));
  const span = fc.tuple(fc.integer({ min: 1, max: 150 }), fc.nat(6));
  let trial = 0;
  fc.assert(
    fc.property(
      fc.array(span, { maxLength: 60, size: "max" }),
      fc.integer({ min: 1, max: 160 }),
      (spans, last) => {
        const key = `key ${trial++}`;
        for (const [first, count] of spans) store.record(run, [key], batch(first, count));
        const isStored = ([r]) => spans.some(([first, count]) => r >= first && r < first + count);
        const all = flatten(batch(1, last).results);
        const stored = all.filter(isStored);
        expect(flatten(store.results(key, last))).toEqual(stored);
        expect(store.failed(key, last)).toBe(stored.filter(([r]) => r % 5 === 0).length);
        const missing = store
          .missing(key, last)
          .flatMap(({ first, end }) => all.slice(first - 1, end - 1));
        expect(missing).toEqual(all.filter((row) => !isStored(row)));
      },
    ),
    { seed: 1 },
  );
});

test("a run records its study, versions, hosts and CPU time", () => {
  const store = open();
  const run = runSync(
    store.startRun(study("a"), { ...ORIGIN, file: "/a.yaml", settings: ["seed=1"] }),
  );
  for (const [at, host] of ["x", "it's", "x"].entries())
    store.record(run, ["k"], batch(1 + 2 * at, 2, host));
  runSync(store.endRun(run, { outcome: "done", crashes: [], study: study("a") }));
  runSync(store.startRun(study("a", "ahdla"), ORIGIN));
  expect(store.runs.all("a")).toMatchObject([
    {
      hosts: ["x", "it's"],
      cpuSeconds: 0.75,
      computed: 6,
      outcome: "done",
      versions: { node: "20" },
      settings: ["seed=1"],
    },
    { hosts: [], computed: 0, outcome: null },
  ]);
  expect(store.study("a")).toEqual(study("a", "ahdla"));
  expect(store.readStudy(store.runs.lastOfFile("/a.yaml"))).toEqual(study("a"));
});

test("a batch that nobody waits for is stored once, and only if its study asked for it", () => {
  const store = open();
  const [own, other] = study("a", "greedy, ahdla").cells[0].policies.map(({ key }) => key);
  runSync(store.startRun(study("a"), ORIGIN));
  store.adopt("a", [other], batch(1, 3));
  store.adopt("b", [own], batch(7, 3));
  for (const count of [3, 3, 4]) store.adopt("a", [own], batch(1, count));
  expect([store.missing(own, 9), store.missing(other, 9), store.runs.last("a").computed]).toEqual([
    [{ first: 5, end: 10 }],
    [{ first: 1, end: 10 }],
    4,
  ]);
});

test("a batch is stored whole or not at all", () => {
  const store = open();
  const run = runSync(store.startRun(study("a"), ORIGIN));
  expect(() => store.record(run, ["first", "has no results"], batch(1, 3))).toThrow();
  expect(store.missing("first", 3)).toEqual([{ first: 1, end: 4 }]);
});

test("removing a study keeps the results that another shares", () => {
  const store = open();
  const both = study("a", "greedy, ahdla");
  const keys = both.cells[0].policies.map(({ key }) => key);
  const run = runSync(store.startRun(both, ORIGIN));
  for (const key of keys) store.record(run, [key], batch(1, 3));
  runSync(store.startRun(study("b"), ORIGIN));
  store.remove("a");
  expect([store.names(), store.runs.all("a")]).toEqual([["b"], []]);
  expect(keys.map((key) => store.missing(key, 3).length)).toEqual([0, 1]);
  store.remove("b");
  expect(store.missing(keys[0], 3)).toHaveLength(1);
});

test("a study's lock has one holder, and leaves no file", () => {
  const store = open();
  const unlock = store.tryLock("a");
  expect([store.tryLock("a"), store.isRunning("a"), store.isRunning("b")]).toEqual([
    undefined,
    true,
    false,
  ]);
  unlock();
  expect(store.isRunning("a")).toBe(false);
  expect(readdirSync(folder).filter((name) => name.includes("lock"))).toEqual([]);
});

test("a store uses the write-ahead log, and an empty file becomes one", () => {
  writeFileSync(file, "");
  expect(Store.openIfThere(file)).toBeUndefined();
  Store.open(file).close();
  const database = connect(file, { timeout: 0 });
  expect(database.prepare("PRAGMA journal_mode").pluck().get()).toBe("wal");
  database.close();
});

const execute = (sql) => connect(file, { timeout: 0 }).exec(sql).close();

test.each([
  ["a text", () => writeFileSync(file, "my notes"), "not a regretlab store"],
  ["another database", () => execute("create table results (x)"), "not a regretlab store"],
  [
    "a later format",
    () => {
      Store.open(file).close();
      execute("pragma user_version = 99");
    },
    "a newer regretlab wrote it",
  ],
])("%s is refused and left as it is", (_, make, cause) => {
  make();
  const before = readFileSync(file);
  expect(() => Store.open(file)).toThrow(InputError);
  expect(() => Store.open(file)).toThrow(cause);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(folder)).toEqual(["s.db"]);
});

test("another database's log is not replayed", () => {
  const other = connect(join(folder, "other.db"), { timeout: 0 });
  other.exec("pragma journal_mode = wal; create table results (x)");
  for (const end of ["", "-wal"]) copyFileSync(join(folder, `other.db${end}`), file + end);
  other.close();
  const read = () => [readFileSync(file), readFileSync(`${file}-wal`)];
  const before = read();
  expect(() => Store.open(file)).toThrow("not a regretlab store");
  expect(read()).toEqual(before);
});

// Another program that finds no lock takes the log for abandoned, and deletes it as it closes.
test.runIf(existsSync("/proc/locks")).each(["open", "openToRead"])(
  "a second %s leaves the process its lock",
  (method) => {
    open();
    Store[method](file).close();
    expect(readFileSync("/proc/locks", "utf8")).toMatch(
      new RegExp(` ${process.pid} \\S+:${statSync(file).ino} `),
    );
  },
);

test.each(["", "-wal", "-shm"])("nothing is stored once s.db%s is deleted", (end) => {
  const store = open();
  const run = runSync(store.startRun(study("a"), ORIGIN));
  rmSync(file + end);
  const submission = { study: "b", file: "b", text: "", settings: [] };
  expect(() => store.record(run, ["k"], batch(1, 3))).toThrow(`s.db${end} was deleted`);
  expect(() => store.pending.submit(submission)).toThrow(`s.db${end} was deleted`);
});

test("a retry makes only the study's failures missing, and keeps the results around them", () => {
  const store = open();
  const own = { ...study("a"), replications: 12 };
  const [{ key }] = own.cells[0].policies;
  store.record(runSync(store.startRun(own, ORIGIN)), [key], batch(1, 21));
  runSync(store.startRun(own, ORIGIN));
  expect(store.missing(key, 21)).toEqual([]);
  runSync(store.startRun(own, ORIGIN, true));
  const kept = flatten(batch(1, 21).results).filter(([r]) => r !== 5 && r !== 10);
  expect(flatten(store.results(key, 21))).toEqual(kept);
});

test("a study that is removed while it is being read is gone, and the store is not damaged", () => {
  const [reader, remover] = [open(), open()];
  runSync(remover.startRun(study("a"), ORIGIN));
  const run = reader.runs.last("a");
  remover.remove("a");
  expect(reader.readStudy(run)).toBeUndefined();
  expect(() => runSync(reader.load(run))).toThrow(`"a" has been removed from ${file}`);
});

test("a definition that is missing while its run is there is damage", () => {
  const store = open();
  runSync(store.startRun(study("a"), ORIGIN));
  const database = connect(file, { timeout: 0 });
  database.exec("PRAGMA foreign_keys = OFF; DELETE FROM definitions");
  database.close();
  expect(() => store.study("a")).toThrow(/the store is damaged/);
});

test("no connection or statement is left for V8 to free, which can abort Node 24", () => {
  const database = connect(file, { timeout: 0 });
  expect(database.prepare("select 1")).toBe(database.prepare("select 1"));
  database.close();
  const source = new URL("../src/", import.meta.url);
  const bypasses = (name) =>
    /new Database\(|\.(pragma|iterate)\(/.test(readFileSync(new URL(name, source), "utf8"));
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith(".ts"));
  expect(files.filter(bypasses)).toEqual(["sqlite/connection.ts"]);
});

test("a model's numbers are kept once, for as long as a study or the pending work names them", async () => {
  writeFileSync(join(folder, "rows.csv"), "reward,rooms\n3,1\n4,2\n");
  const text = "{ model: { file: rows.csv, capacity: 1 }, policies: [greedy] }";
  const { study: first, attached } = await readStudy(join(folder, "a"), { text });
  const store = open();
  const database = connect(file, { timeout: 0 });
  onTestFinished(() => database.close());
  const kept = () => database.prepare("select count(*) from contents").pluck().get();
  runSync(store.startRun(first, ORIGIN));
  runSync(store.startRun({ ...first, name: "b" }, ORIGIN));
  store.remove("a");
  expect([kept(), store.study("b").model.orders]).toEqual([1, first.model.orders]);

  store.pending.submit({ study: "c", file: "c", text, settings: [], attached });
  store.remove("b");
  const [submission] = store.pending.submissions();
  expect(submission.attached.modelFile.content).toBeUndefined();
  expect(store.pending.withModelData(submission).attached).toEqual(attached);
  store.remove("c");
  expect(kept()).toBe(0);
});
