import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError, runSync } from "@regretlab/base";
import { parseStudy } from "@regretlab/study";
import { afterAll, expect, test } from "vitest";
import { repair, Store, StoreError, verify } from "../src/index.ts";
import { connect } from "../src/sqlite/connection.ts";

const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
afterAll(() => rmSync(folder, { recursive: true }));

const ORIGIN = { file: null, settings: [], versions: {} };
const STUDY = parseStudy(
  "{ grid: { n: 5 }, model: { capacity: 1, consumption: 1, reward: 1 }, policies: [greedy] }",
  "a",
);
const [{ key: KEY }] = STUDY.cells[0].policies;
/** Short rows share pages, and the long one has pages of its own. */
const COUNTS = [...Array(40).fill(10), 600];
const TOTAL = 1000;
const PAGE = 4096;

function fill(store, counts = COUNTS) {
  const run = runSync(store.startRun(STUDY, ORIGIN));
  let first = 1;
  for (const count of counts) {
    const offline = Float64Array.from({ length: count }, (_, at) => Math.sqrt(first + at));
    const reward = offline.map((value) => value / 3);
    const results = [{ first, offline, reward, metrics: new Map(), failures: [] }];
    store.record(run, [KEY], { count, results, seconds: 1, cpuSeconds: 1, host: "a" });
    first += count;
  }
  runSync(store.endRun(run, { outcome: "done", crashes: [] }));
}

function using(store, work) {
  try {
    return work(store);
  } finally {
    store.close();
  }
}

const rowsIn = (store) =>
  [...store.results(KEY, TOTAL)].flatMap(({ first, offline, reward }) =>
    [...reward].map((value, at) => [first + at, offline[at], value]),
  );
const isRight = ([r, offline, reward]) => offline === Math.sqrt(r) && reward === offline / 3;

using(Store.open(join(folder, "good.db")), fill);
const GOOD = readFileSync(join(folder, "good.db"));

let made = 0;
function damaged(change) {
  const file = join(folder, `${made++}.db`);
  writeFileSync(file, change(Buffer.from(GOOD)));
  return file;
}

/** Gives the number of results that the repair kept, or nothing if there was no damage to find. */
function readThenRepair(file) {
  let isWhole = false;
  try {
    const [study, rows] = using(Store.openToRead(file), (store) => [
      store.study("a"),
      rowsIn(store),
    ]);
    expect([rows.length, rows.every(isRight)]).toEqual([TOTAL, true]);
    isWhole = rows.length === TOTAL && isDeepStrictEqual(study, JSON.parse(JSON.stringify(STUDY)));
  } catch (error) {
    expect(error).toBeInstanceOf(StoreError);
    expect(error.message).toContain("the store is damaged");
  }
  if (verify(file).damaged.length === 0) {
    expect(isWhole).toBe(true);
    return undefined;
  }
  const before = readFileSync(file);
  expect(readFileSync(repair(file)).equals(before)).toBe(true);
  const { checked, damaged } = verify(file);
  expect(damaged).toEqual([]);
  const rows = using(Store.open(file), (store) => {
    fill(store);
    return rowsIn(store);
  });
  expect([rows.length, rows.every(isRight)]).toEqual([TOTAL, true]);
  return checked;
}

test("no zeroed sector gives a wrong number, and a repair drops little", () => {
  const kept = [];
  for (let start = PAGE; start < GOOD.length; start += 512) {
    if (!GOOD.subarray(start, start + 512).some(Boolean)) continue;
    const file = damaged((bytes) => bytes.fill(0, start, start + 512));
    try {
      kept.push(readThenRepair(file));
    } catch (error) {
      if (!error.message.includes("list of tables is damaged")) throw error;
    }
  }
  const counts = kept.filter((count) => count !== undefined);
  expect(counts.length).toBeGreaterThan(40);
  // Only the root page of the table leads to every row.
  expect(counts.filter((count) => count < 200).length).toBeLessThanOrEqual(2);
});

test("one flipped bit costs its row alone, which is named", () => {
  const at = GOOD.lastIndexOf(Buffer.from(Float64Array.of(Math.sqrt(13) / 3).buffer));
  const file = damaged((bytes) => bytes.fill(bytes[at] ^ 1, at, at + 1));
  expect(verify(file)).toEqual({
    checked: TOTAL - 10,
    unchecked: 0,
    damaged: ['replications 11 to 20 of greedy at n=5 in the study "a"'],
  });
  expect(readThenRepair(file)).toBe(TOTAL - 10);
});

test("a changed digit in a study's definition is found, and its results are kept", () => {
  const at = GOOD.indexOf('"n":5') + 4;
  expect(readThenRepair(damaged((bytes) => bytes.fill("7", at, at + 1)))).toBe(TOTAL);
});

/** The offset of a key's entry in an index, which is on a page of its own. */
function entryIn(index, skipped = 0) {
  const database = connect(join(folder, "good.db"), { timeout: 0 });
  const page = database
    .prepare("select rootpage from sqlite_schema where name = ?")
    .pluck()
    .get(index);
  database.close();
  let at = PAGE * (page - 1);
  for (let k = 0; k <= skipped; k++) at = GOOD.indexOf(KEY, at + 1);
  return at;
}

test("results that a damaged index hides are damage, and a repair counts none twice", () => {
  const at = entryIn("sqlite_autoindex_results_1", 20);
  const file = damaged((bytes) => bytes.fill("~", at, at + 1));
  const read = (store) => store.study("a") && rowsIn(store);
  expect(() => using(Store.openToRead(file), read)).toThrow("index of results");
  using(Store.open(file), (store) => fill(store, [5, 995]));
  expect(readThenRepair(file)).toBeGreaterThan(0);
});

test("a repair claims a study's results again, so removing a twin keeps them", () => {
  const at = entryIn("study_keys");
  const file = damaged((bytes) => bytes.fill(0, at - 100, at + 32));
  repair(file);
  using(Store.open(file), (store) => {
    runSync(store.startRun({ ...STUDY, name: "twin" }, ORIGIN));
    store.remove("twin");
    expect(rowsIn(store)).toHaveLength(TOTAL);
  });
});

test("a copy that was cut short keeps the rows that it has", () => {
  expect(readThenRepair(damaged((bytes) => bytes.subarray(0, -PAGE)))).toBe(400);
});

test("a store that is open is not repaired, and one that is not there is not made", () => {
  const file = damaged((bytes) => bytes);
  using(Store.open(file), () => expect(() => repair(file)).toThrow("has it open"));
  expect(() => verify(join(folder, "none.db"))).toThrow(InputError);
});
