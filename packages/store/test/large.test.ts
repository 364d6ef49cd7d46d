import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runSync } from "@regretlab/base";
import { parseStudy } from "@regretlab/study";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { countStored, LiveCounts, ResultReader, repair, Store, verify } from "../src/index.ts";
import { connect } from "../src/sqlite/connection.ts";

const ORIGIN = { file: null, settings: [], versions: {} };
/** No formula of the model reads `step`, so all cells of one n share greedy's key. */
const STUDY = parseStudy(
  `{ grid: { n: [5, 6], step: { from: 1, to: 2, steps: 2600 } }, replications: 10,
     model: { capacity: 1, consumption: 1, reward: 1 },
     policies: [greedy, { name: dual-descent, step: step }] }`,
  "large",
);
const KEYS = [0, 1, 5199].flatMap((at) => STUDY.cells[at].policies.map(({ key }) => key));

function started() {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  const store = Store.open(join(folder, "s.db"));
  onTestFinished(() => {
    store.close();
    rmSync(folder, { recursive: true });
  });
  runSync(store.startRun(STUDY, ORIGIN));
  return store;
}

/** Every fourth replication fails. */
function record(store, [key, first, count]) {
  const numbers = Array.from({ length: count }, (_, at) => first + at);
  const reward = Float64Array.from(numbers, (r) => (r % 4 ? r : Number.NaN));
  const failures = numbers.filter((r) => r % 4 === 0).map((r) => ({ replication: r, message: "" }));
  const results = [{ first, offline: reward, reward, metrics: new Map(), failures }];
  store.record(1, [key], { count, results, seconds: 0, cpuSeconds: 0, host: "a" });
}

test("counts that follow the store's writes equal a new count", async () => {
  const store = started();
  const [live, run] = [new LiveCounts(store), store.runs.last("large")];
  const span = fc.tuple(fc.constantFrom(...KEYS), fc.integer({ min: 1, max: 12 }), fc.nat(4));
  const spans = fc.sample(span, { seed: 1, numRuns: 24 });
  const recount = () => runSync(countStored(new ResultReader(STUDY, store)));

  // Half of the writes come while it is still counting.
  const counting = live.of(run, STUDY);
  for (const one of spans.slice(0, 12)) record(store, one);
  await counting;
  for (const one of spans.slice(12)) record(store, one);
  const load = vi.spyOn(store, "load");
  expect(await live.of(run)).toEqual(recount());
  expect(recount().failed).toBeGreaterThan(2600);

  runSync(store.startRun(STUDY, ORIGIN, true));
  expect(await live.of(run)).toEqual({ ...recount(), failed: 0 });
  expect(load).not.toHaveBeenCalled();

  const other = Store.open(store.file);
  record(other, [KEYS[0], 1, 10]);
  other.close();
  expect(await live.of(run)).toEqual(recount());
});

test("a study that is stored in parts is read whole, and its parts go with their last user", () => {
  const store = started();
  runSync(store.startRun({ ...STUDY, name: "twin" }, ORIGIN));
  store.remove("large");
  expect(store.study("twin")).toEqual({ ...STUDY, name: "twin" });
  store.remove("twin");
  const database = connect(store.file, { timeout: 0 });
  expect(database.prepare("select count(*) from definitions").pluck().get()).toBe(0);
  database.close();
});

test("a damaged part is found, and its repair keeps the results", () => {
  const store = started();
  record(store, [KEYS[5], 1, 3]);
  store.close();
  const database = connect(store.file, { timeout: 0 });
  database
    .exec("update definitions set study = replace(study, ':6,', ':7,') where rowid = 8")
    .close();
  const damaged = Store.open(store.file);
  expect(() => damaged.study("large")).toThrow("damaged");
  damaged.close();
  repair(store.file);
  expect(verify(store.file)).toEqual({ checked: 3, unchecked: 0, damaged: [] });
  const repaired = Store.open(store.file);
  expect(repaired.names()).toEqual([]);
  repaired.close();
});
