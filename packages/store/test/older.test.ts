import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Store } from "../src/index.ts";

const FIXTURES = new URL("../../e2e/test/fixtures/", import.meta.url);
const STORES = readdirSync(FIXTURES).filter((name) => name.endsWith(".db"));

function everythingIn(store) {
  const studies = store.names().map((name) => {
    const study = store.study(name);
    const keys = study.cells.flatMap(({ policies }) => policies.map(({ key }) => key));
    const results = keys.map((key) => [...store.results(key, study.replications)]);
    return { study, runs: store.runs.all(name), results };
  });
  return {
    studies,
    submissions: store.pending.submissions(),
    schedules: store.pending.schedules(),
  };
}

test.each(STORES)("%s reads as it would once migrated, and is left as it is", (name) => {
  const folder = mkdtempSync(join(tmpdir(), "regretlab-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, bytes] = [join(folder, name), readFileSync(new URL(name, FIXTURES))];
  writeFileSync(file, bytes);

  const reader = Store.openToRead(file);
  const seen = everythingIn(reader);
  expect(() => reader.remove("old")).toThrow();
  reader.close();
  expect(readdirSync(folder)).toEqual([name]);
  expect(readFileSync(file).equals(bytes)).toBe(true);

  const migrated = Store.open(file);
  expect(seen.studies.length).toBeGreaterThan(0);
  expect(seen).toEqual(everythingIn(migrated));
  migrated.close();
});
